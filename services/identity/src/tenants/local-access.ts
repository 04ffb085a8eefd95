import { localOperations as operations } from '@fleetglass/contracts';
import {
  callerless,
  causeOf,
  type Handler,
  hashToken,
  notFound,
  type ServiceContext,
  type Transaction,
  type WriteStore,
} from '@fleetglass/runtime';
import { issueApiKey } from '../credentials/api-keys.ts';
import { issueLink } from '../passwords/links.ts';
import type { Throttle } from '../passwords/throttle.ts';
import { apiKeys, type PrincipalRow, principals, type TenantRow } from '../tables.ts';
import { ensureGrant, FIRST_ADMIN } from './founding.ts';
import { findTenant } from './lookup.ts';

async function tenantOf(transaction: Transaction, reference: string | undefined): Promise<TenantRow> {
  const tenant = await findTenant(transaction, reference);
  if (!tenant) throw notFound('tenant', reference ?? 'default');
  return tenant;
}

/** Makes the principal a working admin again. A first admin who was deleted is created anew. */
async function restoreAdmin(
  store: WriteStore,
  tenant: TenantRow,
  reference: string | undefined,
): Promise<PrincipalRow> {
  const { id } =
    reference === undefined
      ? ((await store.find(principals, tenant.first_admin_id)) ??
        (await store.find(principals, FIRST_ADMIN)) ??
        (await store.insert(principals, { id: tenant.first_admin_id, name: FIRST_ADMIN, kind: 'human' })))
      : await store.get(principals, reference);
  await ensureGrant(store, id, 'admin');
  if (tenant.platform && id === tenant.first_admin_id) await ensureGrant(store, id, 'platform-admin');
  return store.update(principals, await store.target(principals, id), { disabled: false });
}

export function localAccessHandlers({ unscoped }: ServiceContext, throttle: Throttle): Handler[] {
  return [
    callerless(operations.key, ({ key }, request) =>
      unscoped.transact(causeOf(request), async (transaction) => {
        const { id: tenant_id, first_admin_id } = await tenantOf(transaction, undefined);
        const store = transaction.storeIn(tenant_id);
        const admin = await store.find(principals, first_admin_id);
        if (!admin || admin.disabled) return { tenant_id, key: null };
        const [standing] = await store.select(apiKeys, (sql) => sql`t.hash = ${hashToken(key ?? '')}`);
        if (key && standing) return { tenant_id, key };
        const issued = await issueApiKey(store, {
          principal_id: admin.id,
          source: 'launcher',
          label: 'connection.json',
        });
        return { tenant_id, key: issued.key };
      }),
    ),

    callerless(operations.link, (input, request) =>
      unscoped.transact(causeOf(request), async (transaction) => {
        const tenant = await tenantOf(transaction, input.tenant);
        const store = transaction.storeIn(tenant.id);
        if (input.recover) {
          const admin = await restoreAdmin(store, tenant, input.principal);
          await throttle.clear(admin.id);
          return { principal: admin.name, path: (await issueLink(store, admin, true)).path };
        }
        const admin = await store.find(principals, input.principal ?? tenant.first_admin_id);
        if (!admin || admin.has_password || admin.disabled) return { principal: admin?.name ?? null, path: null };
        return { principal: admin.name, path: (await issueLink(store, admin, false)).path };
      }),
    ),
  ];
}
