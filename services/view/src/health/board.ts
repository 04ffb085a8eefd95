import type { Fleet, Scope, SystemEntry } from '@fleetglass/runtime';
import { Outlook } from './outlook.ts';
import { Ranking } from './ranking.ts';
import { type State, shown } from './state.ts';
import { allSubjectIds, stateIn, subjectOf } from './subjects.ts';

/** What a scope short of the whole tenant covers, for as long as the fleet stays as it is. */
export interface Confines {
  covers(id: string, locationId: string | null): boolean;
  /** The covered systems that have a member which is not. */
  straddling: readonly SystemEntry[];
}

/** One copy's image of the recorded states. */
export class Board {
  readonly fleet: Fleet;
  readonly ranking = new Ranking();
  readonly #states = new Map<string, State>();
  /** By a scope's list of locations, which stays the same object for the same grants until something moves. */
  #confines = new WeakMap<readonly string[], Confines>();

  constructor(fleet: Fleet, signal: AbortSignal) {
    this.fleet = fleet;
    for (const id of allSubjectIds(fleet)) this.#rank(id);
    const listeners = [
      ...[fleet.locations, fleet.systems, fleet.components].map((replica) =>
        replica.onChange((before, after) => this.#rank((after ?? before)?.id ?? '')),
      ),
      fleet.onChange(() => {
        this.#confines = new WeakMap();
      }),
    ];
    for (const stop of listeners) signal.addEventListener('abort', stop);
  }

  stateOf(id: string): State {
    return stateIn(this.#states, this.fleet, id);
  }

  put(id: string, state: State): void {
    const hasTurned = shown(this.stateOf(id)) !== shown(state);
    this.#states.set(id, state);
    if (hasTurned) this.#rank(id);
  }

  outlook(tenantId: string, scope: Scope): Outlook {
    return new Outlook(this, tenantId, scope.isWholeTenant ? undefined : this.#confinesOf(scope));
  }

  #confinesOf(scope: Scope): Confines {
    const { fleet } = this;
    const locationIds = scope.locationIds();
    const known = this.#confines.get(locationIds);
    if (known) return known;
    const [locations, picked] = [new Set<string | null>(locationIds), new Set(scope.pickedIds())];
    const covers: Confines['covers'] = (id, locationId) => locations.has(locationId) || picked.has(id);
    const systems = new Set([
      ...locationIds.flatMap((id) => [...fleet.systemsOf(id)]),
      ...[...picked].flatMap((id) => fleet.systems.get(id) ?? []),
    ]);
    const straddling = [...systems].filter(({ member_ids }) =>
      member_ids.some((id) => !covers(id, fleet.components.get(id)?.location_id ?? null)),
    );
    this.#confines.set(locationIds, { covers, straddling });
    return { covers, straddling };
  }

  #rank(id: string): void {
    const subject = subjectOf(this.fleet, id);
    if (subject) this.ranking.place(subject, shown(this.stateOf(id)));
    else this.ranking.remove(id);
  }
}
