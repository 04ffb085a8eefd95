import { z } from 'zod';
import { Empty, text } from '../fields.ts';
import { influxDialect, JSON_TYPE, otlpDialect, PROTOBUF, remoteWriteDialect } from '../ingest/dialects.ts';
import { IngestReport } from '../ingest/report.ts';
import { defineOperation } from '../operation.ts';

const likePush = {
  service: 'telemetry',
  kind: 'mutation',
  lane: 'samples',
  access: 'operator',
  permission: 'telemetry:push',
  output: IngestReport,
  errors: ['too_large', 'overloaded'],
} as const;

const utf8 = (source: string): Uint8Array => new TextEncoder().encode(source);
const ignored = text(256).optional().describe('Ignored: the credential decides where samples may go.');

/** `temperature{instance="amp-1"} 41.5` at 2026-01-05T10:00:00Z. */
const WRITE_REQUEST = 'QPA/Cj4KFwoIX19uYW1lX18SC3RlbXBlcmF0dXJlChEKCGluc3RhbmNlEgVhbXAtMRIQCQAAAAAAwERAEIDS5ey4Mw==';

const EXPORT_REQUEST = {
  resourceMetrics: [
    {
      resource: { attributes: [{ key: 'host.name', value: { stringValue: 'amp-1' } }] },
      scopeMetrics: [
        {
          metrics: [
            { name: 'temperature', gauge: { dataPoints: [{ timeUnixNano: '1767607200000000000', asDouble: 41.5 }] } },
          ],
        },
      ],
    },
  ],
};

export const ingestOperations = {
  prometheus: defineOperation({
    ...likePush,
    name: 'telemetry.push_prometheus',
    summary: 'Push samples by Prometheus remote write 1.0',
    description: 'The component is the label `component`, or else `instance` without its port.',
    input: Empty,
    raw: {
      description: 'A `prometheus.WriteRequest`, in the block format of Snappy.',
      mediaTypes: [PROTOBUF, `${PROTOBUF};proto=prometheus.WriteRequest`],
      encodings: ['snappy'],
      example: {
        mediaType: PROTOBUF,
        encoding: 'snappy',
        bytes: Uint8Array.from(atob(WRITE_REQUEST), (byte) => byte.charCodeAt(0)),
      },
    },
    http: { method: 'POST', path: '/telemetry:push_prometheus' },
    dialect: remoteWriteDialect,
    example: {},
  }),
  influx: defineOperation({
    ...likePush,
    name: 'telemetry.push_influx',
    summary: 'Push samples in InfluxDB line protocol',
    description: 'The component is the tag `component`, or else `host`. The key is `<measurement>.<field>`.',
    input: z.strictObject({
      precision: z.enum(['ns', 'us', 'ms', 's']).optional().describe('The unit of the timestamps. `ns` when absent.'),
      org: ignored,
      orgID: ignored,
      bucket: ignored,
      consistency: text(256).optional().describe('Ignored.'),
    }),
    raw: {
      description: 'Line protocol, in UTF-8.',
      mediaTypes: ['text/plain'],
      // As InfluxDB does, so that a plain `curl --data-binary` works.
      ignoresMediaType: true,
      encodings: ['identity', 'gzip'],
      example: {
        mediaType: 'text/plain',
        encoding: 'identity',
        bytes: utf8('amplifier,host=amp-1 temperature=41.5,input="hdmi" 1767607200\n'),
      },
    },
    http: { method: 'POST', path: '/telemetry:push_influx' },
    dialect: influxDialect,
    example: { precision: 's' },
  }),
  otlp: defineOperation({
    ...likePush,
    name: 'telemetry.push_otlp',
    summary: 'Push OpenTelemetry metrics by OTLP',
    description:
      'The component is the first of the attributes `component`, `host.name`, `service.instance.id` and `service.name`.',
    input: Empty,
    raw: {
      description: 'An `ExportMetricsServiceRequest`.',
      mediaTypes: [PROTOBUF, JSON_TYPE],
      encodings: ['identity', 'gzip'],
      example: { mediaType: JSON_TYPE, encoding: 'identity', bytes: utf8(JSON.stringify(EXPORT_REQUEST)) },
    },
    http: { method: 'POST', path: '/telemetry:push_otlp' },
    dialect: otlpDialect,
    example: {},
  }),
};
