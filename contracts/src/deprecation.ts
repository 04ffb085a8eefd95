import { z } from 'zod';
import { API_PREFIX, type Deprecation } from './operation.ts';

const deprecations = z.registry<Deprecation>();

/**
 * Marks a top-level field as deprecated. With a successor it is an alias: the runtime renames it on the way in, and
 * copies the successor's value into it on the way out, so handlers know only the new name.
 */
export function deprecatedField<S extends z.ZodType>(schema: S, deprecation: Deprecation): z.ZodOptional<S> {
  const advice = deprecation.successor ? ` Use \`${deprecation.successor}\`.` : '';
  const field = schema
    .optional()
    .meta({ deprecated: true, description: `Deprecated since ${deprecation.since}.${advice}` });
  deprecations.add(field, deprecation);
  return field;
}

export function deprecatedFields(schema: z.ZodObject): [field: string, deprecation: Deprecation][] {
  return Object.entries(schema.shape).flatMap(([name, field]) => {
    const deprecation = deprecations.get(field);
    return deprecation ? [[name, deprecation] satisfies [string, Deprecation]] : [];
  });
}

/** RFC 9745 writes the date as a structured field: `@` and Unix seconds. */
export function deprecationHeader({ since }: Deprecation): string {
  return `@${Math.floor(Date.parse(since) / 1000)}`;
}

export function successorLink(path: string, id: unknown): string {
  const target = typeof id === 'string' ? path.replace('{id}', encodeURIComponent(id.toWellFormed())) : path;
  return `<${API_PREFIX}${target}>; rel="successor-version"`;
}
