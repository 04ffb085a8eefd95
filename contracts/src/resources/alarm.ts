import { z } from 'zod';
import { Id, identityFields, Severity, Target, Time } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { pageFields, pageOf } from '../paging.ts';
import { defineResource, readOperations, verbOperation } from '../resource.ts';
import { Value } from './telemetry.ts';

const HISTORY_AFTER_MS = 3_600_000;

/** Whether something had happened so long before the server learned of it that nobody need act on it. */
export function isHistory(happenedAtMs: number, learnedAtMs: number): boolean {
  return learnedAtMs - happenedAtMs > HISTORY_AFTER_MS;
}

export const Alarm = z
  .object({
    ...identityFields,
    rule: z.string(),
    rule_id: Id,
    component: z.string(),
    component_id: Id,
    key: z.string(),
    instance: z.string().nullable(),
    status: z.enum(['open', 'resolved']),
    severity: Severity,
    message: z.string(),
    value: Value.describe('The value that held when it opened.'),
    opened_at: Time,
    resolved_at: Time.nullable(),
    resolved_reason: z
      .string()
      .nullable()
      .describe('`cleared`, `rule_deleted`, `out_of_scope` or `component_deleted`.'),
    acked_at: Time.nullable(),
    acked_by: z.string().nullable(),
  })
  .meta({
    id: 'Alarm',
    description: 'One opening of a rule on one series. `created_at` is when the server learned of it.',
  });
export type Alarm = z.output<typeof Alarm>;

export const alarmResource = defineResource({
  name: 'alarm',
  service: 'alarm',
  path: '/alarms',
  schema: Alarm,
  order: 'opened_at desc',
  read: 'viewer',
  write: 'operator',
  // `confirmed` changes no field. It follows an opening that was history, if the alarm outlasts its series' old samples.
  events: ['opened', 'confirmed', 'resolved', 'acked', 'updated'],
});

export const alarmOperations = {
  ...readOperations(alarmResource),
  ack: verbOperation(alarmResource, 'ack', {
    summary: 'Acknowledge an alarm',
    description: 'The first acknowledgement stands. It does not change `status`.',
    input: Target,
    output: Alarm,
  }),
  snapshot: defineOperation({
    name: 'alarm.snapshot',
    service: 'alarm',
    summary: 'Page through the open alarms of every tenant',
    kind: 'query',
    access: 'mesh',
    input: z.strictObject(pageFields),
    output: pageOf(Alarm.extend({ tenant_id: Id })),
  }),
};
