import { fieldTypesOf, parseInput, type ViewParameter } from '@fleetglass/contracts';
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
