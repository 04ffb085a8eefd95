import { nodeOperations as operations } from '@fleetglass/contracts';
import { type Handler, refuseIfInUse, serveCreate, serveDelete, serveReads, serveUpdate } from '@fleetglass/runtime';
import { components } from '../components/table.ts';
import { withLocationId } from '../locations/table.ts';
import { nodes } from './table.ts';

export const nodeHandlers: Handler[] = [
  ...serveReads(operations, nodes),
  serveCreate(operations.create, nodes, withLocationId),
  serveUpdate(operations.update, nodes, withLocationId),
  serveDelete(operations.delete, nodes, async ({ id, name }, { store }) => {
    refuseIfInUse(`The node "${name}"`, [await store.usage(components, (sql) => sql`t.node_id = ${id}`)]);
  }),
];
