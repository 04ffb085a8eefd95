import { ApiError, builtInPermissions, matchesPermission, operations, permissionsOf } from '@fleetglass/contracts';
import type { Holdings, Reach } from '@fleetglass/runtime';

const allPermissions = permissionsOf(operations);
const tenantPermissions = builtInPermissions(operations, 'admin');

/** The permissions that the patterns stand for. Those over tenants must be named, so that `*` means the same in every tenant. */
export function expandPermissions(field: string, patterns: readonly string[]): string[] {
  const expanded = patterns.flatMap((pattern) => {
    const candidates = pattern.startsWith('*') ? tenantPermissions : allPermissions;
    const matched = candidates.filter((permission) => matchesPermission(pattern, permission));
    if (matched.length > 0) return matched;
    throw ApiError.onField('unacceptable', field, `"${pattern}" is not a permission. GET /roles/admin lists them`);
  });
  return [...new Set(expanded)].sort();
}

export function holdingsOver(permissions: readonly string[], reach: Reach): Holdings {
  return new Map(permissions.map((permission) => [permission, reach]));
}
