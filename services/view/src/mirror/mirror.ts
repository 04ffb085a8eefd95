import type { componentReplica, EntryOf } from '@fleetglass/contracts';
import type { Fleet, Replica } from '@fleetglass/runtime';
import type { Row } from './row.ts';

const JOURNAL_LENGTH = 16_384;
/** How long a row that is gone is remembered, here and in the database. */
export const KEEP_GONE_MS = 3_600_000;

export type Components = Pick<Replica<EntryOf<typeof componentReplica>>, 'get' | 'find'>;

/**
 * One copy's image of a read model. Each change takes the next tick, so a live read needs only a tick to know what it
 * has yet to send.
 */
export class Mirror<R extends Row = Row> {
  tick = 0;
  /** A reader from before this tick can no longer learn what has gone since. */
  forgottenTick = 0;
  /** Hears of each row that comes, goes or may have changed its place in its view's order. */
  onMove: (row: Row) => void = () => {};
  /** For each lane, the stored revision that it has reached. */
  readonly revisions: number[];
  readonly systems: Fleet['systems'] | undefined;
  readonly #components: Components;
  readonly #byKey = new Map<string, R>();
  readonly #groups = new Map<string, { tick: number; rows: R[] }>();
  readonly #freeSlots: number[] = [];
  readonly #journal: R[] = [];
  readonly #goneAtMs = new Map<R, number>();
  readonly #tenantTicks = new Map<string, number>();

  constructor(components: Components, lanes: number, systems?: Fleet['systems']) {
    this.systems = systems;
    this.#components = components;
    this.revisions = new Array(lanes).fill(0);
  }

  get(rowKey: string): R | undefined {
    return this.#byKey.get(rowKey);
  }

  /** Across tenants, and with those that are gone. */
  all(): Iterable<R> {
    return this.#byKey.values();
  }

  *ofOwners(ids: readonly string[], afterTick = 0): Generator<R> {
    for (const id of ids) {
      const group = this.#groups.get(id);
      if (group && group.tick > afterTick) yield* group.rows;
    }
  }

  /** The rows changed after the tick, or undefined if that is too long ago to list. */
  changedSince(tick: number): R[] | undefined {
    if (this.tick - tick > JOURNAL_LENGTH) return undefined;
    const rows: R[] = [];
    for (let at = tick + 1; at <= this.tick; at++) {
      const row = this.#journal[at % JOURNAL_LENGTH];
      if (row?.tick === at) rows.push(row);
    }
    return rows;
  }

  /** Whether a row of the tenant has changed after the tick. With `ownerIds`, one of theirs. */
  hasChanged(tick: number, tenantId: string, ownerIds: readonly string[] | undefined): boolean {
    if ((this.#tenantTicks.get(tenantId) ?? 0) <= tick) return false;
    return ownerIds?.some((id) => (this.#groups.get(id)?.tick ?? 0) > tick) ?? true;
  }

  /** Takes a new row, or notes a change to one that it has. */
  put(row: R, revision: number, mayMove = false): void {
    if (mayMove || row.slot < 0 || row.isGone) this.onMove(row);
    if (row.slot < 0) this.#add(row);
    if (row.isGone) this.#goneAtMs.delete(row);
    row.isGone = false;
    row.revision = revision;
    this.#touch(row);
  }

  remove(row: R, revision: number): void {
    if (row.isGone) return;
    this.put(row, revision, true);
    row.isGone = true;
    this.#goneAtMs.set(row, Date.now());
  }

  /** Follows a component or a system that has appeared, been renamed or been deleted. */
  rename(componentId: string): void {
    const names = this.#namesOf(componentId);
    for (const row of this.#groups.get(componentId)?.rows ?? []) {
      if (row.component === names.component && row.system === names.system) continue;
      Object.assign(row, names);
      this.#touch(row);
      this.onMove(row);
    }
  }

  forgetGone(nowMs: number): void {
    const thinned = new Set<string>();
    for (const [row, goneAtMs] of this.#goneAtMs) {
      if (goneAtMs > nowMs - KEEP_GONE_MS) break;
      this.#goneAtMs.delete(row);
      this.#byKey.delete(row.rowKey);
      this.#freeSlots.push(row.slot);
      // A pass under way may still reach it, and must not take it for the slot's next row.
      row.slot = -1;
      this.forgottenTick = Math.max(this.forgottenTick, row.tick);
      thinned.add(row.ownerId);
    }
    for (const id of thinned) {
      const { tick = 0, rows = [] } = this.#groups.get(id) ?? {};
      const kept = rows.filter((row) => this.#byKey.has(row.rowKey));
      if (kept.length > 0) this.#groups.set(id, { tick, rows: kept });
      else this.#groups.delete(id);
    }
  }

  #namesOf(id: string | null): Pick<Row, 'component' | 'system'> {
    const system = this.systems?.get(id)?.name ?? null;
    return { component: id === null || system !== null ? null : this.#components.get(id)?.name, system };
  }

  #add(row: R): void {
    row.slot = this.#freeSlots.pop() ?? this.#byKey.size;
    Object.assign(row, this.#namesOf(row.component_id));
    this.#byKey.set(row.rowKey, row);
    const group = this.#groups.get(row.ownerId);
    if (group) group.rows.push(row);
    else this.#groups.set(row.ownerId, { tick: 0, rows: [row] });
  }

  #touch(row: R): void {
    row.tick = ++this.tick;
    this.#journal[this.tick % JOURNAL_LENGTH] = row;
    this.#tenantTicks.set(row.tenantId, this.tick);
    const group = this.#groups.get(row.ownerId);
    if (group) group.tick = this.tick;
  }
}
