import type { z } from 'zod';
import type { ErrorCode } from './errors.ts';
import { type FieldTypes, fieldTypesOf } from './field-types.ts';
import { Empty, Reference, Target } from './fields.ts';
import { type BuiltInRole, defineOperation, type Operation, type OperationSpec } from './operation.ts';
import { ListInput, type PageSchema, pageOf } from './paging.ts';

interface ResourceSpec<S extends z.ZodObject> {
  /** Singular and snake_case: the first word of its operations, permissions and record subjects. */
  name: string;
  /** For summaries, where adding an s would be wrong. */
  plural?: string;
  service: string;
  /** The collection's path below the API prefix. */
  path: string;
  schema: S;
  /** The default `order_by`. */
  order: string;
  /** The lowest built-in roles that read and write it. */
  read: BuiltInRole;
  write?: BuiltInRole;
  /** What its records can announce: `created`, `updated` and `deleted` unless given. */
  events?: readonly string[];
  /** Fields that are no column, and so cannot be filtered or sorted by. */
  unfiltered?: readonly string[];
}

export interface Resource<S extends z.ZodObject = z.ZodObject> extends ResourceSpec<S> {
  /** The name as people write it: `alarm rule`. */
  noun: string;
  events: readonly string[];
  fields: FieldTypes;
}

export function defineResource<S extends z.ZodObject>(spec: ResourceSpec<S>): Resource<S> {
  return {
    ...spec,
    noun: spec.name.replaceAll('_', ' '),
    events: spec.events ?? ['created', 'updated', 'deleted'],
    fields: fieldTypesOf(spec.schema, spec.unfiltered),
  };
}

type Extras<I extends z.ZodObject> = Pick<OperationSpec<I, z.ZodObject>, 'description' | 'errors' | 'example'>;

const one = ({ noun }: Resource): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

const plural = ({ noun, plural }: Resource): string => plural ?? `${noun.replace(/([^aeiou])y$/, '$1ie')}s`;

function mutation(resource: Resource, verb: string): Pick<Operation, 'name' | 'service' | 'kind' | 'access'> {
  return {
    name: `${resource.name}.${verb}`,
    service: resource.service,
    kind: 'mutation',
    access: resource.write ?? 'admin',
  };
}

function nameErrors(input: z.ZodObject, more: readonly ErrorCode[] = []): ErrorCode[] {
  return 'name' in input.shape ? ['name_taken', ...more] : [...more];
}

export function readOperations<S extends z.ZodObject>(
  resource: Resource<S>,
): { get: Operation<typeof Target, S>; list: Operation<typeof ListInput, PageSchema<S>> } {
  const { name, service, path, schema, read: access } = resource;
  return {
    get: defineOperation({
      name: `${name}.get`,
      service,
      summary: `Get ${one(resource)}`,
      kind: 'query',
      access,
      input: Target,
      output: schema,
      http: { method: 'GET', path: `${path}/{id}` },
    }),
    list: defineOperation({
      name: `${name}.list`,
      service,
      summary: `List ${plural(resource)}`,
      description: `Sorted by \`${resource.order}\` by default. Filters can use: ${[...resource.fields.keys()].join(', ')}.`,
      kind: 'query',
      access,
      input: ListInput,
      output: pageOf(schema),
      http: { method: 'GET', path },
    }),
  };
}

/** `output` is the resource's schema, or that schema with a secret that is shown once. */
export function createOperation<I extends z.ZodObject, O extends z.ZodObject>(
  resource: Resource,
  spec: { input: I; output: O } & Extras<I>,
): Operation<I, O> {
  return defineOperation({
    ...mutation(resource, 'create'),
    summary: `Create ${one(resource)}`,
    http: { method: 'POST', path: resource.path, status: 201 },
    ...spec,
    errors: nameErrors(spec.input, spec.errors),
  });
}

export const targetField = { id: Reference };

/** `input` has `id` and the fields that can change, each optional. */
export function updateOperation<S extends z.ZodObject, I extends z.ZodObject>(
  resource: Resource<S>,
  spec: { input: I } & Extras<I>,
): Operation<I, S> {
  return defineOperation({
    ...mutation(resource, 'update'),
    summary: `Change ${one(resource)}`,
    output: resource.schema,
    http: { method: 'PATCH', path: `${resource.path}/{id}` },
    ...spec,
    errors: nameErrors(spec.input, spec.errors),
  });
}

export function deleteOperation(
  resource: Resource,
  spec: Extras<typeof Target> = {},
): Operation<typeof Target, typeof Empty> {
  return defineOperation({
    ...mutation(resource, 'delete'),
    summary: `Delete ${one(resource)}`,
    input: Target,
    output: Empty,
    http: { method: 'DELETE', path: `${resource.path}/{id}`, status: 204 },
    ...spec,
  });
}

/** A custom method on one item: `POST <path>/{id}:<verb>`. It is a mutation unless `kind` says otherwise. */
export function verbOperation<I extends z.ZodObject, O extends z.ZodObject>(
  resource: Resource,
  verb: string,
  spec: Pick<OperationSpec<I, O>, 'summary' | 'input' | 'output'> & Partial<OperationSpec<I, O>>,
): Operation<I, O> {
  return defineOperation({
    ...mutation(resource, verb),
    http: { method: 'POST', path: `${resource.path}/{id}:${verb}` },
    ...spec,
  });
}
