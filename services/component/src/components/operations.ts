import { componentOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  mutation,
  type Store,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
} from '@fleetglass/runtime';
import { withLocationId } from '../locations/table.ts';
import { nodes } from '../nodes/table.ts';
import { bind, demandSecretsOf } from './binding.ts';
import { components } from './table.ts';

async function nodeId(store: Store, node: string | null | undefined): Promise<string | null | undefined> {
  return typeof node === 'string' ? (await store.referenced(nodes, 'node', node)).id : node;
}

export const componentHandlers: Handler[] = [
  ...serveReads(operations, components),
  serveCreate(operations.create, components, async ({ node, type, inputs, ...fields }, call) => ({
    ...(await withLocationId(fields, call)),
    ...(await bind(call.store, type, inputs)),
    node_id: await nodeId(call.store, node),
  })),
  serveUpdate(operations.update, components, async ({ node, ...fields }, call, before) => {
    // Naming the node that it already has needs no right to read that node.
    const node_id = node === before.node ? undefined : await nodeId(call.store, node);
    if (node_id && node_id !== before.node_id) await demandSecretsOf(call, [before], 'Moving it to another node');
    return { ...(await withLocationId(fields, call)), node_id };
  }),
  mutation(operations.apply, async ({ id, type, inputs }, { store }) => {
    const component = await store.target(components, id);
    return store.update(components, component, await bind(store, type, inputs));
  }),
  serveDelete(operations.delete, components),
];
