import { ApiError, componentReplica, fieldTypesOf, type RunInput, View, viewOperations } from '@fleetglass/contracts';
import { compileField, filterPredicate, parseFilter, parseOrder } from '@fleetglass/contracts/expressions';
import { type Call, type Handler, notFound, query, type ServiceContext, subscription } from '@fleetglass/runtime';
import { countAccessChanges } from '../live/access-changes.ts';
import type { Bookmarks } from '../live/bookmarks.ts';
import { ComputedFeed } from '../live/computed-feed.ts';
import { ViewFeed } from '../live/feed.ts';
import { admit, computedRows } from './computing.ts';
import { columnsOf, type ViewSpec } from './declaration.ts';
import { orderingOf, pageInMemory } from './ordering.ts';
import { describeParameters } from './parameters.ts';
import { selectionOf } from './selection.ts';
import { asComputed, settleMirror } from './sight.ts';

const viewFields = fieldTypesOf(View);

function listHandler(views: readonly ViewSpec[]): Handler {
  const described = views.map((view) => ({
    name: view.name,
    summary: view.summary,
    columns: columnsOf(view),
    parameters: Object.keys(view.parameters.shape),
    parameter_types: describeParameters(view.parameters),
    permissions: [...view.permissions],
    live: 'source' in view || view.watch !== undefined,
  }));
  return query(viewOperations.list, (input, { pageTokens }) => {
    const filter = compileField('invalid_filter', 'filter', () => parseFilter(input.filter ?? '', viewFields));
    const ordering = orderingOf(parseOrder(input.order_by?.trim() || 'name', viewFields), 'name');
    return pageInMemory(described.filter(filterPredicate(filter)), ordering, input, pageTokens);
  });
}

export function viewHandlers(context: ServiceContext, views: readonly ViewSpec[], bookmarks: Bookmarks): Handler[] {
  const components = context.model.of(componentReplica);
  const accessChanges = countAccessChanges(context);
  const find = async ({ id }: RunInput, _: Call): Promise<ViewSpec> => {
    const view = views.find(({ name }) => name === id.toLowerCase());
    if (!view) throw notFound('view', id);
    return view;
  };

  return [
    listHandler(views),
    query(viewOperations.run, async (input, request) => {
      const view = asComputed(await find(input, request), components);
      const selection = selectionOf(view, input);
      const call = admit(view, request);
      const settled = await view.settle?.(selection.parameters, call);
      const rows = await computedRows(selection, call);
      const isOrdered = view.isOrdered && selection.isDefaultOrder;
      const { items, next_page_token } = pageInMemory(rows, selection.ordering, input, call.pageTokens, isOrdered);
      const { columns, cells } = selection;
      return { columns, rows: items.map(cells), next_page_token, rebuilding: settled?.isRebuilding ?? false };
    }),
    subscription(viewOperations.watch, async (input, request, control) => {
      const view = await find(input, request);
      if ('source' in view) {
        const selection = selectionOf(view, input);
        await settleMirror(selection, request.caller, components);
        return new ViewFeed(selection, components, bookmarks, control);
      }
      const selection = selectionOf(view, input);
      const call = admit(view, request);
      if (!view.watch) throw ApiError.onField('invalid_input', 'id', 'is not a live view. Run it instead');
      await view.settle?.(selection.parameters, call);
      return new ComputedFeed(selection, call, accessChanges, control);
    }),
  ];
}
