import {
  type Candidate,
  candidateResource,
  type ListInput,
  nodeReplica,
  admissionOperations as operations,
  type Page,
  type Refusal,
  type Resource,
  refusalResource,
} from '@fleetglass/contracts';
import { type Call, type Handler, type Model, query, type ServiceContext } from '@fleetglass/runtime';
import { forgetAdopted } from './store.ts';
import type { Node } from './tally.ts';

/** Both lists are read where their node is. */
function nodesInScope(model: Model, { name }: Resource, { caller }: Call): Node[] {
  const scope = caller.scope(`${name}:read`);
  return [...model.of(nodeReplica).values()].filter(
    ({ tenant_id, location_id }) => tenant_id === caller.tenantId && scope.allows({ location_id }),
  );
}

function listOf<Row extends object>(
  { name, fields, order }: Resource,
  key: string,
  nodes: Node[],
  input: ListInput,
  { store, pageTokens }: Call,
): Promise<Page<Row>> {
  const [ids, names] = [nodes.map((node) => node.id), nodes.map((node) => node.name)];
  return store.listQuery<Row>(
    `${name}:read`,
    { readable: (sql) => sql`t.node_id = any(${ids}::uuid[])` },
    (sql, visible) => ({
      rows: sql`
        select t.*, node.name collate "C" as node from ${sql(`${name}s`)} t
        join unnest(${ids}::uuid[], ${names}::text[]) as node (id, name) on node.id = t.node_id where ${visible}`,
      fields,
      defaultOrder: order,
      key: ['node', key],
    }),
    input,
    pageTokens,
  );
}

export function nodeReportHandlers(context: ServiceContext): Handler[] {
  return [
    query(operations.refusals, (input, call) =>
      listOf<Refusal>(refusalResource, 'reason', nodesInScope(context.model, refusalResource, call), input, call),
    ),
    query(operations.candidates, async (input, call) => {
      const nodes = nodesInScope(context.model, candidateResource, call);
      if (!input.page_token)
        await forgetAdopted(
          context,
          nodes.map(({ id }) => id),
        );
      return listOf<Candidate>(candidateResource, 'name', nodes, input, call);
    }),
  ];
}
