import { ApiError, fieldTypesOf, parseInput, type ViewParameter } from '@fleetglass/contracts';
import { z } from 'zod';

function kindOf(schema: unknown): string {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return kindOf(schema.unwrap());
  if (schema instanceof z.ZodPipe) return kindOf(schema.in);
  return fieldTypesOf(z.object({ schema })).get('schema')?.kind ?? 'string';
}

export function describeParameters({ shape }: z.ZodObject): ViewParameter[] {
  return Object.entries(shape).map(([name, schema]) => ({
    name,
    type: kindOf(schema),
    required: !schema.safeParse(undefined).success,
  }));
}

/** Text that is not of the kind stays text, for the schema to refuse. */
function fromText(kind: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (kind === 'number' && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value)) return Number(value);
  return kind === 'boolean' && (value === 'true' || value === 'false') ? value === 'true' : value;
}

/** A 400 names each parameter that is undeclared, missing or of the wrong type. */
export function readParameters(declared: z.ZodObject, given: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(given)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, fromText(kindOf(declared.shape[name]), value)]);
  return parseInput(declared.strict(), Object.fromEntries(entries));
}

/** Of parameters that stand in for each other: the name and the value of the one that was given. */
export function onlyOne<Name extends string>(choices: Record<Name, string | undefined>): [Name, string] {
  // The entries of a record are its keys and values.
  const entries = Object.entries(choices) as [Name, string | undefined][];
  const [given, another] = entries.filter(([, value]) => value !== undefined);
  if (given?.[1] !== undefined && !another) return [given[0], given[1]];
  const names = Object.keys(choices);
  throw ApiError.onField('invalid_input', another?.[0] ?? names[0] ?? '', `give exactly one of ${names.join(', ')}`);
}

export function refuseBackwardSpan({ from, to }: { from?: string | undefined; to?: string | undefined }): void {
  if (from && to && Date.parse(from) > Date.parse(to))
    throw ApiError.onField('invalid_input', 'from', 'must not be later than `to`');
}
