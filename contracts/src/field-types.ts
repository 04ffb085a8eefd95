import { z } from 'zod';

/** How a field behaves in `filter`, `order_by` and a rule's scope. */
export interface FieldType {
  kind: 'string' | 'id' | 'number' | 'boolean' | 'time' | 'labels' | 'strings';
  nullable: boolean;
  /** The only values that it takes. */
  values?: readonly string[];
  /** Whether it compares and sorts by its place in `values`, as severities do. */
  ranked?: boolean;
}

export type FieldTypes = ReadonlyMap<string, FieldType>;

function typeOf(schema: unknown): FieldType | undefined {
  if (schema instanceof z.ZodNullable) {
    const inner = typeOf(schema.unwrap());
    return inner && { ...inner, nullable: true };
  }
  const plain = (kind: FieldType['kind']): FieldType => ({ kind, nullable: false });
  if (schema instanceof z.ZodEnum) {
    return { ...plain('string'), values: schema.options.map(String), ranked: schema.meta()?.['x-ranked'] === true };
  }
  if (schema instanceof z.ZodISODateTime) return plain('time');
  if (schema instanceof z.ZodUUID) return plain('id');
  if (schema instanceof z.ZodString) return plain('string');
  if (schema instanceof z.ZodNumber) return plain('number');
  if (schema instanceof z.ZodBoolean) return plain('boolean');
  if (schema instanceof z.ZodRecord && schema.valueType instanceof z.ZodString) return plain('labels');
  if (schema instanceof z.ZodArray && schema.element instanceof z.ZodString) return plain('strings');
  return undefined;
}

/** The allow-list for filters: the schema's top-level scalars, label maps and string lists. */
export function fieldTypesOf(schema: z.ZodObject, except: readonly string[] = []): FieldTypes {
  const types = new Map<string, FieldType>();
  for (const [name, field] of Object.entries(schema.shape)) {
    const type = typeOf(field);
    if (type && !except.includes(name)) types.set(name, type);
  }
  return types;
}
