import { ApiError, type Delegation, Node, type OutputOf, Time, viewFeedOperations } from '@fleetglass/contracts';
import { delegate, type ServiceContext } from '@fleetglass/runtime';
import { z } from 'zod';
import { RUN } from '../views/computing.ts';
import { computedView, type ViewSpec } from '../views/declaration.ts';

/** A change of status is a change of the model, and needs no signal. Heartbeats and refusals announce nothing. */
const LOOK_EVERY_MS = 5000;

type Total = OutputOf<typeof viewFeedOperations.refusalTotals>['items'][number];

/** Undefined while the telemetry service is down, which is when an operator most wants the rest. */
async function refusalTotals({ bus }: ServiceContext, on_behalf: Delegation): Promise<Map<string, Total> | undefined> {
  try {
    const pages = await Array.fromAsync(bus.pages(viewFeedOperations.refusalTotals, { on_behalf }));
    return new Map(pages.flat().map((total) => [total.node_id, total]));
  } catch (error) {
    if (error instanceof ApiError && error.code === 'unavailable') return undefined;
    throw error;
  }
}

export function nodeStatusView(context: ServiceContext): ViewSpec {
  const { name, location, status, last_seen_at, agent, spooled_samples, dropped_samples, id } = Node.shape;
  return computedView({
    name: 'node-status',
    summary: 'Each node: whether it is heard from, what it carries, and what it has spooled, dropped or had refused',
    columns: z.object({
      node: name,
      location,
      status,
      last_seen_at,
      agent,
      components: z.int(),
      spooled_samples,
      dropped_samples,
      refused_samples: z.int().nullable(),
      last_refused_at: Time.nullable(),
      node_id: id,
    }),
    order: 'node',
    parameters: z.strictObject({}),
    permissions: ['node:read'],
    async rows(_, { caller }) {
      const on_behalf = delegate(context, caller, RUN, ['node:read', 'refusal:read']);
      const [pages, totals] = await Promise.all([
        Array.fromAsync(context.bus.pages(viewFeedOperations.nodes, { on_behalf })),
        refusalTotals(context, on_behalf),
      ]);
      const [ofComponents, ofRefusals] = [caller.scope(RUN, 'component:read'), caller.scope(RUN, 'refusal:read')];
      return pages.flat().map((node) => {
        const carried = context.fleet.componentsOf(node.id);
        const total = totals?.get(node.id);
        return {
          ...node,
          rowKey: node.id,
          node: node.name,
          node_id: node.id,
          components: ofComponents.isWholeTenant
            ? carried.size
            : [...carried].filter((component) => ofComponents.allows({ component_id: component.id })).length,
          refused_samples: totals && ofRefusals.allows({ node_id: node.id }) ? (total?.samples ?? 0) : null,
          last_refused_at: total?.last_refused_at ?? null,
        };
      });
    },
    watch(signal) {
      const timer = setInterval(signal, LOOK_EVERY_MS);
      return () => clearInterval(timer);
    },
  });
}
