import { z } from 'zod';
import { Delegation } from '../delegation.ts';
import { Id, Time, TimeInput, text } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { pageFields, pageOf } from '../paging.ts';
import { auditFields } from '../records.ts';
import { Alarm } from './alarm.ts';
import { Node } from './node.ts';
import { SavedView } from './saved-view.ts';
import { Instance, Key } from './telemetry.ts';

export const MAX_HISTORY_POINTS = 5000;

/** Both ends are included. */
export const spanFields = { from: TimeInput.optional(), to: TimeInput.optional() };

/** The samples of one stretch of time. `ts` is that of the first. */
export const Bucket = z.object({ ts: Time, min: z.number(), max: z.number(), avg: z.number(), count: z.int() });
export type Bucket = z.output<typeof Bucket>;

const Seconds = z.number().nullable();

export const RuleStats = z.object({
  rule: z.string(),
  source: Alarm.shape.source,
  alarms: z.int(),
  open: z.int(),
  acked: z.int(),
  resolved: z.int(),
  components: z.int(),
  mean_seconds_to_ack: Seconds,
  median_seconds_to_ack: Seconds,
  mean_seconds_to_resolve: Seconds,
  median_seconds_to_resolve: Seconds,
});
export type RuleStats = z.output<typeof RuleStats>;

export const TimelineEntry = z.object({
  at: Time,
  resource: z.string(),
  event: z.string(),
  name: z.string().nullable(),
  component: z.string().nullable(),
  status: z.string().nullable(),
  message: z.string().nullable(),
  actor: z.string().nullable(),
  operation: z.string().nullable(),
  changes: z.record(z.string(), z.object({ before: z.unknown(), after: z.unknown() })).nullable(),
  resource_id: Id,
  correlation_id: auditFields.correlation_id,
  id: Id,
});
export type TimelineEntry = z.output<typeof TimelineEntry>;

const internalRead = { kind: 'query', access: 'mesh' } as const;
const PagedOnBehalf = z.strictObject({ on_behalf: Delegation, ...pageFields });

/** What views read from the services that own the data. */
export const viewFeedOperations = {
  downsample: defineOperation({
    ...internalRead,
    name: 'metric.downsample',
    service: 'telemetry',
    summary: 'Sum up the numeric history of one series in equal stretches of time',
    input: z.strictObject({
      on_behalf: Delegation,
      owner_id: Id,
      key: Key,
      instance: Instance.optional(),
      ...spanFields,
      points: z.int().min(1).max(MAX_HISTORY_POINTS),
    }),
    output: z.object({ buckets: z.array(Bucket) }),
  }),
  refusalTotals: defineOperation({
    ...internalRead,
    name: 'refusal.totals',
    service: 'telemetry',
    summary: "Page through each node's total of refused samples",
    input: PagedOnBehalf,
    output: pageOf(z.object({ node_id: Id, samples: z.number(), last_refused_at: Time })),
  }),
  nodes: defineOperation({
    ...internalRead,
    name: 'node.statuses',
    service: 'component',
    summary: 'Page through the nodes with what they last reported',
    input: PagedOnBehalf,
    output: pageOf(Node),
  }),
  alarmStats: defineOperation({
    ...internalRead,
    name: 'alarm.stats',
    service: 'alarm',
    summary: "Page through each rule's figures for the alarms that opened in a span of time",
    input: PagedOnBehalf.extend(spanFields),
    output: pageOf(RuleStats),
  }),
  savedViews: defineOperation({
    ...internalRead,
    name: 'audit.saved_views',
    service: 'audit',
    summary: 'Page through the saved views of every tenant, as the log last saw them',
    input: z.strictObject(pageFields),
    output: pageOf(SavedView.extend({ tenant_id: Id })),
  }),
  timeline: defineOperation({
    ...internalRead,
    name: 'audit.timeline',
    service: 'audit',
    summary: 'Page through what happened to one alarm or component, or under one correlation id',
    input: PagedOnBehalf.extend({
      about: z.enum(['alarm', 'component', 'correlation_id']),
      subject: text(256),
      ...spanFields,
    }),
    output: pageOf(TimelineEntry),
  }),
};
