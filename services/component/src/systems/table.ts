import { type EntryOf, type System, systemReplica, systemResource } from '@fleetglass/contracts';
import { inLocationOrPicked, type Table } from '@fleetglass/runtime';
import { placedInLocation } from '../locations/table.ts';
import { secretNames } from '../settings/secret-names.ts';

export type SystemRow = System & EntryOf<typeof systemReplica>;

export const systems: Table<SystemRow> = {
  resource: systemResource,
  name: 'systems',
  joins: placedInLocation.joins,
  computed: {
    ...placedInLocation.computed,
    secrets: secretNames('secret_ids'),
    // A lookup for each member: as a join, the planner may read all components for each role.
    roles: `(select coalesce(jsonb_agg(role || jsonb_build_object('members', array(
               select (select name from components member where member.id = ids.id::uuid)
               from jsonb_array_elements_text(role -> 'member_ids') with ordinality as ids (id, place)
               order by place)) order by number), '[]')
             from jsonb_array_elements(t.staffing) with ordinality as roles (role, number))`,
  },
  placement: inLocationOrPicked('system_id'),
  replica: systemReplica,
};
