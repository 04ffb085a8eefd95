import { hash } from 'node:crypto';
import type { ViewEvent } from '@fleetglass/contracts';
import type { LiveEvent } from '@fleetglass/contracts/bus';
import type { Call, Feed, FeedControl } from '@fleetglass/runtime';
import { admit, computedRows } from '../views/computing.ts';
import type { ComputedView, ViewCall } from '../views/declaration.ts';
import { firstInOrder } from '../views/ordering.ts';
import type { Selection } from '../views/selection.ts';
import { NO_BOOKMARK } from './bookmarks.ts';
import { type Delta, MAX_EVENT_BYTES, MAX_EVENT_ROWS } from './pass.ts';

const MIN_REST_MS = 200;
/** A subscriber to a costly view rests this many times as long as the view took. */
const REST_FACTOR = 4;

/** A row to send, or with no `row`, a key to remove. */
interface Difference {
  key: string;
  row?: { cells: unknown[]; digest: string; bytes: number };
}

/** One subscriber to a computed view: a digest of each row that it holds, against which the view is compared. */
export class ComputedFeed implements Feed<ViewEvent> {
  readonly #selection: Selection<ComputedView>;
  readonly #accessChanges: () => number;
  readonly #control: FeedControl;
  readonly #stopWatching: (() => void) | undefined;
  readonly #held = new Map<string, string>();
  /** What did not fit the last event, next one last. It is good only while access stays as it was. */
  #unsent: Difference[] = [];
  #computedAt = -1;
  #isSignalled = false;
  #isSnapshot = true;
  #restUntilMs = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(selection: Selection<ComputedView>, call: ViewCall, accessChanges: () => number, control: FeedControl) {
    this.#selection = selection;
    this.#accessChanges = accessChanges;
    this.#control = control;
    const signal = (): void => {
      if (!this.#isSignalled) control.wake();
      this.#isSignalled = true;
    };
    this.#stopWatching = selection.view.watch?.(signal, selection.parameters, call);
  }

  async read(request: Call): Promise<LiveEvent<ViewEvent>[]> {
    const call = admit(this.#selection.view, request);
    if (this.#computedAt !== this.#accessChanges() || (this.#isSignalled && this.#unsent.length === 0)) {
      clearTimeout(this.#timer);
      const restMs = this.#restUntilMs - performance.now();
      if (restMs > 0) {
        this.#timer = setTimeout(() => this.#control.wake(), restMs);
        return [];
      }
      await this.#compare(call);
    }
    const first = this.#held.size === 0;
    const { removed, ...delta } = this.#take();
    if (!this.#isSnapshot) {
      const isEmpty = delta.rows.length + removed.length === 0;
      return isEmpty ? [] : [{ event: 'change', id: NO_BOOKMARK, data: { removed, ...delta } }];
    }
    this.#isSnapshot = this.#unsent.length > 0;
    const data = { columns: this.#selection.columns, first, last: !this.#isSnapshot, ...delta };
    return [{ event: 'snapshot', id: NO_BOOKMARK, data }];
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#stopWatching?.();
  }

  async #compare(call: ViewCall): Promise<void> {
    const startedMs = performance.now();
    [this.#computedAt, this.#isSignalled] = [this.#accessChanges(), false];
    const found = await computedRows(this.#selection, call);
    const rows = this.#isSnapshot ? firstInOrder(found, this.#selection.ordering, Infinity) : [...found];
    const gone = new Set(this.#held.keys());
    for (const { rowKey } of rows) gone.delete(rowKey);
    // A snapshot cannot remove a row, so it begins again.
    if (this.#isSnapshot && gone.size > 0) for (const keys of [gone, this.#held]) keys.clear();

    const differences: Difference[] = Array.from(gone, (key) => ({ key }));
    for (const row of rows) {
      const cells = this.#selection.cells(row);
      const json = JSON.stringify(cells);
      const digest = hash('sha1', json, 'base64');
      if (this.#held.get(row.rowKey) !== digest)
        differences.push({ key: row.rowKey, row: { cells, digest, bytes: Buffer.byteLength(json) } });
    }
    this.#unsent = differences.reverse();
    const nowMs = performance.now();
    this.#restUntilMs = nowMs + Math.max(MIN_REST_MS, REST_FACTOR * (nowMs - startedMs));
  }

  #take(): Delta {
    const delta: Delta = { rows: [], keys: [], removed: [] };
    for (let bytes = 0; bytes < MAX_EVENT_BYTES && delta.rows.length < MAX_EVENT_ROWS; ) {
      const next = this.#unsent.pop();
      if (!next) break;
      const { key, row } = next;
      bytes += Buffer.byteLength(key) + 4 + (row?.bytes ?? 0);
      if (row) {
        this.#held.set(key, row.digest);
        delta.rows.push(row.cells);
        delta.keys.push(key);
      } else {
        this.#held.delete(key);
        delta.removed.push(key);
      }
    }
    return delta;
  }
}
