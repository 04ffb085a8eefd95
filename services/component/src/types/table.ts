import { type ComponentType, componentTypeReplica, componentTypeResource } from '@fleetglass/contracts';
import { sharedInTenant, type Table, type VersionedRow } from '@fleetglass/runtime';

export type TypeRow = ComponentType & VersionedRow;

export const types: Table<TypeRow> = {
  resource: componentTypeResource,
  name: 'component_types',
  placement: sharedInTenant,
  replica: componentTypeReplica,
};
