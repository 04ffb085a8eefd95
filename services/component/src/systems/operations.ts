import { ApiError, systemOperations as operations, type RoleInput } from '@fleetglass/contracts';
import {
  type Call,
  type Handler,
  refuseIfInUse,
  type ServiceContext,
  type SystemEntry,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type WriteCall,
} from '@fleetglass/runtime';
import { demandMemberChanges, memberIds, readableNames } from '../components/members.ts';
import { withLocationId } from '../locations/table.ts';
import { withSettings } from '../settings/columns.ts';
import { grantUsage } from '../settings/grant-usage.ts';
import { refuseWidening } from '../settings/widening.ts';
import { type SystemRow, systems } from './table.ts';

export function systemHandlers(context: ServiceContext): Handler[] {
  const { fleet } = context;

  async function staff(
    roles: readonly RoleInput[] | undefined,
    call: WriteCall,
    before?: SystemRow,
  ): Promise<Partial<SystemRow>> {
    if (!roles) return {};
    const staffing: SystemRow['staffing'] = [];
    for (const [index, { name, members, quorum, impact = 'outage' }] of roles.entries()) {
      const member_ids = await memberIds(fleet, call, `roles.${index}.members`, members);
      if (staffing.some((role) => role.name === name))
        throw ApiError.onField('unacceptable', `roles.${index}.name`, 'is used twice');
      if (quorum !== undefined && quorum > member_ids.length) {
        throw ApiError.onField(
          'unacceptable',
          `roles.${index}.quorum`,
          `can never be met by ${member_ids.length} members`,
        );
      }
      staffing.push({ name, member_ids, quorum: quorum ?? member_ids.length, impact });
    }
    const member_ids = [...new Set(staffing.flatMap((role) => role.member_ids))];
    demandMemberChanges(call.caller, before?.member_ids ?? [], member_ids);
    return { staffing, member_ids };
  }

  const present = (system: SystemRow, { caller }: Call): SystemRow => ({
    ...system,
    roles: system.roles.map((role) => ({ ...role, members: readableNames(fleet, caller, role.members) })),
  });

  const finish = (system: SystemRow, call: WriteCall): SystemRow => {
    const systemsWith = (id: string): SystemEntry[] => [
      ...[...fleet.systemsOf(id)].filter((other) => other.id !== system.id),
      ...(system.member_ids.includes(id) ? [system] : []),
    ];
    refuseWidening(context, call.caller, { data: { systemsWith } });
    return present(system, call);
  };

  return [
    ...serveReads(operations, systems, present),
    serveCreate(
      operations.create,
      systems,
      async ({ roles, ...fields }, call) => ({
        ...(await withLocationId(await withSettings(fields, call.store), call)),
        ...(await staff(roles, call)),
      }),
      finish,
    ),
    serveUpdate(
      operations.update,
      systems,
      async ({ roles, ...fields }, call, before) => ({
        ...(await withLocationId(await withSettings(fields, call.store, before), call, before)),
        ...(await staff(roles, call, before)),
      }),
      finish,
    ),
    serveDelete(operations.delete, systems, ({ id, name }) =>
      refuseIfInUse(`The system "${name}"`, [grantUsage(context, id)]),
    ),
  ];
}
