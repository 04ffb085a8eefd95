import { z } from 'zod';
import { Duration } from '../duration.ts';
import { Label, Name, namedFields, Severity, text } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';
import { Key } from './telemetry.ts';

export const AlarmRule = z
  .object({
    ...namedFields,
    scope: z.string().nullable(),
    key: z.string(),
    fire: z.string(),
    clear: z.string().nullable(),
    for: z.string(),
    for_clear: z.string(),
    severity: Severity,
    message: z.string().nullable(),
    error_count: z.int().describe('How many samples it has failed on since `fire` or `clear` last changed.'),
    last_error: z.string().nullable(),
  })
  .meta({ id: 'AlarmRule', description: 'Says when an alarm opens and resolves.' });
export type AlarmRule = z.output<typeof AlarmRule>;

export const alarmRuleResource = defineResource({
  name: 'alarm_rule',
  service: 'alarm',
  path: '/rules/alarm',
  schema: AlarmRule,
  order: 'name',
  read: 'viewer',
  write: 'operator',
});

const Expression = text(4096).min(1);

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  scope: Expression.nullish().describe('A filter over components. Every component when absent.'),
  key: Key,
  fire: Expression.describe('A CEL condition over `value`, `instance` and `component`.'),
  clear: Expression.nullish().describe('The negation of `fire` when absent.'),
  for: Duration.optional().describe('How long `fire` must hold. 0s when absent.'),
  for_clear: Duration.optional().describe('How long `clear` must hold. 0s when absent.'),
  severity: Severity.optional().describe('`warning` when absent.'),
  message: text(2048).nullish().describe('A Liquid template, such as `{{ component.name }} is at {{ value }}`.'),
});

export const alarmRuleOperations = {
  ...readOperations(alarmRuleResource),
  create: createOperation(alarmRuleResource, {
    input: settable,
    output: AlarmRule,
    errors: ['invalid_expression'],
    example: {
      name: 'too-hot',
      key: 'temperature',
      fire: 'value > 65',
      clear: 'value < 60',
      for: '10m',
      severity: 'high',
    },
  }),
  update: updateOperation(alarmRuleResource, {
    description: 'Open alarms that it still covers stay open, and the new rule judges their next sample.',
    input: settable.partial().extend(targetField),
    errors: ['invalid_expression'],
    example: { id: 'too-hot', fire: 'value > 70' },
  }),
  delete: deleteOperation(alarmRuleResource, { description: "Resolves the rule's open alarms." }),
};
