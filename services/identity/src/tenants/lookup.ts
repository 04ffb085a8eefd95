import type { Sql, Store } from '@fleetglass/runtime';
import { type TenantRow, tenants } from '../tables.ts';

export async function firstTenant(sql: Sql): Promise<TenantRow | undefined> {
  const [tenant] = await sql<TenantRow[]>`select * from tenants where platform`;
  return tenant;
}

/** For requests that have no credential to say which tenant is meant. Without a reference it is the first. */
export async function findTenant(
  database: { sql: Sql; storeIn(tenantId: string): Store },
  reference: string | undefined,
): Promise<TenantRow | undefined> {
  const first = await firstTenant(database.sql);
  return first && reference !== undefined ? database.storeIn(first.id).find(tenants, reference) : first;
}
