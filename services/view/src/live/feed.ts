import type { ViewEvent } from '@fleetglass/contracts';
import type { LiveEvent } from '@fleetglass/contracts/bus';
import type { Call, Feed, FeedControl } from '@fleetglass/runtime';
import type { Components, Mirror } from '../mirror/mirror.ts';
import type { Row } from '../mirror/row.ts';
import { firstInOrder } from '../views/ordering.ts';
import type { Selection } from '../views/selection.ts';
import { type Sight, shownRows, sightOf } from '../views/sight.ts';
import { type Bookmarks, NO_BOOKMARK } from './bookmarks.ts';
import { advance, type Pass } from './pass.ts';
import { RowSet } from './row-set.ts';

/** The moment at which a pass began. When it ends, the subscriber is at least that far. */
interface Moment {
  tick: number;
  revisions: number[];
  sight: Sight;
  moves: number;
  /** The caller's access changed during the pass, even if it has changed back since. */
  isMixed?: boolean;
}

/** One subscriber: a moment, a bit for each row that it holds, and no queue. Reading it never queries the database. */
export class ViewFeed implements Feed<ViewEvent> {
  readonly close: () => void;
  readonly #selection: Selection;
  readonly #mirror: Mirror;
  readonly #components: Components;
  readonly #bookmarks: Bookmarks;
  readonly #control: FeedControl;
  #held = new RowSet();
  #moment: Moment | undefined;
  #pass: Pass | undefined;
  /** The setting of every event of this pass so far, or null once two have differed. */
  #setting: string | null | undefined;
  /** The tick up to which the subscriber has heard of every row that went. */
  #doneTick = 0;

  constructor(selection: Selection, components: Components, bookmarks: Bookmarks, control: FeedControl) {
    this.#selection = selection;
    this.#mirror = selection.view.source.mirror;
    this.#components = components;
    this.#bookmarks = bookmarks;
    this.#control = control;
    this.close = selection.view.source.watch(() => {
      const { tick = 0, sight } = this.#moment ?? {};
      if (!sight || this.#mirror.hasChanged(tick, sight.tenantId, sight.ownerIds)) control.wake();
    });
  }

  async read(call: Call): Promise<LiveEvent<ViewEvent>[]> {
    const sight = sightOf(this.#selection, call.caller, this.#components);
    const isFirst = this.#open(call, sight);
    const [pass, moment] = [this.#pass, this.#moment];
    if (!pass || !moment) return [];
    moment.isMixed ||= moment.sight.basis !== sight.basis;
    const { isDone, rows, keys, removed } = advance(pass, this.#selection, sight, this.#held);
    if (isDone) [this.#pass, this.#doneTick] = [undefined, moment.tick];
    // Whatever happened during a pass of several events is for the next.
    if (isDone && !isFirst) this.#control.wake();
    if (pass.kind === 'change' && rows.length + removed.length === 0) return [];

    const setting = this.#bookmarks.settingOf(this.#selection, sight);
    this.#setting = isFirst || this.#setting === setting ? setting : null;
    const id =
      isDone && this.#setting ? this.#bookmarks.write(call.pageTokens, setting, moment.revisions) : NO_BOOKMARK;
    const { columns } = this.#selection;
    const data = pass.kind === 'change' ? { removed } : { columns, first: isFirst, last: isDone };
    return [{ event: pass.kind, id, data: { ...data, rows, keys } }];
  }

  /** Begins a pass unless one is under way, and says whether it did. */
  #open(call: Call, sight: Sight): boolean {
    const { tick, revisions, forgottenTick } = this.#mirror;
    const previous = this.#moment;
    const isLost = previous !== undefined && this.#doneTick < forgottenTick;
    if (this.#pass && !isLost) return false;
    this.#moment = { tick, revisions: [...revisions], sight, moves: this.#bookmarks.moves };
    if (previous) this.#pass = isLost ? this.#snapshot(sight) : this.#changes(previous, sight);
    else this.#pass = this.#resume(call, sight) ?? this.#snapshot(sight);
    return true;
  }

  #snapshot(sight: Sight): Pass {
    this.#held = new RowSet();
    this.#doneTick = this.#mirror.tick;
    const rows = firstInOrder(shownRows(this.#selection, sight), this.#selection.ordering, Number.POSITIVE_INFINITY);
    return { kind: 'snapshot', candidates: rows.values(), isChanged: () => true };
  }

  #changes({ tick, sight: before, moves, isMixed }: Moment, sight: Sight): Pass {
    const mirror = this.#mirror;
    const { ownerIds } = sight;
    const hasMoved = moves !== this.#bookmarks.moves && (ownerIds !== undefined || !sight.isEven);
    let candidates: Iterable<Row>;
    if (hasMoved || isMixed || before.basis !== sight.basis) candidates = mirror.all();
    else if (ownerIds) candidates = mirror.ofOwners(ownerIds, tick);
    else candidates = mirror.changedSince(tick) ?? mirror.all();
    return { kind: 'change', candidates: candidates[Symbol.iterator](), isChanged: (row) => row.tick > tick };
  }

  /** Works out what the subscriber may be holding. Any row changed since may be, so it is sent or removed. */
  #resume({ pageTokens }: Call, sight: Sight): Pass | undefined {
    // With uneven permissions a row can leave the caller's sight by changing, and then its key may not be told.
    if (!this.#control.lastEventId || !sight.isEven) return undefined;
    const setting = this.#bookmarks.settingOf(this.#selection, sight);
    const revisions = this.#bookmarks.read(pageTokens, this.#control.lastEventId, setting);
    if (!revisions) return undefined;
    const changed: Row[] = [];
    for (const row of sight.ownerIds ? this.#mirror.ofOwners(sight.ownerIds) : this.#mirror.all()) {
      const isChanged = row.revision > (revisions[row.lane] ?? 0) && sight.covers(row);
      if (isChanged) changed.push(row);
      if (isChanged || sight.shows(row)) this.#held.set(row, true);
    }
    this.#doneTick = this.#mirror.tick;
    return { kind: 'change', candidates: changed.values(), isChanged: () => true };
  }
}
