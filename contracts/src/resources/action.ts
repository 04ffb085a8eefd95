import { z } from 'zod';
import { Id, identityFields, Label, Name, namedFields, shownOnce, Target, Time, text } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
  verbOperation,
} from '../resource.ts';

const Transition = z.enum(['opened', 'resolved']);

export const ActionRule = z
  .object({
    ...namedFields,
    on: z.array(Transition),
    filter: z.string().nullable(),
    max_attempts: z.int(),
    webhook: z.object({
      origin: z.string().describe("The URL's scheme, host and port. The rest can hold a token, and is never returned."),
    }),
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

const Webhook = z.strictObject({
  url: text(2048)
    .check(z.url({ protocol: /^https?$/, error: 'must be an http or https URL', abort: true }))
    .refine((url) => !URL.parse(url)?.username && !URL.parse(url)?.password, 'must not hold a user name or password'),
  secret: z
    .string()
    .regex(
      /^whsec_([A-Za-z0-9+/]{4}){8,21}([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/,
      'must be whsec_ followed by 24 to 64 bytes in base64',
    )
    .optional()
    .describe('Signs each request. Generated when a rule is created without one. Never returned.'),
});

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  on: z.array(Transition).min(1).max(2).optional().describe('Both when absent.'),
  filter: text(4096).min(1).nullish().describe('A filter over alarms. Every alarm when absent.'),
  max_attempts: z.int().min(1).max(20).optional().describe('12 when absent, which spans about 15 hours.'),
  webhook: Webhook,
});

export const actionRuleOperations = {
  ...readOperations(actionRuleResource),
  create: createOperation(actionRuleResource, {
    input: settable,
    output: ActionRule.extend({ secret: shownOnce('The generated signing secret.') }),
    errors: ['invalid_expression'],
    example: { name: 'page-helpdesk', webhook: { url: 'http://127.0.0.1:9000/fleetglass' } },
  }),
  update: updateOperation(actionRuleResource, {
    input: settable.partial().extend({ ...targetField, webhook: Webhook.partial().optional() }),
    errors: ['invalid_expression'],
    example: { id: 'page-helpdesk', on: ['opened'] },
  }),
  delete: deleteOperation(actionRuleResource, { description: "Cancels the rule's unfinished actions." }),
};

export const Action = z
  .object({
    ...identityFields,
    kind: z.enum(['webhook', 'command', 'enforce']),
    status: z.enum(['queued', 'sent', 'done', 'failed']),
    rule: z.string().nullable().describe('The action rule that asked for it, if one did.'),
    alarm: Id.nullable(),
    component: z.string().nullable(),
    system: z.string().nullable(),
    node: z.string().nullable().describe("The node that a command was sent to, or that a webhook's alarm is about."),
    command: z.string().nullable(),
    args: z.record(z.string(), z.unknown()).nullable().describe('With defaults filled in.'),
    expires_at: Time.nullable().describe('A command that has not started by then never does.'),
    parent: Id.nullable().describe('The enforcement that sent this command.'),
    retry_of: Id.nullable().describe('The failed action that this one repeats.'),
    transition: Transition.nullable(),
    attempts: z.int(),
    next_attempt_at: Time.nullable(),
    finished_at: Time.nullable(),
    result: z
      .unknown()
      .describe(
        "A webhook's last HTTP status as `status`, whatever JSON a node reported, or an enforcement's keys by outcome.",
      ),
    error: z.object({ code: z.string(), detail: z.string() }).nullable().describe('Why the latest attempt failed.'),
  })
  .meta({ id: 'Action', description: 'One piece of slow work, such as a command, or a webhook with its retries.' });
export type Action = z.output<typeof Action>;

export const actionResource = defineResource({
  name: 'action',
  service: 'action',
  path: '/actions',
  schema: Action,
  order: 'created_at desc',
  read: 'viewer',
  write: 'operator',
  events: ['created', 'updated'],
});

export const actionOperations = {
  ...readOperations(actionResource),
  cancel: verbOperation(actionResource, 'cancel', {
    summary: 'Cancel an action',
    description: 'It fails as `cancelled`. That is too late for a command that has started, and for what has finished.',
    input: Target,
    output: Action,
    errors: ['conflict'],
  }),
  retry: verbOperation(actionResource, 'retry', {
    summary: 'Repeat a failed action as a new one',
    description: 'A command or an enforcement is checked afresh, and needs its own permissions too.',
    input: Target,
    output: Action,
    errors: ['conflict', 'unacceptable', 'overloaded'],
    http: { method: 'POST', path: '/actions/{id}:retry', status: 202 },
  }),
};
