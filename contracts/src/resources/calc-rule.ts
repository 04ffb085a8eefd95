import { z } from 'zod';
import { Duration } from '../duration.ts';
import { Label, Name, namedFields, text } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';
import { Instance, Key, MAX_STATE_LENGTH } from './telemetry.ts';

export const MAX_CALC_INPUTS = 16;
export const MAX_CALC_WAIT_MS = 10 * 60_000;

const Expression = text(4096).min(1);

export const CalcInput = z.strictObject({
  key: Key,
  instance: Instance.optional(),
  reduce: z
    .enum(['any', 'all', 'count', 'sum', 'avg', 'min', 'max'])
    .optional()
    .describe("Reads the key from a system's members. Without it, the key is the owner's own."),
  role: Name.optional().describe('Only the members in this role.'),
  each: Expression.optional().describe("CEL over `value` and `vars`, applied to each member's value before `reduce`."),
  default: z
    .union([z.number(), text(MAX_STATE_LENGTH), z.boolean()])
    .optional()
    .describe('Stands in while the input has no value.'),
});
export type CalcInput = z.output<typeof CalcInput>;

const Owner = z.enum(['component', 'system']).describe('What the result belongs to.');

export const calcDefinition = {
  owner: Owner,
  scope: z.string().nullable(),
  key: z.string(),
  inputs: z.record(z.string(), CalcInput),
  expression: z.string(),
  wait: z.string(),
  stale_after: z.string().nullable(),
};

export const CalcRule = z
  .object({
    ...namedFields,
    ...calcDefinition,
    error_count: z.int().describe('How often it has failed since `expression` or `inputs` last changed.'),
    last_error: z.string().nullable(),
  })
  .meta({ id: 'CalcRule', description: "Derives a key from other keys of a component, or from a system's members." });
export type CalcRule = z.output<typeof CalcRule>;

export const calcRuleResource = defineResource({
  name: 'calc_rule',
  service: 'telemetry',
  path: '/rules/calc',
  schema: CalcRule,
  order: 'name',
  read: 'viewer',
  write: 'operator',
  unfiltered: ['inputs'],
});

const InputName = z.string().regex(/^[A-Za-z][A-Za-z0-9_]{0,63}$/, 'must be a letter, then letters, digits or _');

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  owner: Owner.optional().describe('What the result belongs to. `component` when absent.'),
  scope: Expression.nullish().describe('A filter over the owners. All of them when absent.'),
  key: Key.describe('The key of the result.'),
  inputs: z.record(InputName, CalcInput).describe('1 to 16 inputs, by the name that the expression uses.'),
  expression: Expression.describe('CEL over the inputs and `vars`. A null gives no result.'),
  wait: Duration.optional().describe('How long a time waits for inputs that have not reached it. 2s when absent.'),
  stale_after: Duration.nullish().describe('A value this old no longer counts. Never when absent.'),
});

export const calcRuleOperations = {
  ...readOperations(calcRuleResource),
  create: createOperation(calcRuleResource, {
    input: settable,
    output: CalcRule,
    errors: ['invalid_expression', 'unacceptable'],
    example: {
      name: 'power-draw',
      key: 'watts',
      inputs: { volts: { key: 'volts' }, amps: { key: 'amps' } },
      expression: 'volts * amps',
    },
  }),
  update: updateOperation(calcRuleResource, {
    description: '`inputs` is replaced whole. Earlier results stay as they are.',
    input: settable.partial().extend(targetField),
    errors: ['invalid_expression', 'unacceptable'],
    example: { id: 'power-draw', expression: 'volts * amps * 0.9' },
  }),
  delete: deleteOperation(calcRuleResource, { description: 'Its results stay in history.' }),
};
