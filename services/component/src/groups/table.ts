import { type EntryOf, type Group, groupReplica, groupResource } from '@fleetglass/contracts';
import type { Table, VersionedRow } from '@fleetglass/runtime';
import { secretNames } from '../settings/secret-names.ts';

export type GroupRow = Group & VersionedRow & EntryOf<typeof groupReplica>;

export const groups: Table<GroupRow> = {
  resource: groupResource,
  name: 'groups',
  computed: {
    secrets: secretNames('secret_ids'),
    members: 'array(select name from components where id = any(t.member_ids) order by name)',
  },
  placement: {
    of: ({ id }) => ({ group_id: id }),
    readable: (sql, scope) => sql`t.id = any(${scope.pickedIds()}::uuid[])`,
  },
  replica: groupReplica,
};
