import { type Location, locationReplica, locationResource, type Settings } from '@fleetglass/contracts';
import { type Call, inLocation, type Store, type Table, type VersionedRow } from '@fleetglass/runtime';
import { secretNames } from '../settings/secret-names.ts';

export type LocationRow = Location & VersionedRow & Settings & { parent_id: string | null };

export const locations: Table<LocationRow> = {
  resource: locationResource,
  name: 'locations',
  joins: 'left join locations parent on parent.id = t.parent_id',
  computed: { parent: 'parent.name', secrets: secretNames('secret_ids') },
  placement: {
    of: ({ id, parent_id }) => ({ location_id: id, parent_id }),
    readable: (sql, scope) => sql`t.id = any(${scope.locationIds()}::uuid[])`,
    isReadable: ({ id }, scope) => scope.allows({ location_id: id }),
  },
  replica: locationReplica,
};

/** The id of the location that an input field names. Null and undefined pass through. */
export async function locationId(
  store: Store,
  field: string,
  reference: string | null | undefined,
): Promise<string | null | undefined> {
  return typeof reference === 'string' ? (await store.referenced(locations, field, reference)).id : reference;
}

/** For a table whose rows have a `location_id`, shown as `location`. */
export const placedInLocation = {
  joins: 'left join locations location on location.id = t.location_id',
  computed: { location: 'location.name' },
  placement: inLocation,
};

/** Replaces `location` in the fields with its id. A move needs the operation's permission at the new location too. */
export async function withLocationId<Fields extends { location?: string | null | undefined }>(
  { location, ...fields }: Fields,
  { store, caller, operation }: Call,
  before?: { location: string | null },
): Promise<Omit<Fields, 'location'> & { location_id: string | null | undefined }> {
  // Naming the location that it is already in needs no right to read that location.
  const location_id =
    before && location === before.location ? undefined : await locationId(store, 'location', location);
  if (before && location_id !== undefined) caller.demand(operation.replace('.', ':'), { location_id });
  return { ...fields, location_id };
}
