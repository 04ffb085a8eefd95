import type { z } from 'zod';
import type { Dialect } from './dialect.ts';
import type { ErrorCode } from './errors.ts';
import type { RawBodySpec } from './raw-body.ts';

export const API_PREFIX = '/api/v1';

/** In rising order. Each of the first three holds all that the one before it holds. */
export const builtInRoles = ['viewer', 'operator', 'admin', 'platform-admin'] as const;
export type BuiltInRole = (typeof builtInRoles)[number];

/**
 * Who may call. A role means that the caller needs the operation's permission, and names the lowest built-in role
 * that holds it. `self` needs a credential and acts only on its holder. `anyone` needs no credential. `mesh` is
 * internal: only services can reach it. `node` is for edge nodes, each on a subject that ends in its own token.
 */
export type Access = BuiltInRole | 'self' | 'anyone' | 'mesh' | 'node';

export interface HttpBinding {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  /** Below the API prefix. `{id}` is an input field. */
  path: string;
  /** 200 unless given. */
  status?: 200 | 201 | 202 | 204;
}

export interface Deprecation {
  /** A date, such as 2027-01-31. */
  since: string;
  /** What to use instead: a path below the API prefix for an operation, a field name for a field. */
  successor?: string;
}

export interface OperationSpec<I extends z.ZodObject, O extends z.ZodObject> {
  /** `<resource>.<verb>`. */
  name: string;
  service: string;
  summary: string;
  description?: string;
  kind: 'query' | 'mutation' | 'subscription';
  access: Access;
  /** Another operation's permission, to be shared. */
  permission?: string | null;
  input: I;
  /** The body is bytes. The input goes beside it: in the query, or on the bus as JSON in the header `Fg-Input`. */
  raw?: RawBodySpec;
  /** For a subscription, the data of one event. */
  output: O;
  /** Beyond those that any operation of its kind can give. */
  errors?: readonly ErrorCode[];
  /** A query and a subscription may share a route: `Accept: text/event-stream` picks the subscription. */
  http?: HttpBinding;
  dialect?: Dialect<z.output<O>>;
  /** A valid input. The documents show it, and the conformance suite calls with it. */
  example?: z.input<I>;
  /** Set on mutations of the sample lane, which have no transaction and no audit row of their own. */
  lane?: 'samples';
  /** Fields whose items the handler checks one by one, so that one bad item does not refuse the rest. */
  checkedByHandler?: readonly string[];
  deprecated?: Deprecation;
  /** Old names and routes, which keep working as deprecated aliases. */
  formerly?: readonly { name: string; since: string; http?: HttpBinding }[];
}

export interface Operation<I extends z.ZodObject = z.ZodObject, O extends z.ZodObject = z.ZodObject>
  extends OperationSpec<I, O> {
  resource: string;
  verb: string;
  visibility: 'external' | 'internal' | 'node';
  permission: string | null;
  subject: string;
}

export type InputOf<Op extends Operation> = z.input<Op['input']>;
export type OutputOf<Op extends Operation> = z.output<Op['output']>;

/** Verbs that only read share the permission `read`. Watching a view needs what running it needs. */
const PERMISSION_VERBS: Record<string, string> = { get: 'read', list: 'read', watch: 'run' };

function address(
  name: string,
  access: Access,
): Pick<Operation, 'name' | 'resource' | 'verb' | 'visibility' | 'subject'> {
  const [, resource, verb] = /^([a-z][a-z_]*)\.([a-z][a-z_]*)$/.exec(name) ?? [];
  if (!resource || !verb) throw new Error(`The operation name "${name}" is not <resource>.<verb>.`);
  if (access === 'node') return { name, resource, verb, visibility: 'node', subject: `fg.v1.${name}.*` };
  return access === 'mesh'
    ? { name, resource, verb, visibility: 'internal', subject: `fg.v1.internal.${name}` }
    : { name, resource, verb, visibility: 'external', subject: `fg.v1.rpc.${name}` };
}

export function defineOperation<I extends z.ZodObject, O extends z.ZodObject>(
  spec: OperationSpec<I, O>,
): Operation<I, O> {
  const names = address(spec.name, spec.access);
  const needsPermission = builtInRoles.some((role) => role === spec.access);
  const ownPermission = `${names.resource}:${PERMISSION_VERBS[names.verb] ?? names.verb}`;
  const permission = needsPermission ? (spec.permission ?? ownPermission) : null;
  return { ...spec, ...names, permission };
}

/** The operation, followed by a deprecated twin for each former name. A twin needs the same permission. */
export function withAliases(operation: Operation): Operation[] {
  const aliases = (operation.formerly ?? []).map(({ name, since, http }) => ({
    ...operation,
    ...address(name, operation.access),
    http,
    dialect: undefined,
    formerly: [],
    deprecated: { since, successor: operation.http?.path },
  }));
  return [operation, ...aliases];
}

/** Every code that the operation can answer with. */
export function errorsOf(operation: Operation): ErrorCode[] {
  const codes: ErrorCode[] = [
    'malformed',
    'invalid_input',
    'internal',
    'bad_reply',
    'unavailable',
    'deadline_exceeded',
  ];
  if (operation.access !== 'anyone') codes.push('unauthenticated', 'token_expired');
  if (operation.permission) codes.push('forbidden');
  if ('id' in operation.input.shape) codes.push('not_found');
  if ('filter' in operation.input.shape) codes.push('invalid_filter');
  if ('page_token' in operation.input.shape) codes.push('invalid_page_token');
  if (operation.kind === 'mutation')
    codes.push('idempotency_conflict', 'stale_version', 'too_large', 'unsupported_media_type');
  return [...new Set([...codes, ...(operation.errors ?? [])])];
}
