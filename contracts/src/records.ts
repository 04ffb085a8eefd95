import { z } from 'zod';
import { Id, Time } from './fields.ts';

/** Where something is, for authorization. With nothing set, only a tenant-wide grant reaches it. */
export const Place = z.object({
  component_id: Id.nullish(),
  node_id: Id.nullish().describe('Counts only without a component.'),
  system_id: Id.nullish(),
  group_id: Id.nullish(),
  location_id: Id.nullish(),
  parent_id: Id.nullish().describe('For a location: the one that it is in.'),
  owner_id: Id.nullish().describe('The principal that it belongs to.'),
});
export type Place = z.output<typeof Place>;

const State = z.record(z.string(), z.unknown());

export const SYSTEM_ACTOR = 'system';

/** What the merged log shows of a change. */
export const auditFields = {
  id: Id,
  at: Time,
  actor: z.string().describe(`The principal's name at the time, or \`${SYSTEM_ACTOR}\`.`),
  actor_id: Id.nullable(),
  operation: z.string(),
  resource: z.string(),
  resource_id: Id,
  event: z.string(),
  before: State.nullable(),
  after: State.nullable(),
  correlation_id: z.string(),
};

/** A committed change. `before` and `after` are the resource as a GET returns it, so they hold no secret. */
export const ChangeRecord = z.object({ ...auditFields, tenant_id: Id, place: Place });
export type ChangeRecord = z.output<typeof ChangeRecord>;

export function recordSubject(tenantId: string, resource: string, event: string): string {
  return `fg.v1.record.${tenantId}.${resource}.${event}`;
}

/** A message that a reader could not handle. */
export const DeadLetterMessage = z.object({
  id: Id,
  at: Time,
  tenant_id: Id.nullable(),
  reader: z.string(),
  stream: z.string(),
  sequence: z.int(),
  subject: z.string(),
  error: z.string(),
  size_bytes: z.int(),
  payload_base64: z.string(),
});
export type DeadLetterMessage = z.output<typeof DeadLetterMessage>;
