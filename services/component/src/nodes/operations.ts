import { ApiError, nodeOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  mutation,
  refuseIfInUse,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type WriteStore,
} from '@fleetglass/runtime';
import { components } from '../components/table.ts';
import { withLocationId } from '../locations/table.ts';
import { provisioningTokens } from '../provisioning/table.ts';
import type { AccountKeeper } from './accounts/keeper.ts';
import { type NodeRow, nodes } from './table.ts';

export function nodeHandlers(keeper: AccountKeeper | undefined): Handler[] {
  const disconnect = ({ token }: NodeRow, store: WriteStore): void => {
    if (!token || !keeper) return;
    store.afterCommit(() =>
      keeper.settle(token).catch((cause: unknown) => {
        const detail = 'The change is saved. The node is disconnected as soon as the NATS server takes it.';
        throw new ApiError('unavailable', detail, { retry_after_seconds: 1 }, { cause });
      }),
    );
  };
  return [
    ...serveReads(operations, nodes),
    serveCreate(operations.create, nodes, withLocationId),
    serveUpdate(operations.update, nodes, withLocationId),
    mutation(operations.revoke, async ({ id }, { store }) => {
      const node = await store.target(nodes, id);
      disconnect(node, store);
      const revoked_at = node.revoked_at ?? new Date().toISOString();
      return store.update(nodes, node, { status: 'revoked', revoked_at, signers: [] }, 'revoked');
    }),
    serveDelete(operations.delete, nodes, async (node, { store }) => {
      const placed = await store.usage(components, (sql) => sql`t.node_id = ${node.id}`);
      refuseIfInUse(`The node "${node.name}"`, [placed]);
      await store.unscoped().removeAll(provisioningTokens, (sql) => sql`t.node_id = ${node.id}`);
      disconnect(node, store);
    }),
  ];
}
