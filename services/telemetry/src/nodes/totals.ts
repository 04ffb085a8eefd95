import { fieldTypesOf, type OutputOf, viewFeedOperations } from '@fleetglass/contracts';
import { type Handler, onBehalf, type ServiceContext } from '@fleetglass/runtime';

const { refusalTotals } = viewFeedOperations;
const fields = fieldTypesOf(refusalTotals.output.shape.items.element);

export function refusalTotalsHandler(context: ServiceContext): Handler {
  return onBehalf(context, refusalTotals, (input, { store, pageTokens }) =>
    store.listQuery<OutputOf<typeof refusalTotals>['items'][number]>(
      'refusal:read',
      { readable: (sql, scope) => sql`t.node_id = any(${scope.nodeIds()}::uuid[])` },
      (sql, visible) => ({
        rows: sql`
          select node_id, sum(count)::float8 as samples, max(last_seen_at) as last_refused_at
          from refusals t where ${visible} group by node_id`,
        fields,
        defaultOrder: 'node_id',
        key: ['node_id'],
      }),
      input,
      pageTokens,
    ),
  );
}
