import {
  type Component,
  componentReplica,
  componentResource,
  type ParameterValues,
  type Settings,
} from '@fleetglass/contracts';
import { inLocationOrPicked, type Table, type VersionedRow } from '@fleetglass/runtime';
import { placedInLocation } from '../locations/table.ts';
import { secretNames } from '../settings/secret-names.ts';

/** A component's type, with the inputs that it was given. */
export interface Binding {
  type_id: string | null;
  plain_inputs: ParameterValues;
  /** The id of the secret for each secret input. */
  secret_inputs: Record<string, string>;
}

export type ComponentRow = Component &
  VersionedRow &
  Settings &
  Binding & { location_id: string | null; node_id: string | null };

export const components: Table<ComponentRow> = {
  resource: componentResource,
  name: 'components',
  joins: `${placedInLocation.joins}
          left join component_types type on type.id = t.type_id
          left join nodes node on node.id = t.node_id`,
  computed: {
    ...placedInLocation.computed,
    type: 'type.name',
    node: 'node.name',
    inputs: `t.plain_inputs || ${secretNames('secret_inputs')}`,
    secrets: secretNames('secret_ids'),
  },
  placement: inLocationOrPicked('component_id'),
  replica: componentReplica,
};
