import { componentReplica } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';
import type { Row } from '../mirror/row.ts';
import { SortedRows } from '../mirror/sorted-rows.ts';
import type { ComputedView, MirrorView } from './declaration.ts';
import { firstInOrder, type SortKey } from './ordering.ts';
import { orderingFor } from './selection.ts';
import { type Sight, settleMirror, shownRows, sightOf } from './sight.ts';

const SORT_EVERY_MS = 2000;
const FIRST_BATCH_ROWS = 64;

/** A mirror's view as a function of its caller. `sightOf` checks its permissions, since any one is enough. */
export function computedFrom({ model, background }: ServiceContext, view: MirrorView): ComputedView {
  const components = model.of(componentReplica);
  const { source, permissionOf: _, ...shape } = view;
  const ordering = orderingFor(view.columns, view.order);
  const sorted = new SortedRows(source.mirror, ordering);
  background.every(`sort ${view.name}`, SORT_EVERY_MS, async () => sorted.settle());

  /** Walks the tenant's sorted rows. Where few of those are the caller's, it turns to picking from the caller's own. */
  function* inOrder(sight: Sight, start: SortKey | undefined): Generator<Row> {
    let missesLeft = sight.ownerIds?.length ?? Infinity;
    let last: Row | undefined;
    for (last of sorted.after(sight.tenantId, start)) {
      if (sight.shows(last)) yield last;
      else if (--missesLeft < 0) break;
    }
    if (missesLeft >= 0) return;
    for (let limit = FIRST_BATCH_ROWS; last; limit *= 32) {
      const batch: Row[] = firstInOrder(
        shownRows({ view, parameters: {} }, sight),
        ordering,
        limit,
        ordering.keyOf(last),
      );
      yield* batch;
      last = batch[limit - 1];
    }
  }

  return {
    ...shape,
    permissions: [],
    isOrdered: true,
    settle: (parameters, { caller }) => settleMirror({ view, parameters }, caller, components),
    rows(parameters, { caller, page }) {
      const sight = sightOf({ view, parameters }, caller, components);
      return page ? inOrder(sight, page.after) : shownRows({ view, parameters }, sight);
    },
    watch: (signal) => source.watch(signal),
  };
}
