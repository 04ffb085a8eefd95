import { componentReplica, type EntryOf, locationReplica } from '@fleetglass/contracts';
import type { Model } from '../replicas/model.ts';
import { unknownReference } from '../storage/store.ts';
import type { Caller } from './caller.ts';

/** The location that an input field names, from the replica. A 422 when it does not exist or cannot be read. */
export function readableLocation(
  model: Model,
  caller: Caller,
  field: string,
  reference: string,
): EntryOf<typeof locationReplica> {
  const location = model.of(locationReplica).find(caller.tenantId, reference);
  if (location && caller.scope('location:read').allows({ location_id: location.id })) return location;
  throw unknownReference(field, 'location', reference);
}

export function readableComponent(
  model: Model,
  caller: Caller,
  field: string,
  reference: string,
): EntryOf<typeof componentReplica> {
  const component = model.of(componentReplica).find(caller.tenantId, reference);
  if (component && caller.scope('component:read').allows({ component_id: component.id })) return component;
  throw unknownReference(field, 'component', reference);
}
