import { tenantOperations as operations } from '@fleetglass/contracts';
import { type Handler, mutation, serveReads, serveUpdate } from '@fleetglass/runtime';
import { issueApiKey } from '../credentials/api-keys.ts';
import { inheritedLimits } from '../credentials/limits.ts';
import { tenants } from '../tables.ts';
import { foundTenant } from './founding.ts';

export const tenantHandlers: Handler[] = [
  ...serveReads(operations, tenants),
  mutation(operations.create, async (input, { caller, store }) => {
    const limits = inheritedLimits(caller, {});
    const tenant = await foundTenant(store, input);
    const { key } = await issueApiKey(store.unscoped(tenant.id), { ...limits, principal_id: tenant.first_admin_id });
    return { ...tenant, admin_key: key };
  }),
  serveUpdate(operations.update, tenants, (changes) => changes),
];
