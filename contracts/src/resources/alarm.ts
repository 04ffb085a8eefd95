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
    source: z
      .enum(['rule', 'node', 'alertmanager'])
      .describe('What opened it. Only a `rule` has `rule_id`, `key` and `value`.'),
    rule: z.string(),
    rule_id: Id.nullable(),
    component: z.string().nullable(),
    component_id: Id.nullable().describe('The id of its component, or of its system.'),
    system: z.string().nullable().describe('Set in place of `component` on an alarm about a system.'),
    node: z.string().nullable().describe('Set on an alarm about a node itself.'),
    node_id: Id.nullable(),
    labels: z.record(z.string(), z.string()).describe("Those of Alertmanager's alert."),
    key: z.string().nullable(),
    instance: z.string().nullable(),
    status: z.enum(['open', 'resolved']),
    severity: Severity,
    message: z.string(),
    value: Value.nullable().describe('The value that held when it opened.'),
    opened_at: Time,
    resolved_at: Time.nullable(),
    resolved_reason: z
      .string()
      .nullable()
      .describe(
        '`cleared`, `rule_deleted`, `out_of_scope`, `component_deleted`, `system_deleted`, `node_revoked`, `node_deleted` or `superseded`.',
      ),
    acked_at: Time.nullable(),
    acked_by: z.string().nullable(),
  })
  .meta({
    id: 'Alarm',
    description:
      'One opening of a rule on one series, or one raised from elsewhere. `created_at` is when the server learned of it.',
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
