import { lockForTransaction, newId, type ServiceContext } from '@fleetglass/runtime';
import { type DeploymentToken, syncDeploymentTokens } from '../credentials/deployment-tokens.ts';
import { ensureSigningKey, type Signer } from '../sessions/signing.ts';
import { tenants } from '../tables.ts';
import { foundTenant, syncBuiltInRoles } from './founding.ts';
import { firstTenant } from './lookup.ts';

/** Runs at every start, and changes only what is missing or outdated. Copies that start together take turns. */
export function bootstrap(
  { unscoped, vault }: ServiceContext,
  firstTenantId: string | undefined,
  tokens: readonly DeploymentToken[],
): Promise<Signer> {
  return unscoped.transact({ operation: 'identity.start' }, async (transaction) => {
    await lockForTransaction(transaction.sql, 'bootstrap');
    const existing = await firstTenant(transaction.sql);
    const id = existing?.id ?? firstTenantId ?? newId();
    const store = transaction.storeIn(id);
    if (!existing) await foundTenant(store, { id, name: 'default', platform: true });
    for (const tenant of await store.select(tenants, (sql) => sql`true`))
      await syncBuiltInRoles(store.unscoped(tenant.id), tenant);
    await syncDeploymentTokens(store, tokens);
    return ensureSigningKey(store, vault);
  });
}
