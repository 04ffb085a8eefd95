import type { Fleet } from '@fleetglass/runtime';
import type { Board, Confines } from './board.ts';
import { byName } from './ranking.ts';
import { countedIn, judgeSystem, locationHealth, type MemberHealth } from './roll-up.ts';
import { type Health, type Kind, type State, shown } from './state.ts';
import { findSubject, type Subject, subjectOf } from './subjects.ts';

/**
 * The fleet's health as one caller may know it, at one moment. A system with members that they cannot read is judged
 * again as if it had only the others, and so are the locations in which it counts.
 */
export class Outlook {
  readonly fleet: Fleet;
  readonly #board: Board;
  readonly #tenantId: string;
  readonly #confines: Confines | undefined;
  readonly #rejudged = new Map<string, State>();

  constructor(board: Board, tenantId: string, confines: Confines | undefined) {
    this.fleet = board.fleet;
    this.#board = board;
    this.#tenantId = tenantId;
    this.#confines = confines;
    for (const system of confines?.straddling ?? []) {
      const recorded = board.stateOf(system.id);
      const judged = judgeSystem(system, recorded.alarms, this.memberHealth);
      this.#rejudged.set(system.id, { ...recorded, ...judged, sinceMs: null });
      for (const id of countedIn(this.fleet, system.id).filter((locationId) => this.subject(locationId))) {
        const counts = { ...this.stateOf(id).counts };
        // The recorded counts can trail a move for a moment.
        if (recorded.health) counts[recorded.health] = Math.max(0, counts[recorded.health] - 1);
        if (judged.health) counts[judged.health]++;
        this.#rejudged.set(id, { ...this.stateOf(id), counts, health: locationHealth(counts), sinceMs: null });
      }
    }
  }

  readonly memberHealth: MemberHealth = (id) => (this.subject(id) ? shown(this.#board.stateOf(id)) : undefined);

  sees({ kind, id, tenantId, parentId }: Subject): boolean {
    return tenantId === this.#tenantId && (this.#confines?.covers(id, kind === 'location' ? id : parentId) ?? true);
  }

  /** Undefined when it does not exist or is out of sight. */
  subject(id: string | null): Subject | undefined {
    const subject = subjectOf(this.fleet, id);
    return subject && this.sees(subject) ? subject : undefined;
  }

  find(kind: Kind, reference: string): Subject | undefined {
    return this.subject(findSubject(this.fleet, this.#tenantId, kind, reference)?.id ?? null);
  }

  stateOf(id: string): State {
    return this.#rejudged.get(id) ?? this.#board.stateOf(id);
  }

  /** Whether what is recorded of it depends on something out of sight. */
  isPartial(id: string): boolean {
    return this.#rejudged.has(id);
  }

  /** By name. */
  *list(kind: Kind, health: Health): Generator<Subject> {
    let subjects = this.#board.ranking.list(this.#tenantId, kind, health);
    if (kind !== 'component' && this.#rejudged.size > 0) {
      const rejudged = [...this.#rejudged]
        .flatMap(([id, state]) => (shown(state) === health && this.subject(id)) || [])
        .filter((subject) => subject.kind === kind);
      subjects = [...subjects.filter(({ id }) => !this.isPartial(id)), ...rejudged].sort(byName);
    }
    for (const subject of subjects) if (this.sees(subject)) yield subject;
  }
}
