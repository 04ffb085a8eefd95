import { type Component, componentReplica, componentResource } from '@fleetglass/contracts';
import { inLocation, type Table, type VersionedRow } from '@fleetglass/runtime';

export type ComponentRow = Component & VersionedRow & { location_id: string | null };

export const components: Table<ComponentRow> = {
  resource: componentResource,
  name: 'components',
  joins: 'left join locations location on location.id = t.location_id',
  computed: { location: 'location.name' },
  placement: { ...inLocation, of: ({ id, location_id }) => ({ component_id: id, location_id }) },
  replica: componentReplica,
};
