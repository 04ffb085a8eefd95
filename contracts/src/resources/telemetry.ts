import { z } from 'zod';
import { Id, Reference, Time, TimeInput, text } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { listFields, pageFields, pageOf } from '../paging.ts';

export const MAX_PUSH_SAMPLES = 10_000;
export const MAX_FUTURE_MS = 10 * 60_000;
export const MAX_KEY_LENGTH = 128;
export const MAX_STATE_LENGTH = 1024;
export const MAX_SERIES_PER_COMPONENT = 10_000;
/** The years 1 to 9999, which is what RFC 3339 can write. */
export const EARLIEST_MS = Date.parse('0001-01-01T00:00:00Z');
export const LATEST_MS = Date.parse('9999-12-31T23:59:59.999Z');

export const Key = text(MAX_KEY_LENGTH)
  .min(1)
  .describe('What is measured, such as `temperature`. It need not be declared.');

export const Instance = text(MAX_KEY_LENGTH).describe('Separates several values of one key: fans, ports.');

export const Value = z.union([z.number(), z.string(), z.boolean()]);

export const Sample = z
  .strictObject({
    component: Reference,
    key: Key,
    instance: Instance.nullish(),
    ts: z
      .union([TimeInput, z.number().min(EARLIEST_MS).max(LATEST_MS)])
      .nullish()
      .describe('RFC 3339 or epoch milliseconds. Now when absent.'),
    value: z
      .union([z.number(), text(MAX_STATE_LENGTH), z.boolean()])
      .describe('A finite number is a metric. A string or boolean is a state.'),
  })
  .meta({ id: 'Sample' });
export type Sample = z.input<typeof Sample>;

export const Rejection = z.object({
  index: z.int(),
  code: z
    .string()
    .describe('`invalid_sample`, `future_timestamp`, `unknown_component`, `forbidden` or `too_many_series`.'),
  detail: z.string(),
});
export type Rejection = z.output<typeof Rejection>;

export const Metric = z.object({ ts: Time, value: z.number() }).meta({ id: 'Metric' });
export const State = z.object({ ts: Time, value: z.union([z.string(), z.boolean()]) }).meta({ id: 'State' });

const HistoryInput = z.strictObject({
  component: Reference.optional(),
  system: Reference.optional().describe('In place of `component`, for what is calculated for a system.'),
  key: Key,
  instance: Instance.optional(),
  from: TimeInput.optional().describe('The earliest time to include.'),
  to: TimeInput.optional().describe('The latest time to include.'),
  ...listFields,
});

export const LatestValue = z.object({
  tenant_id: Id,
  series_id: z.int(),
  component_id: Id,
  key: z.string(),
  instance: z.string(),
  ts_ms: z.number(),
  value: Value,
});
export type LatestValue = z.output<typeof LatestValue>;

export const telemetryOperations = {
  push: defineOperation({
    name: 'telemetry.push',
    service: 'telemetry',
    summary: 'Push samples',
    description:
      'Takes up to 10,000 samples. Bad ones are reported by index and the rest are kept. Repeats count as accepted.',
    kind: 'mutation',
    lane: 'samples',
    access: 'operator',
    input: z.strictObject({ samples: z.array(Sample) }),
    checkedByHandler: ['samples'],
    output: z.object({ accepted: z.int(), rejected: z.array(Rejection) }),
    errors: ['too_large', 'overloaded'],
    http: { method: 'POST', path: '/telemetry:push' },
    example: { samples: [{ component: 'amp-1', key: 'temperature', ts: '2026-01-05T10:00:00Z', value: 41.5 }] },
  }),
  metrics: defineOperation({
    name: 'metric.list',
    service: 'telemetry',
    summary: 'Read the numeric history of one series, oldest first',
    kind: 'query',
    access: 'viewer',
    input: HistoryInput,
    output: pageOf(Metric),
    errors: ['not_found'],
    http: { method: 'GET', path: '/datapoints/metric' },
    example: { component: 'amp-1', key: 'temperature' },
  }),
  states: defineOperation({
    name: 'state.list',
    service: 'telemetry',
    summary: 'Read the string and boolean history of one series, oldest first',
    kind: 'query',
    access: 'viewer',
    input: HistoryInput,
    output: pageOf(State),
    errors: ['not_found'],
    http: { method: 'GET', path: '/datapoints/state' },
    example: { component: 'amp-1', key: 'input' },
  }),
  snapshot: defineOperation({
    name: 'latest_value.snapshot',
    service: 'telemetry',
    summary: 'Page through the latest value of every series in one partition',
    kind: 'query',
    access: 'mesh',
    input: z.strictObject({ partition: z.int(), ...pageFields }),
    output: pageOf(LatestValue),
  }),
};
