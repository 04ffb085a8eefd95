import { ApiError, roleOperations as operations } from '@fleetglass/contracts';
import {
  type Caller,
  type Handler,
  refuseIfInUse,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
} from '@fleetglass/runtime';
import { grants, type RoleRow, roles } from '../tables.ts';
import { expandPermissions, holdingsOver } from './permission-lists.ts';

/** A role can be granted anywhere, so whoever shapes it must hold its permissions everywhere. */
function heldPermissions(caller: Caller, patterns: readonly string[]): string[] {
  const permissions = expandPermissions('permissions', patterns);
  caller.demandAll(holdingsOver(permissions, 'tenant'), 'give a role these permissions');
  return permissions;
}

function demandCustom({ name, built_in }: RoleRow): void {
  if (built_in) throw new ApiError('conflict', `The role "${name}" is built in, and cannot be changed or deleted.`);
}

export const roleHandlers: Handler[] = [
  ...serveReads(operations, roles),
  serveCreate(operations.create, roles, (input, { caller }) => ({
    ...input,
    permissions: heldPermissions(caller, input.permissions),
  })),
  serveUpdate(operations.update, roles, (changes, { caller }, before) => {
    demandCustom(before);
    caller.demandAll(holdingsOver(before.permissions, 'tenant'), 'change this role');
    return { ...changes, permissions: changes.permissions && heldPermissions(caller, changes.permissions) };
  }),
  serveDelete(operations.delete, roles, async (role, { store }) => {
    demandCustom(role);
    refuseIfInUse(`The role "${role.name}"`, [await store.usage(grants, (sql) => sql`t.role_id = ${role.id}`)]);
  }),
];
