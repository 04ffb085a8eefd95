import { ApiError, provisioningTokenOperations as operations, PROVISIONING_TOKEN_PREFIX } from '@fleetglass/contracts';
import { type Handler, hashToken, mutation, randomToken, serveDelete, serveReads } from '@fleetglass/runtime';
import { locations } from '../locations/table.ts';
import { nodes } from '../nodes/table.ts';
import { provisioningTokens } from './table.ts';

const DEFAULT_LIFE_MS = 7 * 86_400_000;

export const provisioningTokenHandlers: Handler[] = [
  ...serveReads(operations, provisioningTokens),
  mutation(operations.create, async ({ location, node, expires_at, ...fields }, { caller, store }) => {
    const { id: location_id } = await store.referenced(locations, 'location', location);
    caller.demand('component:create', { location_id });
    if (expires_at && Date.parse(expires_at) <= Date.now())
      throw ApiError.onField('unacceptable', 'expires_at', 'is in the past');
    const token = randomToken(PROVISIONING_TOKEN_PREFIX);
    const row = await store.insert(provisioningTokens, {
      ...fields,
      location_id,
      node_id: node ? (await store.referenced(nodes, 'node', node)).id : null,
      expires_at: expires_at ?? new Date(Date.now() + DEFAULT_LIFE_MS).toISOString(),
      hash: hashToken(token),
    });
    return { ...row, token };
  }),
  serveDelete(operations.delete, provisioningTokens),
];
