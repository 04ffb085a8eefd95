import { ApiError, MAX_LOCATION_DEPTH } from '@fleetglass/contracts';
import type { WriteStore } from '@fleetglass/runtime';
import { locations } from './table.ts';

/**
 * Two moves that are each fine can make a loop together, so they take turns. Take this before any location's row:
 * its holder needs the new parent's.
 */
export function lockTree(store: WriteStore): Promise<void> {
  return store.serialize('location tree');
}

/** Refuses a parent that would make a loop or too deep a tree. `id` is null for a new location. */
export async function checkNesting(store: WriteStore, id: string | null, parentId: string): Promise<void> {
  await lockTree(store);
  const [found] = await store.unscoped().query<{ loops: boolean; depth: number }>(
    'location:read',
    locations.placement,
    (sql, visible) => sql`
      with recursive above as (
        select t.id, t.parent_id from locations t where ${visible} and t.id = ${parentId}
        union all select l.id, l.parent_id from locations l join above on l.id = above.parent_id
      ), below as (
        select ${id}::uuid as id, 1 as level
        union all select l.id, level + 1 from locations l join below on l.parent_id = below.id
      )
      select exists (select from above where id = ${id}) as loops,
             (select count(*) from above) + (select max(level) from below) as depth`,
  );
  if (found?.loops) throw ApiError.onField('unacceptable', 'parent', 'a location cannot be put inside itself');
  if (found && found.depth > MAX_LOCATION_DEPTH) {
    throw ApiError.onField('unacceptable', 'parent', `locations can be nested at most ${MAX_LOCATION_DEPTH} deep`);
  }
}
