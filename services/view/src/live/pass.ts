import type { ViewEvent } from '@fleetglass/contracts';
import type { Row } from '../mirror/row.ts';
import type { Selection } from '../views/selection.ts';
import type { Sight } from '../views/sight.ts';
import type { RowSet } from './row-set.ts';

/** One row more can add a few tens of kB, and the reply stays under 900 kB. */
export const MAX_EVENT_BYTES = 700_000;
export const MAX_EVENT_ROWS = 2000;

export type Delta = Required<Pick<ViewEvent, 'rows' | 'keys' | 'removed'>>;

/** One walk over the rows that may differ from what a subscriber holds. It can take several events. */
export interface Pass {
  kind: 'snapshot' | 'change';
  candidates: Iterator<Row>;
  /** Whether the subscriber's copy of the row, if it has one, is out of date. */
  isChanged(row: Row): boolean;
}

/** Takes the pass one event further, judging each row by the sight as it is now, and notes what is sent in `held`. */
export function advance(pass: Pass, selection: Selection, sight: Sight, held: RowSet): Delta & { isDone: boolean } {
  const delta: Delta = { rows: [], keys: [], removed: [] };
  for (let bytes = 0; bytes < MAX_EVENT_BYTES && delta.rows.length < MAX_EVENT_ROWS; ) {
    const next = pass.candidates.next();
    if (next.done) return { ...delta, isDone: true };
    const row = next.value;
    const isShown = sight.shows(row);
    if (isShown === held.has(row) && !(isShown && pass.isChanged(row))) continue;
    held.set(row, isShown);
    bytes += row.rowKey.length + 4;
    if (!isShown) delta.removed.push(row.rowKey);
    else {
      const cells = selection.cells(row);
      bytes += Buffer.byteLength(JSON.stringify(cells));
      delta.rows.push(cells);
      delta.keys.push(row.rowKey);
    }
  }
  return { ...delta, isDone: false };
}
