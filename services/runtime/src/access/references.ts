import {
  componentReplica,
  type EntryOf,
  groupReplica,
  locationReplica,
  type Place,
  systemReplica,
} from '@fleetglass/contracts';
import type { Model } from '../replicas/model.ts';
import type { Replica } from '../replicas/replica.ts';
import { unknownReference } from '../storage/store.ts';
import type { Caller } from './caller.ts';

/** What a grant can be scoped to. */
const kinds = { location: locationReplica, group: groupReplica, system: systemReplica, component: componentReplica };

export type FleetKind = keyof typeof kinds;
type Entry<Kind extends FleetKind> = EntryOf<(typeof kinds)[Kind]>;

export const fleetKinds: readonly FleetKind[] = ['location', 'group', 'system', 'component'];

export function placeOf(kind: FleetKind, id: string): Place {
  return { [`${kind}_id`]: id };
}

export function replicaOf<Kind extends FleetKind>(model: Model, kind: Kind): Replica<Entry<Kind>> {
  // Each kind's replica holds that kind's entries.
  return model.of<Entry<FleetKind>>(kinds[kind]) as unknown as Replica<Entry<Kind>>;
}

/** By name or id, from the replica. Undefined when it does not exist or the caller cannot read it. */
export function findReadable<Kind extends FleetKind>(
  model: Model,
  caller: Caller,
  kind: Kind,
  reference: string,
): Entry<Kind> | undefined {
  const entry = replicaOf(model, kind).find(caller.tenantId, reference);
  return entry && caller.scope(`${kind}:read`).allows(placeOf(kind, entry.id)) ? entry : undefined;
}

/** What an input field names. A 422 when it does not exist or cannot be read. */
export function readable<Kind extends FleetKind>(
  model: Model,
  caller: Caller,
  kind: Kind,
  field: string,
  reference: string,
): Entry<Kind> {
  const entry = findReadable(model, caller, kind, reference);
  if (!entry) throw unknownReference(field, kind, reference);
  return entry;
}
