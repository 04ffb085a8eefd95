import { ApiError, durationMs, locationReplica, capabilityOperations as operations } from '@fleetglass/contracts';
import { type Caveat, mintCapability } from '@fleetglass/contracts/capabilities';
import {
  capabilityRootKey,
  type Handler,
  mutation,
  readable,
  type ServiceContext,
  serveDelete,
  serveReads,
  type WriteStore,
} from '@fleetglass/runtime';
import { expandPermissions } from '../access/permission-lists.ts';
import { capabilities } from '../tables.ts';
import { refuseCapability } from './limits.ts';

const DEFAULT_TTL = '24h';

export async function removeCapabilitiesOf(store: WriteStore, parentId: string): Promise<void> {
  await store.unscoped().removeAll(capabilities, (sql) => sql`t.parent_id = ${parentId}`);
}

export function capabilityHandlers({ model, vault }: ServiceContext): Handler[] {
  return [
    ...serveReads(operations, capabilities, (row) => ({
      ...row,
      location: model.of(locationReplica).get(row.location_id)?.name ?? row.location,
    })),

    mutation(operations.create, async ({ label, ttl = DEFAULT_TTL, ...limits }, { caller, store }) => {
      refuseCapability(caller);
      if (durationMs(ttl) === 0) throw ApiError.onField('unacceptable', 'ttl', 'must be longer than nothing');
      const permissions = limits.permissions && expandPermissions('permissions', limits.permissions);
      const location =
        typeof limits.location === 'string'
          ? readable(model, caller, 'location', 'location', limits.location)
          : undefined;
      const { id: parent_id, expiresAt } = caller.credential;
      const expires_at = new Date(
        Math.min(Date.now() + durationMs(ttl), expiresAt ? Date.parse(expiresAt) : Infinity),
      ).toISOString();
      const capability = await store.insert(capabilities, {
        label,
        principal_id: caller.principal.id,
        parent_id,
        permissions,
        location_id: location?.id,
        location: location?.name,
        expires_at,
      });
      const caveats: Caveat[] = [{ expires: expires_at }];
      if (permissions) caveats.push({ permissions });
      if (location) caveats.push({ location: location.id });
      return { ...capability, token: mintCapability(capability.id, capabilityRootKey(vault, capability.id), caveats) };
    }),

    serveDelete(operations.delete, capabilities),
  ];
}
