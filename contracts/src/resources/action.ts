import { z } from 'zod';
import { Id, identityFields, Label, Name, namedFields, shownOnce, Time, text } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

const Transition = z.enum(['opened', 'resolved']);

export const ActionRule = z
  .object({
    ...namedFields,
    on: z.array(Transition),
    filter: z.string().nullable(),
    webhook: z.object({ url: z.string() }),
  })
  .meta({ id: 'ActionRule', description: 'Sends a signed webhook when an alarm opens or resolves.' });
export type ActionRule = z.output<typeof ActionRule>;

export const actionRuleResource = defineResource({
  name: 'action_rule',
  service: 'action',
  path: '/rules/action',
  schema: ActionRule,
  order: 'name',
  read: 'admin',
});

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  on: z.array(Transition).min(1).max(2).optional().describe('Both when absent.'),
  webhook: z.strictObject({
    url: z.url({ protocol: /^https?$/ }).max(2048),
    secret: text(256).optional().describe('`whsec_` and base64. Generated when absent. Never returned.'),
  }),
});

export const actionRuleOperations = {
  ...readOperations(actionRuleResource),
  create: createOperation(actionRuleResource, {
    input: settable,
    output: ActionRule.extend({ secret: shownOnce('The generated signing secret.') }),
    example: { name: 'page-helpdesk', webhook: { url: 'http://127.0.0.1:9000/fleetglass' } },
  }),
  update: updateOperation(actionRuleResource, {
    input: settable.partial().extend(targetField),
    example: { id: 'page-helpdesk', on: ['opened'] },
  }),
  delete: deleteOperation(actionRuleResource),
};

export const Action = z
  .object({
    ...identityFields,
    kind: z.enum(['webhook']),
    status: z.enum(['queued', 'sent', 'done', 'failed']),
    rule: z.string(),
    alarm: Id,
    component: z.string(),
    transition: Transition,
    attempts: z.int(),
    next_attempt_at: Time.nullable(),
    finished_at: Time.nullable(),
    result: z.record(z.string(), z.unknown()).nullable(),
    error: z.object({ code: z.string(), detail: z.string() }).nullable(),
  })
  .meta({ id: 'Action', description: 'One piece of slow work, such as a webhook with its retries.' });
export type Action = z.output<typeof Action>;

export const actionResource = defineResource({
  name: 'action',
  service: 'action',
  path: '/actions',
  schema: Action,
  order: 'created_at desc',
  read: 'viewer',
  events: ['created', 'updated'],
});

export const actionOperations = readOperations(actionResource);
