import { type Component, componentReplica, componentResource, type ParameterValues } from '@fleetglass/contracts';
import { inLocation, type Table, type VersionedRow } from '@fleetglass/runtime';
import { placedInLocation } from '../locations/table.ts';

/** A component's type, with the inputs that it was given. */
export interface Binding {
  type_id: string | null;
  plain_inputs: ParameterValues;
  /** The id of the secret for each secret input. */
  secret_inputs: Record<string, string>;
}

export type ComponentRow = Component & VersionedRow & Binding & { location_id: string | null; node_id: string | null };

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
    inputs: `t.plain_inputs || (select coalesce(jsonb_object_agg(input.key, secret.name), '{}')
                                from jsonb_each_text(t.secret_inputs) input join secrets secret on secret.id = input.value::uuid)`,
  },
  placement: { ...inLocation, of: ({ id, location_id }) => ({ component_id: id, location_id }) },
  replica: componentReplica,
};
