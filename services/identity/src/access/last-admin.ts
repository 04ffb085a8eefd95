import { ApiError } from '@fleetglass/contracts';
import type { WriteStore } from '@fleetglass/runtime';
import { grants } from '../tables.ts';

/** The built-in admin roles that some enabled principal holds for the whole tenant. */
async function staffedRoles(store: WriteStore): Promise<string[]> {
  const found = await store.unscoped().query<{ name: string }>(
    'grant:read',
    grants.placement,
    (sql, visible) => sql`
      select distinct role.name from grants t
      join roles role on role.id = t.role_id and role.built_in and role.name in ('admin', 'platform-admin')
      left join principal_groups holders on holders.id = t.group_id
      join principals principal on principal.id = t.principal_id or principal.id = any(holders.member_ids)
      where ${visible} and t.scope_id is null and not principal.disabled`,
  );
  return found.map(({ name }) => name);
}

/** Runs a change that takes access away, and refuses it if it takes the last admin. Such changes go one at a time. */
export async function keepingAnAdmin<T>(store: WriteStore, change: () => Promise<T>): Promise<T> {
  await store.serialize('access');
  const before = await staffedRoles(store);
  const result = await change();
  const after = await staffedRoles(store);
  const lost = before.find((role) => !after.includes(role));
  if (lost)
    throw new ApiError('conflict', `This would leave nobody with the role ${lost}. Grant it to someone else first.`);
  return result;
}
