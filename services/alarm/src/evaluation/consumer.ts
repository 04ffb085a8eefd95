import type { SampleBatch } from '@fleetglass/contracts';
import type { Delivery, Lane, Processor } from '@fleetglass/runtime';
import { Names } from '../alarms/names.ts';
import { Evaluator } from './evaluator.ts';
import type { Edits, LiveFleet } from './fleet.ts';
import type { LaneState, LaneStore } from './store.ts';
import { Timestamps } from './timestamps.ts';

const CHECKPOINT_EVERY_MS = 2000;
/** Many transitions are written in parts, each ending with a sample. */
const EVENTS_PER_WRITE = 2000;
/** Looking for due timers visits every hold. */
const TIMERS_EVERY_MS = 50;
/** A busy lane always has a message waiting. That is no backlog while the last one was this fresh. */
const KEEPING_UP_MS = 500;

/**
 * Evaluates one partition of the samples. Timers and edits are not in the stream, so a replay could decide otherwise
 * than the first run did. Hence every write holds the watches and the position that they were taken at, and a replay
 * up to that position only relearns the series' timestamps, which are too many to write each time.
 */
export class SampleConsumer implements Processor<SampleBatch> {
  readonly close: () => void;
  readonly #lane: Lane;
  readonly #fleet: LiveFleet;
  readonly #store: LaneStore;
  readonly #timestamps: Timestamps;
  readonly #evaluator: Evaluator;
  readonly #names: Names;
  readonly #edits: Edits = { ruleIds: new Set(), ownerIds: new Set() };
  #position: number;
  #partway: number | null;
  #hasUncommitted = false;
  #newestArrivalMs = 0;
  #committedAtMs = Date.now();
  #timersRanAtMs = 0;

  private constructor(lane: Lane, fleet: LiveFleet, store: LaneStore, state: LaneState) {
    this.#lane = lane;
    this.#fleet = fleet;
    this.#store = store;
    this.#position = state.position;
    this.#partway = state.partway;
    this.#timestamps = new Timestamps(state.pages);
    this.#evaluator = new Evaluator(fleet, this.#timestamps, state.watches, Date.now());
    this.#names = new Names(fleet, state.names);
    this.close = fleet.collect(this.#edits);
  }

  static async open(lane: Lane, fleet: LiveFleet, store: LaneStore): Promise<SampleConsumer> {
    const state = await store.load();
    await fleet.catchUp();
    return new SampleConsumer(lane, fleet, store, state);
  }

  async process(deliveries: Delivery<SampleBatch>[]): Promise<void> {
    await this.#fleet.catchUp();
    const wasEdited = this.#applyEdits();
    for (const { message, position, trace } of deliveries) {
      let done = position > this.#position ? 0 : message.length;
      if (position === this.#position) done = this.#partway ?? done;
      this.#timestamps.relearn(message, done);
      while (done < message.length) {
        const cause = { correlationId: message.correlationId, trace };
        done = this.#evaluator.evaluate(message, Date.now(), cause, done, EVENTS_PER_WRITE);
        this.#position = position;
        this.#partway = done < message.length ? done : null;
        if (this.#evaluator.outcome.events.length >= EVENTS_PER_WRITE) await this.#write(false);
      }
      this.#newestArrivalMs = message.receivedAtMs;
    }
    this.#hasUncommitted = true;
    await this.#save(wasEdited);
  }

  async tick(): Promise<void> {
    let wasEdited = false;
    if (this.#hasEdits || this.#hasDueTimers) {
      await this.#fleet.catchUp();
      wasEdited = this.#applyEdits();
      // Samples may have come in during the wait.
      if (this.#hasDueTimers) {
        this.#timersRanAtMs = Date.now();
        this.#evaluator.runTimers(this.#clockMs, this.#timersRanAtMs);
      }
    }
    await this.#save(wasEdited);
  }

  flush(): Promise<void> {
    return this.#write(true);
  }

  /** The time up to which every sample that arrived has been evaluated. It stands still during a backlog. */
  get #clockMs(): number {
    if (!this.#lane.hasBacklog) return Date.now();
    return Date.now() - this.#newestArrivalMs < KEEPING_UP_MS ? this.#newestArrivalMs : Number.NEGATIVE_INFINITY;
  }

  get #hasDueTimers(): boolean {
    return (
      this.#evaluator.nextTimerMs <= this.#clockMs && Math.abs(Date.now() - this.#timersRanAtMs) >= TIMERS_EVERY_MS
    );
  }

  get #hasEdits(): boolean {
    return this.#edits.ruleIds.size > 0 || this.#edits.ownerIds.size > 0;
  }

  #applyEdits(): boolean {
    if (!this.#hasEdits) return false;
    this.#evaluator.applyEdits(this.#edits, Date.now());
    for (const ids of [this.#edits.ruleIds, this.#edits.ownerIds]) {
      this.#names.check(ids);
      ids.clear();
    }
    return true;
  }

  /** Writing after an edit keeps a replay from judging earlier samples by the new rules. */
  async #save(wasEdited: boolean): Promise<void> {
    const isCheckpoint = this.#hasUncommitted && Math.abs(Date.now() - this.#committedAtMs) >= CHECKPOINT_EVERY_MS;
    const { outcome } = this.#evaluator;
    const isUrgent = outcome.isUrgent || this.#names.hasRenames;
    if (isCheckpoint || isUrgent || (wasEdited && (this.#hasUncommitted || outcome.watches.size > 0))) {
      await this.#write(isCheckpoint);
    }
  }

  async #write(isCheckpoint: boolean): Promise<void> {
    const outcome = this.#evaluator.takeOutcome();
    const changes = {
      position: this.#position,
      partway: this.#partway,
      outcome,
      renames: this.#names.take(outcome.events),
      pages: isCheckpoint ? this.#timestamps.takeChangedPages() : [],
    };
    const unfinished = await this.#lane[isCheckpoint ? 'commit' : 'write'](
      { operation: 'alarm.evaluate' },
      (transaction) => this.#store.save(transaction, changes),
    );
    this.#names.resume(unfinished);
    if (!isCheckpoint) return;
    this.#hasUncommitted = false;
    this.#committedAtMs = Date.now();
  }
}
