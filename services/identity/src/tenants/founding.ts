import { builtInPermissions, builtInRoles, operations } from '@fleetglass/contracts';
import { newId, type WriteStore } from '@fleetglass/runtime';
import { grants, principals, roles, type TenantRow, tenants } from '../tables.ts';

export const FIRST_ADMIN = 'admin';

/** Creates the built-in roles, or brings their permissions in line with this version's contract. */
export async function syncBuiltInRoles(store: WriteStore, { platform }: TenantRow): Promise<void> {
  for (const name of builtInRoles.filter((role) => platform || role !== 'platform-admin')) {
    const permissions = builtInPermissions(operations, name);
    const role = await store.find(roles, name);
    if (role) await store.update(roles, role, { permissions });
    else await store.insert(roles, { name, permissions, built_in: true });
  }
}

/** Gives the principal a tenant-wide grant of the role, unless they have one. */
export async function ensureGrant(store: WriteStore, principal_id: string, role: string): Promise<void> {
  const { id: role_id } = await store.get(roles, role);
  const held = await store.select(
    grants,
    (sql) => sql`t.principal_id = ${principal_id} and t.role_id = ${role_id} and t.scope_id is null`,
  );
  if (held.length === 0) await store.insert(grants, { principal_id, role_id });
}

/** Creates a tenant with its roles and its first admin. `platform` is a store in the first tenant. */
export async function foundTenant(platform: WriteStore, fields: Partial<TenantRow>): Promise<TenantRow> {
  const tenant = await platform.insert(tenants, { ...fields, first_admin_id: newId() });
  const store = platform.unscoped(tenant.id);
  await syncBuiltInRoles(store, tenant);
  await store.insert(principals, { id: tenant.first_admin_id, name: FIRST_ADMIN, kind: 'human' });
  await ensureGrant(store, tenant.first_admin_id, 'admin');
  if (tenant.platform) await ensureGrant(store, tenant.first_admin_id, 'platform-admin');
  return tenant;
}
