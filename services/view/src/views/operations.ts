import { componentReplica, fieldTypesOf, type RunInput, View, viewOperations } from '@fleetglass/contracts';
import { compileField, filterPredicate, parseFilter, parseOrder } from '@fleetglass/contracts/expressions';
import { type Call, type Handler, notFound, query, type ServiceContext, subscription } from '@fleetglass/runtime';
import type { Bookmarks } from '../live/bookmarks.ts';
import { ViewFeed } from '../live/feed.ts';
import { columnsOf, type ViewSpec } from './declaration.ts';
import { orderingOf, pageInMemory } from './ordering.ts';
import { type Selection, selectionOf } from './selection.ts';
import { shownRows, sightOf } from './sight.ts';

const viewFields = fieldTypesOf(View);

function listHandler(views: readonly ViewSpec[]): Handler {
  const described = views.map((view) => ({
    name: view.name,
    summary: view.summary,
    columns: columnsOf(view),
    parameters: ['component', ...Object.keys(view.parameters.shape)],
    permissions: [...view.permissions],
  }));
  return query(viewOperations.list, (input, { pageTokens }) => {
    const filter = compileField('invalid_filter', 'filter', () => parseFilter(input.filter ?? '', viewFields));
    const ordering = orderingOf(parseOrder(input.order_by?.trim() || 'name', viewFields), 'name');
    return pageInMemory(described.filter(filterPredicate(filter)), ordering, input, pageTokens);
  });
}

export function viewHandlers({ model }: ServiceContext, views: readonly ViewSpec[], bookmarks: Bookmarks): Handler[] {
  const components = model.of(componentReplica);
  /** Refuses a bad request before it waits for anything. */
  const prepare = async (input: RunInput, { caller }: Call): Promise<Selection & { isRebuilding: boolean }> => {
    const view = views.find(({ name }) => name === input.id.toLowerCase());
    if (!view) throw notFound('view', input.id);
    const selection = selectionOf(view, input);
    const { ownerIds } = sightOf(selection, caller, components);
    return { ...selection, ...(await view.source.settle(ownerIds?.length === 1 ? ownerIds[0] : undefined)) };
  };

  return [
    listHandler(views),
    query(viewOperations.run, async (input, call) => {
      const selection = await prepare(input, call);
      const { columns, ordering, cells, isRebuilding } = selection;
      const shown = shownRows(selection, sightOf(selection, call.caller, components));
      const { items, next_page_token } = pageInMemory(shown, ordering, input, call.pageTokens);
      return { columns, rows: items.map(cells), next_page_token, rebuilding: isRebuilding };
    }),
    subscription(
      viewOperations.watch,
      async (input, call, control) => new ViewFeed(await prepare(input, call), components, bookmarks, control),
    ),
  ];
}
