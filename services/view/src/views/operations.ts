import { ApiError, componentReplica, viewOperations } from '@fleetglass/contracts';
import { type Handler, query, type ServiceContext, subscription } from '@fleetglass/runtime';
import { countAccessChanges } from '../live/access-changes.ts';
import type { Bookmarks } from '../live/bookmarks.ts';
import { ComputedFeed } from '../live/computed-feed.ts';
import { ViewFeed } from '../live/feed.ts';
import { savedViewHandlers } from '../saved/operations.ts';
import { admit, computedRows } from './computing.ts';
import type { ViewSpec } from './declaration.ts';
import { listHandler } from './listing.ts';
import { pageInMemory, type SortKey } from './ordering.ts';
import { Registry } from './registry.ts';
import { selectionOf } from './selection.ts';
import { settleMirror } from './sight.ts';

export function viewHandlers(context: ServiceContext, views: readonly ViewSpec[], bookmarks: Bookmarks): Handler[] {
  const components = context.model.of(componentReplica);
  const accessChanges = countAccessChanges(context);
  const registry = new Registry(context, views);

  return [
    ...savedViewHandlers(registry),
    listHandler((tenantId) => registry.describe(tenantId)),
    query(viewOperations.run, async (input, request) => {
      const view = await registry.find(request.caller.tenantId, input.id);
      const selection = selectionOf(view, input);
      const isOrdered = view.isOrdered && selection.isDefaultOrder;
      const page = isOrdered ? { after: request.pageTokens.read<SortKey>(input.page_token) } : undefined;
      const call = { ...admit(view, request), page };
      const settled = await view.settle?.(selection.parameters, call);
      const rows = await computedRows(selection, call);
      const { items, next_page_token } = pageInMemory(rows, selection.ordering, input, call.pageTokens, isOrdered);
      const { columns, cells } = selection;
      return { columns, rows: items.map(cells), next_page_token, rebuilding: settled?.isRebuilding ?? false };
    }),
    subscription(viewOperations.watch, async (input, request, control) => {
      const declared = registry.builtIn(input.id)?.declared;
      if (declared && 'source' in declared) {
        const selection = selectionOf(declared, input);
        await settleMirror(selection, request.caller, components);
        return new ViewFeed(selection, components, bookmarks, control);
      }
      const view = await registry.find(request.caller.tenantId, input.id);
      const selection = selectionOf(view, input);
      const call = admit(view, request);
      if (!view.watch) throw ApiError.onField('invalid_input', 'id', 'is not a live view. Run it instead');
      await view.settle?.(selection.parameters, call);
      return new ComputedFeed(selection, call, accessChanges, control);
    }),
  ];
}
