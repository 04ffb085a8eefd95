import protobuf from 'protobufjs/minimal.js';
import { z } from 'zod';
import type { Content, Dialect } from '../dialect.ts';
import { explainRejections, type IngestReport } from './report.ts';

export const PROTOBUF = 'application/x-protobuf';
export const JSON_TYPE = 'application/json';

const json = (value: object): Content => ({ mediaType: JSON_TYPE, body: JSON.stringify(value) });

/** Prometheus logs only the first line. */
const line = (text: string): Content => ({
  mediaType: 'text/plain; charset=utf-8',
  body: `${text.replaceAll(/[\r\n]/g, ' ')}\n`,
});
const plainText = { 'text/plain': z.string() };

export const remoteWriteDialect: Dialect<IngestReport> = {
  name: 'Prometheus',
  path: '/api/v1/write',
  replies: {
    204: { description: 'Nothing was refused.' },
    400: { description: 'Some samples were refused, and the rest kept.', content: plainText },
  },
  reply: (report) =>
    report.rejected === 0 ? { status: 204 } : { status: 400, content: line(explainRejections(report, 'samples')) },
  refusals: plainText,
  refusal: ({ detail }) => line(detail),
  // A sender must retry a 5xx. On a 429 it may drop the samples, and by default Prometheus does.
  statuses: { overloaded: 503 },
};

const influxError = {
  [JSON_TYPE]: z.object({ code: z.string(), message: z.string() }).meta({ id: 'InfluxError' }),
};

const INFLUX_CODES: Record<number, string> = {
  400: 'invalid',
  401: 'unauthorized',
  403: 'forbidden',
  409: 'conflict',
  413: 'request too large',
  415: 'unsupported media type',
  422: 'unprocessable entity',
  429: 'too many requests',
  503: 'unavailable',
};

const influxContent = (status: number, message: string): Content =>
  json({ code: INFLUX_CODES[status] ?? 'internal error', message });

export const influxDialect: Dialect<IngestReport> = {
  name: 'InfluxDB',
  path: '/api/v2/write',
  scheme: 'Token',
  replies: {
    204: { description: 'Nothing was refused.' },
    400: { description: 'Some lines could not be parsed, and the rest were kept.', content: influxError },
    422: { description: 'Some lines were refused, and the rest kept.', content: influxError },
  },
  reply(report) {
    if (report.rejected === 0) return { status: 204 };
    const status = report.reasons.some(({ code }) => code === 'malformed') ? 400 : 422;
    return { status, content: influxContent(status, `partial write: ${explainRejections(report, 'lines')}`) };
  },
  refusals: influxError,
  refusal: ({ status, detail }) => influxContent(status, detail),
};

const OtlpResponse = z
  .object({ partialSuccess: z.object({ rejectedDataPoints: z.string(), errorMessage: z.string() }).optional() })
  .meta({ id: 'OtlpResponse' });

const varintTag = (field: number): number => field << 3;
const delimitedTag = (field: number): number => (field << 3) | 2;

/** An `ExportMetricsServiceResponse`, whose `partial_success` must be absent when all went well. */
function otlpResponse(report: IngestReport, mediaType: string | undefined): Content {
  const { rejected } = report;
  const errorMessage = explainRejections(report, 'data points');
  if (mediaType === JSON_TYPE)
    return json(rejected > 0 ? { partialSuccess: { rejectedDataPoints: String(rejected), errorMessage } } : {});
  const writer = protobuf.Writer.create();
  if (rejected > 0) {
    writer.uint32(delimitedTag(1)).fork();
    writer.uint32(varintTag(1)).int64(rejected).uint32(delimitedTag(2)).string(errorMessage).ldelim();
  }
  return { mediaType: PROTOBUF, body: writer.finish() };
}

export const otlpDialect: Dialect<IngestReport> = {
  name: 'OTLP',
  path: '/v1/metrics',
  replies: {
    200: {
      description: 'Taken. `partial_success` tells of any data points that were refused.',
      content: { [PROTOBUF]: null, [JSON_TYPE]: OtlpResponse },
    },
  },
  reply: (report, mediaType) => ({ status: 200, content: otlpResponse(report, mediaType) }),
  refusals: { [PROTOBUF]: null, [JSON_TYPE]: z.object({ message: z.string() }).meta({ id: 'OtlpStatus' }) },
  // A `google.rpc.Status`, of which OTLP uses only the message.
  refusal: ({ detail }, mediaType) =>
    mediaType === JSON_TYPE
      ? json({ message: detail })
      : { mediaType: PROTOBUF, body: protobuf.Writer.create().uint32(delimitedTag(2)).string(detail).finish() },
};
