import type { SampleBatch } from '@fleetglass/contracts';
import type { Cause } from '@fleetglass/runtime';
import { afterSample, confirmationOf } from './confirmation.ts';
import type { Edits, Fleet } from './fleet.ts';
import { Outcome } from './outcome.ts';
import type { Timestamps } from './timestamps.ts';
import { deadlineMs, onClock, onSample, QUIET, type State, type Step } from './transition.ts';
import { type EndReason, type SavedWatch, type Watch, Watches } from './watches.ts';

const NEVER = Number.POSITIVE_INFINITY;

/** One lane's alarm state, in memory. It does no I/O and is given the time. */
export class Evaluator {
  /** No timer is due before this. */
  nextTimerMs = NEVER;
  #outcome = new Outcome();
  readonly #timestamps: Timestamps;
  readonly #watches: Watches;
  readonly #timed = new Map<SavedWatch, Watch>();
  #nowMs: number;

  /** Whatever was deleted or left a scope since `saved` was written ends here. */
  constructor(fleet: Fleet, timestamps: Timestamps, saved: readonly SavedWatch[], nowMs: number) {
    this.#nowMs = nowMs;
    this.#timestamps = timestamps;
    this.#watches = new Watches(fleet, {
      kept: (watch, state) => this.#keep(watch, state),
      ended: (watch, reason) => this.#end(watch, reason),
    });
    for (const [id, group] of Map.groupBy(saved, ({ series }) => series.id)) {
      if (group[0]) timestamps.of(id).watches = this.#watches.add(group[0].series, group);
    }
  }

  get outcome(): Outcome {
    return this.#outcome;
  }

  takeOutcome(): Outcome {
    const outcome = this.#outcome;
    this.#outcome = new Outcome();
    return outcome;
  }

  applyEdits(edits: Edits, nowMs: number): void {
    this.#nowMs = nowMs;
    this.#watches.apply(edits);
  }

  /** Starts at the sample `from`, and stops early once `maxEvents` wait to be written. Returns where it stopped. */
  evaluate(batch: SampleBatch, nowMs: number, cause: Partial<Cause> = {}, from = 0, maxEvents = NEVER): number {
    this.#nowMs = nowMs;
    const arrivedMs = batch.receivedAtMs;
    const { events } = this.#outcome;
    for (let index = from; index < batch.length; index++) {
      if (events.length >= maxEvents) return index;
      const tsMs = batch.tsMs[index] ?? 0;
      const mark = this.#timestamps.of(batch.seriesIds[index] ?? 0);
      if (tsMs <= mark.newestMs) continue;
      mark.newestMs = tsMs;
      mark.watches ??= this.#watches.add(batch.describe(index));
      for (const watch of mark.watches) {
        const reading = {
          tsMs,
          arrivedMs,
          value: batch.value(index),
          instance: watch.series.instance,
          vars: watch.owner.vars,
          component: watch.owner,
        };
        const step = onSample(watch.rule, watch.state, reading);
        if (step.failure !== undefined) this.#outcome.fail(watch.ruleId, step.failure);
        if (step.state === watch.state && step.transitions.length === 0 && !watch.confirmation) continue;
        this.#take(watch, step, cause);
        watch.confirmation &&= afterSample(watch.confirmation, reading);
        this.#schedule(watch);
      }
    }
    return batch.length;
  }

  /** `clockMs` is the time up to which every sample that arrived has been evaluated. */
  runTimers(clockMs: number, nowMs: number): void {
    this.#nowMs = nowMs;
    this.nextTimerMs = NEVER;
    for (const watch of this.#timed.values()) {
      const step = onClock(watch.rule, watch.state, clockMs);
      if (step.state !== watch.state) this.#take(watch, step, {});
      if (watch.alarmId && watch.confirmation && watch.confirmation.dueMs <= clockMs) {
        this.#outcome.events.push({ event: 'confirmed', id: watch.alarmId, cause: {} });
        this.#outcome.watches.add(watch);
        watch.confirmation = null;
      }
      this.#schedule(watch);
    }
  }

  #take(watch: Watch, { state, transitions }: Step, cause: Partial<Cause>): void {
    for (const { opens, atMs, value } of transitions) {
      if (opens) {
        watch.alarmId = this.#outcome.open(watch, atMs, value, this.#nowMs, cause);
        watch.confirmation = confirmationOf(atMs, this.#nowMs);
      } else this.#resolve(watch, atMs, 'cleared', cause);
    }
    watch.state = state;
    this.#outcome.watches.add(watch);
  }

  #resolve(watch: SavedWatch, atMs: number, reason: string, cause: Partial<Cause>): void {
    if (watch.alarmId) this.#outcome.events.push({ event: 'resolved', id: watch.alarmId, atMs, reason, cause });
    watch.alarmId = null;
    watch.confirmation = null;
  }

  #schedule(watch: Watch): void {
    const dueMs = Math.min(deadlineMs(watch.rule, watch.state), watch.confirmation?.dueMs ?? NEVER);
    if (dueMs === NEVER) this.#timed.delete(watch);
    else this.#timed.set(watch, watch);
    this.nextTimerMs = Math.min(this.nextTimerMs, dueMs);
  }

  #keep(watch: Watch, state: State): void {
    if (state !== watch.state) this.#take(watch, { state, transitions: [] }, {});
    this.#schedule(watch);
  }

  #end(watch: SavedWatch, reason: EndReason): void {
    if (watch.state === QUIET) return;
    // Samples may be stamped a little ahead of the server's clock.
    this.#resolve(watch, Math.max(this.#nowMs, watch.state.floorMs ?? 0), reason, {});
    watch.state = QUIET;
    this.#timed.delete(watch);
    this.#outcome.watches.add(watch);
  }
}
