import { componentOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  mergePatch,
  mutation,
  query,
  refuseIfInUse,
  type ServiceContext,
  type Store,
  serveDelete,
  serveUpdate,
  type WriteCall,
} from '@fleetglass/runtime';
import { groups } from '../groups/table.ts';
import { withLocationId } from '../locations/table.ts';
import { nodes } from '../nodes/table.ts';
import { withSettings } from '../settings/columns.ts';
import { grantUsage } from '../settings/grant-usage.ts';
import { refuseWidening } from '../settings/widening.ts';
import { systems } from '../systems/table.ts';
import { bind, demandInputs, demandSecrets } from './binding.ts';
import { admitDesired, checkDesired, newlyDesired } from './desired.ts';
import { listComponents, withFacts } from './listing.ts';
import { type ComponentRow, components } from './table.ts';

async function nodeId(store: Store, node: string | null | undefined): Promise<string | null | undefined> {
  return typeof node === 'string' ? (await store.referenced(nodes, 'node', node)).id : node;
}

export function componentHandlers(context: ServiceContext): Handler[] {
  const { fleet } = context;
  const finish = (component: ComponentRow, call: WriteCall): ComponentRow => {
    refuseWidening(context, call.caller, { component });
    return withFacts(fleet, component, call);
  };

  return [
    query(operations.get, async ({ id }, call) => withFacts(fleet, await call.store.get(components, id), call)),
    query(operations.list, async (input, call) => {
      const page = await listComponents(fleet, input, call);
      return { ...page, items: page.items.map((row) => withFacts(fleet, row, call)) };
    }),

    mutation(operations.create, async ({ node, type, inputs, ...fields }, call) => {
      const bound = await bind(call.store, type, inputs);
      const columns = await withLocationId(await withSettings(fields, call.store), call);
      const component = await call.store.insert(components, {
        ...columns,
        ...bound.binding,
        node_id: await nodeId(call.store, node),
      });
      demandInputs(fleet, component, bound);
      await admitDesired(call, component, component.desired);
      return finish(component, call);
    }),

    serveUpdate(
      operations.update,
      components,
      async ({ node, desired: patch, ...fields }, call, before) => {
        const desired = patch && mergePatch('desired', before.desired, patch);
        if (desired) await admitDesired(call, before, newlyDesired(before, desired));
        // Naming the node that it already has needs no right to read that node.
        const node_id = node === before.node ? undefined : await nodeId(call.store, node);
        if (node_id && node_id !== before.node_id)
          // One that it inherits is shared with whoever operates there.
          await demandSecrets(
            call,
            Object.values({ ...before.secret_ids, ...before.secret_inputs }),
            'Moving it to another node',
          );
        return {
          ...(await withLocationId(await withSettings(fields, call.store, before), call, before)),
          node_id,
          desired,
        };
      },
      finish,
    ),

    mutation(operations.apply, async ({ id, type, inputs }, call) => {
      const before = await call.store.target(components, id);
      const bound = await bind(call.store, type, inputs);
      const component = await call.store.update(components, before, bound.binding);
      demandInputs(fleet, component, bound);
      await checkDesired(call, component, component.desired);
      return finish(component, call);
    }),

    serveDelete(operations.delete, components, async ({ id, name }, { store }) => {
      refuseIfInUse(`The component "${name}"`, [
        await store.usage(systems, (sql) => sql`t.member_ids @> array[${id}::uuid]`),
        await store.usage(groups, (sql) => sql`t.member_ids @> array[${id}::uuid]`),
        grantUsage(context, id),
      ]);
    }),
  ];
}
