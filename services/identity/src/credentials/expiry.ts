import type { ServiceContext } from '@fleetglass/runtime';
import { capabilities, sessions } from '../tables.ts';

/** Expired credentials fail anyway. This only keeps them from piling up. Expired API keys stay, to be seen. */
export async function removeExpired({ unscoped }: ServiceContext): Promise<void> {
  const tenants = await unscoped.sql<{ tenant_id: string }[]>`
    select tenant_id from sessions where expires_at < now() union select tenant_id from capabilities where expires_at < now()`;
  for (const { tenant_id } of tenants) {
    await unscoped.transact({ operation: 'identity.expire' }, async (transaction) => {
      await transaction.storeIn(tenant_id).removeAll(capabilities, (sql) => sql`t.expires_at < now()`);
      await transaction.storeIn(tenant_id).removeAll(sessions, (sql) => sql`t.expires_at < now()`);
    });
  }
}
