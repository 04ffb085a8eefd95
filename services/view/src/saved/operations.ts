import { ApiError, savedViewOperations as operations } from '@fleetglass/contracts';
import { type Handler, serveCreate, serveDelete, serveReads, serveUpdate, type WriteCall } from '@fleetglass/runtime';
import type { Registry } from '../views/registry.ts';
import { checkSavedView } from './checking.ts';
import { type SavedViewRow, savedViews } from './table.ts';

/** Listing views describes every one. */
const MAX_SAVED_VIEWS = 1000;

export function savedViewHandlers(registry: Registry): Handler[] {
  const check = (row: SavedViewRow): SavedViewRow => {
    if (registry.builtIn(row.name)) throw ApiError.onField('name_taken', 'name', 'is that of a built-in view');
    checkSavedView(row, registry.sourceOf(row).computed);
    return row;
  };
  const checkNew = async (row: SavedViewRow, { store }: WriteCall): Promise<SavedViewRow> => {
    const { count } = await store.usage(savedViews, (sql) => sql`true`);
    if (count > MAX_SAVED_VIEWS)
      throw new ApiError('unacceptable', `A tenant has at most ${MAX_SAVED_VIEWS} saved views.`);
    return check(row);
  };
  return [
    ...serveReads(operations, savedViews),
    serveCreate(operations.create, savedViews, (input) => input, checkNew),
    serveUpdate(operations.update, savedViews, (changes) => changes, check),
    serveDelete(operations.delete, savedViews),
  ];
}
