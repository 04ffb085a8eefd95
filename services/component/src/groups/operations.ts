import { groupFilterFields, groupOperations as operations } from '@fleetglass/contracts';
import { compileField, parseFilter } from '@fleetglass/contracts/expressions';
import {
  type Call,
  type GroupEntry,
  type Handler,
  refuseIfInUse,
  type ServiceContext,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type WriteCall,
} from '@fleetglass/runtime';
import { demandMemberChanges, memberIds, readableNames } from '../components/members.ts';
import { type SettingChanges, withSettings } from '../settings/columns.ts';
import { grantUsage } from '../settings/grant-usage.ts';
import { refuseWidening } from '../settings/widening.ts';
import { type GroupRow, groups } from './table.ts';

type Fields = SettingChanges & Partial<Pick<GroupRow, 'name' | 'label' | 'weight' | 'filter' | 'members'>>;

export function groupHandlers(context: ServiceContext): Handler[] {
  const { fleet } = context;

  async function columns(
    { members, ...fields }: Fields,
    call: WriteCall,
    before?: GroupRow,
  ): Promise<Partial<GroupRow>> {
    const { filter } = fields;
    if (filter !== undefined && filter !== (before?.filter ?? null)) {
      // A filter can take in any component of the tenant, now or later.
      call.caller.demand('component:update', {});
      if (filter !== null) compileField('invalid_expression', 'filter', () => parseFilter(filter, groupFilterFields));
    }
    const member_ids = members && (await memberIds(fleet, call, 'members', members)).sort();
    if (member_ids) demandMemberChanges(call.caller, before?.member_ids ?? [], member_ids);
    return { ...(await withSettings(fields, call.store, before)), member_ids };
  }

  const present = (group: GroupRow, { caller }: Call): GroupRow => ({
    ...group,
    members: readableNames(fleet, caller, group.members),
  });

  const finish = (group: GroupRow, call: WriteCall): GroupRow => {
    const all: GroupEntry[] = [...[...fleet.data.groupsIn(group.tenant_id)].filter(({ id }) => id !== group.id), group];
    refuseWidening(context, call.caller, { data: { groupsIn: () => all } });
    return present(group, call);
  };

  return [
    ...serveReads(operations, groups, present),
    serveCreate(
      operations.create,
      groups,
      (input, call) => {
        call.caller.demand('group:create', {});
        return columns(input, call);
      },
      finish,
    ),
    serveUpdate(operations.update, groups, columns, finish),
    serveDelete(operations.delete, groups, ({ id, name }) =>
      refuseIfInUse(`The group "${name}"`, [grantUsage(context, id)]),
    ),
  ];
}
