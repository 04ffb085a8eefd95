import { API_KEY_PREFIX, ApiError, apiKeyOperations as operations } from '@fleetglass/contracts';
import {
  type Columns,
  type Handler,
  hashToken,
  mutation,
  randomToken,
  type ServiceContext,
  serveDelete,
  serveReads,
  type WriteStore,
} from '@fleetglass/runtime';
import { expandPermissions } from '../access/permission-lists.ts';
import { type ApiKeyRow, apiKeys, principals } from '../tables.ts';
import { removeCapabilitiesOf } from './capabilities.ts';
import { inheritedLimits } from './limits.ts';

export async function issueApiKey(
  store: WriteStore,
  columns: Columns<ApiKeyRow>,
): Promise<ApiKeyRow & { key: string }> {
  const key = randomToken(API_KEY_PREFIX);
  return { ...(await store.insert(apiKeys, { ...columns, hash: hashToken(key) })), key };
}

export function apiKeyHandlers({ grants }: ServiceContext): Handler[] {
  return [
    ...serveReads(operations, apiKeys),

    mutation(
      operations.create,
      async ({ principal: reference, label, scopes: patterns, ...wanted }, { caller, store }) => {
        const isOwn =
          reference === undefined ||
          [caller.principal.id, caller.principal.name.toLowerCase()].includes(reference.toLowerCase());
        const principal = isOwn ? caller.principal : await store.referenced(principals, 'principal', reference);
        const scopes = patterns && expandPermissions('scopes', patterns);
        if (wanted.expires_at && Date.parse(wanted.expires_at) <= Date.now())
          throw ApiError.onField('unacceptable', 'expires_at', 'is in the past');
        const usable = [...grants.holdings(principal.id)].filter(
          ([permission]) => !scopes || scopes.includes(permission),
        );
        caller.demandAll(new Map(usable), `make this key for "${principal.name}"`);
        // A scoped key must not make an unscoped one, which would gain whatever its principal is granted later.
        const inherited =
          caller.credential.permissionLimits.length > 0 ? usable.map(([permission]) => permission).sort() : null;
        return issueApiKey(store, {
          label,
          principal_id: principal.id,
          scopes: inherited ?? scopes,
          ...inheritedLimits(caller, wanted),
        });
      },
    ),

    serveDelete(operations.delete, apiKeys, (key, { store }) => removeCapabilitiesOf(store, key.id)),
  ];
}
