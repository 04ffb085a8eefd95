import { ApiError, recordStream, type SavedView, savedViewResource, viewFeedOperations } from '@fleetglass/contracts';
import { callerless, type Handler, listPage, type ServiceContext } from '@fleetglass/runtime';

const CATCH_UP_MS = 5000;

/** Saved views are the one thing in the view service's database that it cannot work out again. */
export function savedViewsHandler({ unscoped: { sql }, awaitLane }: ServiceContext): Handler {
  return callerless(viewFeedOperations.savedViews, async (input, { pageTokens }) => {
    if (!input.page_token && !(await awaitLane(recordStream, 0, CATCH_UP_MS)))
      throw new ApiError('unavailable', 'The audit log is still catching up.', { retry_after_seconds: 1 });
    // A deletion has no `after`, and so sorts before every version.
    const rows = sql`
      select * from (
        select distinct on (resource_id) resource_id as id, tenant_id, after from entries
        where resource = 'saved_view' order by resource_id, (after ->> 'version')::int desc nulls first
      ) newest where after is not null`;
    const source = { rows, fields: savedViewResource.fields, defaultOrder: 'id', key: ['id'] };
    const page = await listPage<{ tenant_id: string; after: SavedView }>(sql, source, input, pageTokens);
    return { ...page, items: page.items.map(({ tenant_id, after }) => ({ ...after, tenant_id })) };
  });
}
