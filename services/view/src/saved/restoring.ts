import { ApiError, viewFeedOperations } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';

const SOURCE = 'saved views';
const RETRY_MS = 1000;

/** A new database takes back the saved views that the audit log knows. One whose name is taken by then is left out. */
export function restoreSavedViews({ background, bus, unscoped: { sql } }: ServiceContext): void {
  let isDone = false;
  background.every('restore saved views', RETRY_MS, async () => {
    isDone ||= (await sql`select from built where source = ${SOURCE}`).length > 0;
    if (isDone) return;
    const [{ began_at }] = await sql<[{ began_at: string }]>`select began_at from saved_views_epoch`;
    const pages = await Array.fromAsync(bus.pages(viewFeedOperations.savedViews, {})).catch(quietWhileStarting);
    if (!pages) return;
    // What was made in this database is its own, and may since have been deleted from it.
    const rows = JSON.stringify(pages.flat().filter(({ created_at }) => created_at < began_at));
    await sql`
      with first as (insert into built values (${SOURCE}, 0) on conflict do nothing returning 1)
      insert into saved_views select * from jsonb_populate_recordset(null::saved_views, ${rows}::text::jsonb)
      where exists (select from first) on conflict do nothing`;
  });
}

/** Services start together, so an audit service that is not there yet is no fault. */
function quietWhileStarting(error: unknown): undefined {
  if (!(error instanceof ApiError && error.code === 'unavailable')) throw error;
}
