import type { Fleet } from '@fleetglass/runtime';
import { componentHealth, countedIn, judgeSystem, locationHealth } from './roll-up.ts';
import { type Cause, type Counts, type Health, NO_COUNTS, type State, shown, type Transition } from './state.ts';
import { stateIn } from './subjects.ts';

export interface Changes {
  states: Map<string, State>;
  transitions: Transition[];
}

type Evidence = Partial<Pick<State, 'alarms' | 'silence'>>;
type Moment = Cause & { atMs: number };

/** Keeps every state current. A change touches only the systems and locations above it. */
export class HealthGraph {
  readonly #fleet: Fleet;
  readonly #states: Map<string, State>;
  /** What each system and component has added to the tallies, so that it can be taken back. */
  readonly #shares = new Map<string, { health: Health | null; locationIds: readonly string[] }>();
  readonly #tallies = new Map<string, Counts>();
  #changes: Changes = { states: new Map(), transitions: [] };

  /** The first call must be to `rearrange`, with the whole fleet. */
  constructor(fleet: Fleet, stored: Map<string, State>) {
    this.#fleet = fleet;
    this.#states = stored;
  }

  stateOf(id: string): State {
    return stateIn(this.#states, this.#fleet, id);
  }

  /** Follows locations, systems and components that were made, moved, changed or deleted. */
  rearrange(ids: Iterable<string>, atMs: number): void {
    // Where a member counts depends on where its systems are.
    const touched = new Set(ids);
    for (const id of touched)
      for (const memberId of this.#fleet.systems.get(id)?.member_ids ?? []) touched.add(memberId);
    this.#rollUp(touched, { cause: 'fleet_changed', origin_id: null, alarm_id: null, atMs }, true);
  }

  /** Takes news of one component or system. */
  learn(id: string, evidence: Evidence, moment: Moment): void {
    if (!this.#shares.has(id)) return;
    this.#put(id, { ...this.stateOf(id), ...evidence });
    this.#rollUp([id], moment, false);
  }

  /** What has changed since the last call. */
  takeChanges(): Changes {
    const changes = this.#changes;
    this.#changes = { states: new Map(), transitions: [] };
    return changes;
  }

  /** Level by level, so that nothing passes through a state that it was never in. */
  #rollUp(ids: Iterable<string>, moment: Moment, hasMoved: boolean): void {
    const fleet = this.#fleet;
    const [systemIds, locationIds] = [new Set<string>(), new Set<string>()];
    const share = (id: string, health: Health | null): void => {
      const before = this.#shares.get(id);
      const after = { health, locationIds: before && !hasMoved ? before.locationIds : countedIn(fleet, id) };
      this.#tally(before, -1, locationIds);
      this.#tally(after, 1, locationIds);
      this.#shares.set(id, after);
    };
    for (const id of ids) {
      if (fleet.locations.get(id)) locationIds.add(id);
      else if (fleet.systems.get(id)) systemIds.add(id);
      else if (fleet.components.get(id)) {
        const health = componentHealth(this.stateOf(id));
        this.#settle(id, { health, counts: NO_COUNTS }, moment);
        share(id, health);
        for (const system of fleet.systemsOf(id)) systemIds.add(system.id);
      } else {
        this.#tally(this.#shares.get(id), -1, locationIds);
        this.#shares.delete(id);
      }
    }
    for (const system of Array.from(systemIds, (id) => fleet.systems.get(id))) {
      if (!system) continue;
      const judged = judgeSystem(system, this.stateOf(system.id).alarms, (id) => shown(this.stateOf(id)));
      this.#settle(system.id, judged, moment);
      share(system.id, judged.health);
    }
    for (const id of locationIds) {
      const counts = { ...(this.#tallies.get(id) ?? NO_COUNTS) };
      this.#settle(id, { health: locationHealth(counts), counts }, moment);
    }
  }

  #tally(
    share: { health: Health | null; locationIds: readonly string[] } | undefined,
    step: number,
    touched: Set<string>,
  ): void {
    if (!share?.health) return;
    for (const id of share.locationIds) {
      const counts = this.#tallies.get(id) ?? { ...NO_COUNTS };
      counts[share.health] += step;
      this.#tallies.set(id, counts);
      touched.add(id);
    }
  }

  #settle(id: string, judged: Pick<State, 'health' | 'counts'>, moment: Moment): void {
    const before = this.stateOf(id);
    const [was, now] = [before.counts, judged.counts];
    const isEven =
      was.healthy === now.healthy &&
      was.unknown === now.unknown &&
      was.degraded === now.degraded &&
      was.outage === now.outage;
    if (before.health === judged.health && isEven) return;
    let { sinceMs } = before;
    if (shown(before) !== shown(judged)) {
      sinceMs = Math.max(moment.atMs, sinceMs ?? moment.atMs);
      // An alarm's own time stands even when it is learned of late.
      const atMs = moment.alarm_id ? moment.atMs : sinceMs;
      this.#changes.transitions.push({ ...moment, atMs, subject_id: id, health: shown(judged) });
    }
    this.#put(id, { ...before, ...judged, sinceMs });
  }

  #put(id: string, state: State): void {
    this.#states.set(id, state);
    this.#changes.states.set(id, state);
  }
}
