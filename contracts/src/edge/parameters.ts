import { z } from 'zod';
import type { Violation } from '../errors.ts';
import { isStorable, Label, text } from '../fields.ts';

const MAX_TEXT_LENGTH = 4096;

export const ParameterName = z
  .string()
  .regex(/^[a-z][a-z0-9_]{0,62}$/, 'must be lower-case letters, digits and "_", starting with a letter');

export const ParameterValue = z.union([text(MAX_TEXT_LENGTH), z.number(), z.boolean()]);
export type ParameterValue = z.output<typeof ParameterValue>;

export const ParameterValues = z.record(z.string(), ParameterValue);
export type ParameterValues = z.output<typeof ParameterValues>;

/** An input of a component type, or an argument of a command. It is required unless it has a default or is optional. */
export const Parameter = z
  .strictObject({
    type: z
      .enum(['string', 'integer', 'number', 'boolean', 'secret'])
      .describe('A `secret` input is the name of a secret.'),
    label: Label.optional(),
    default: ParameterValue.optional(),
    optional: z.boolean().optional(),
    choices: z.array(ParameterValue).min(1).max(100).optional(),
    min: z.number().optional(),
    max: z.number().optional(),
  })
  .meta({ id: 'Parameter' });
export type Parameter = z.output<typeof Parameter>;

export const Parameters = z.record(ParameterName, Parameter);
export type Parameters = z.output<typeof Parameters>;

/** Why the value does not fit, if it does not. It never quotes the value. */
export function parameterFault(
  { type, choices, min = -Infinity, max = Infinity }: Parameter,
  value: unknown,
): string | undefined {
  if (type === 'boolean' && typeof value !== 'boolean') return 'must be true or false';
  if (type === 'integer' && !Number.isSafeInteger(value)) return 'must be a whole number';
  if (type === 'number' && !Number.isFinite(value)) return 'must be a number';
  if (type === 'string' || type === 'secret') {
    if (typeof value !== 'string' || !isStorable(value))
      return type === 'secret' ? 'must be the name of a secret' : 'must be text';
    if (value.length > MAX_TEXT_LENGTH) return `must have at most ${MAX_TEXT_LENGTH} characters`;
  }
  if (typeof value === 'number' && value < min) return `must be at least ${min}`;
  if (typeof value === 'number' && value > max) return `must be at most ${max}`;
  return choices && !choices.some((choice) => choice === value) ? `must be one of ${choices.join(', ')}` : undefined;
}

/** One violation for each value that is missing, undeclared or unfit. `field` is where the values were given. */
export function parameterViolations(
  parameters: Parameters,
  values: Record<string, unknown>,
  field: string,
): Violation[] {
  const undeclared = Object.keys(values).filter((name) => !Object.hasOwn(parameters, name));
  const faults = Object.entries(parameters).map(([name, parameter]): [string, string | undefined] => {
    if (Object.hasOwn(values, name)) return [name, parameterFault(parameter, values[name])];
    return [name, parameter.optional || parameter.default !== undefined ? undefined : 'is required'];
  });
  return [...faults, ...undeclared.map((name) => [name, 'is not declared'])].flatMap(([name, message]) =>
    message ? { field: `${field}.${name}`, message } : [],
  );
}

export function withDefaults(parameters: Parameters, values: ParameterValues): ParameterValues {
  const defaults = Object.entries(parameters).flatMap(([name, parameter]) =>
    parameter.default === undefined ? [] : [[name, parameter.default]],
  );
  return { ...Object.fromEntries(defaults), ...values };
}
