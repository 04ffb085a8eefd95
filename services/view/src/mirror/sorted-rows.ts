import type { Ordering, SortKey } from '../views/ordering.ts';
import type { Mirror } from './mirror.ts';
import type { Row } from './row.ts';

/** Beyond this many moves, one merge costs less than a splice for each. */
const MAX_SPLICES = 200;

interface Entry {
  row: Row;
  /** As it was when the row was placed. */
  key: SortKey;
}

/** A mirror's rows in one order, for each tenant. A new value moves nothing, so a busy series costs nothing here. */
export class SortedRows {
  readonly #ordering: Ordering;
  readonly #tenants = new Map<string, Entry[]>();
  readonly #entries = new Map<Row, Entry>();
  readonly #moved: Set<Row>;

  constructor(mirror: Mirror, ordering: Ordering) {
    this.#ordering = ordering;
    this.#moved = new Set(mirror.all());
    mirror.onMove = (row) => void this.#moved.add(row);
  }

  /** It must be walked with no pause. */
  *after(tenantId: string, key: SortKey | undefined): Generator<Row> {
    this.settle();
    const entries = this.#tenants.get(tenantId) ?? [];
    for (let at = key ? this.#countUpTo(entries, key) : 0; at < entries.length; at++) {
      const entry = entries[at];
      if (entry) yield entry.row;
    }
  }

  /** Puts the rows that have moved in their places. */
  settle(): void {
    for (const [tenantId, rows] of Map.groupBy(this.#moved, (row) => row.tenantId)) {
      const entries = this.#tenants.get(tenantId) ?? [];
      const old = rows.flatMap((row) => this.#entries.get(row) ?? []);
      const fresh = rows.filter((row) => !row.isGone).map((row) => ({ row, key: this.#ordering.keyOf(row) }));
      for (const { row } of old) this.#entries.delete(row);
      for (const entry of fresh) this.#entries.set(entry.row, entry);
      if (rows.length > MAX_SPLICES) {
        const merged = entries.filter(({ row }) => !this.#moved.has(row)).concat(fresh);
        this.#tenants.set(
          tenantId,
          merged.sort((left, right) => this.#ordering.compare(left.key, right.key)),
        );
        continue;
      }
      for (const { key } of old) entries.splice(this.#countUpTo(entries, key) - 1, 1);
      for (const entry of fresh) entries.splice(this.#countUpTo(entries, entry.key), 0, entry);
      this.#tenants.set(tenantId, entries);
    }
    this.#moved.clear();
  }

  #countUpTo(entries: readonly Entry[], key: SortKey): number {
    let [low, high] = [0, entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#ordering.compare(entries[middle]?.key ?? key, key) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
