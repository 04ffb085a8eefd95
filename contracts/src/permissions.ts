import { type BuiltInRole, builtInRoles, type Operation } from './operation.ts';

export function permissionsOf(catalog: readonly Operation[]): string[] {
  return [...new Set(catalog.flatMap(({ permission }) => permission ?? []))].sort();
}

/** `platform-admin` holds only the permissions over tenants, and no other role holds those. */
export function builtInPermissions(catalog: readonly Operation[], role: BuiltInRole): string[] {
  const included: readonly string[] =
    role === 'platform-admin' ? [role] : builtInRoles.slice(0, builtInRoles.indexOf(role) + 1);
  return permissionsOf(catalog.filter(({ access }) => included.includes(access)));
}

/** Whether a pattern such as `alarm:ack`, `alarm:*`, `*:read` or `*` stands for the permission. */
export function matchesPermission(pattern: string, permission: string): boolean {
  const [resource, verb] = permission.split(':');
  return [permission, `${resource}:*`, `*:${verb}`, '*:*', '*'].includes(pattern);
}
