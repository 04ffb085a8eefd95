import type { LatestValue, SampleBatch } from '@fleetglass/contracts';
import type { Cell, LogEntry, LogWrite, SeriesName } from './log.ts';

/** The log is cut back to one full entry when it has this many entries, or this many times a full one's values. */
const MAX_ENTRIES = 500;
const MAX_LOG_RATIO = 6;
const MIN_LOG_VALUES = 10_000;

const nameOf = ({ component_id, key, instance }: Omit<SeriesName, 'id'>): string =>
  `${component_id}${key}\0${instance}`;

/** The latest values of one lane, and which of them the log has yet to hear of. */
export class Cells {
  readonly #byName = new Map<string, Cell>();
  /** By the telemetry service's series id. */
  readonly #bySeries = new Map<number, Cell>();
  readonly #changed = new Set<Cell>();
  #dropped: Cell[] = [];
  #logged = { entries: 0, values: 0 };

  constructor(entries: readonly LogEntry[], names: Map<number, SeriesName>) {
    const byId = new Map([...names].map(([id, name]) => [id, this.#cell(name, id)]));
    for (const { columns } of entries) {
      for (let index = 0; index < columns.length; index++) {
        const cell = byId.get(columns.ids[index] ?? 0);
        if (cell) [cell.tsMs, cell.value] = [columns.tsMs[index] ?? 0, columns.value(index)];
      }
      this.#logged = { entries: this.#logged.entries + 1, values: this.#logged.values + columns.length };
    }
  }

  /** Only a newer sample moves a value, so a repeat is harmless. */
  take(batch: SampleBatch): void {
    for (let index = 0; index < batch.length; index++) {
      let cell = this.#bySeries.get(batch.seriesIds[index] ?? 0);
      if (cell?.tenant_id !== batch.tenant_id) {
        const { id, componentId, key, instance } = batch.describe(index);
        cell = this.#cell({ tenant_id: batch.tenant_id, component_id: componentId, key, instance });
        this.#bySeries.set(id, cell);
      }
      const tsMs = batch.tsMs[index] ?? 0;
      if (tsMs <= cell.tsMs) continue;
      cell.tsMs = tsMs;
      cell.value = batch.value(index);
      this.#changed.add(cell);
    }
  }

  /** The owner wins a tie: it knows which sample came first, and this lane may have seen only a later one. */
  restore(values: readonly LatestValue[]): void {
    for (const latest of values) {
      const cell = this.#cell(latest);
      if (latest.ts_ms < cell.tsMs) continue;
      [cell.tsMs, cell.value] = [latest.ts_ms, latest.value];
      this.#changed.add(cell);
    }
  }

  dropWhere(isDeleted: (componentId: string) => boolean): void {
    for (const [name, cell] of this.#byName) {
      if (!isDeleted(cell.component_id)) continue;
      this.#byName.delete(name);
      this.#changed.delete(cell);
      this.#dropped.push(cell);
    }
    for (const [id, cell] of this.#bySeries) if (isDeleted(cell.component_id)) this.#bySeries.delete(id);
  }

  get hasWrite(): boolean {
    return this.#changed.size + this.#dropped.length > 0;
  }

  /** What to append to the log, which then counts as done. */
  nextWrite(): LogWrite | undefined {
    if (!this.hasWrite) return undefined;
    const { entries, values } = this.#logged;
    const dropped = this.#dropped;
    const isLong = entries >= MAX_ENTRIES || values > Math.max(MIN_LOG_VALUES, MAX_LOG_RATIO * this.#byName.size);
    const isFull = isLong || dropped.length > 0;
    const cells = [...(isFull ? this.#byName.values() : this.#changed)];
    this.#logged = { entries: isFull ? 1 : entries + 1, values: (isFull ? 0 : values) + cells.length };
    this.#changed.clear();
    this.#dropped = [];
    return { cells, isFull, added: cells.filter(({ id }) => id === 0), dropped };
  }

  #cell(name: Omit<SeriesName, 'id'>, id = 0): Cell {
    const { tenant_id, component_id, key, instance } = name;
    const blank = { id, tenant_id, component_id, key, instance, tsMs: Number.NEGATIVE_INFINITY, value: 0 };
    const cell = this.#byName.get(nameOf(name)) ?? blank;
    this.#byName.set(nameOf(name), cell);
    return cell;
  }
}
