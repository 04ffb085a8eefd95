import { compareText } from '@fleetglass/contracts/expressions';
import type { Health, Kind } from './state.ts';
import type { Subject } from './subjects.ts';

export const byName = (left: Subject, right: Subject): number => compareText(left.name, right.name);

interface Shelf {
  sorted: Subject[];
  added: Set<Subject>;
  removed: Set<Subject>;
}

/** The subjects of each tenant, kind and health by name, so that a first page costs the same in a fleet of any size. */
export class Ranking {
  readonly #shelves = new Map<string, Shelf>();
  readonly #placed = new Map<string, { shelf: Shelf; subject: Subject }>();

  place(subject: Subject, health: Health): void {
    const shelf = this.#shelf(subject.tenantId, subject.kind, health);
    this.remove(subject.id);
    shelf.added.add(subject);
    this.#placed.set(subject.id, { shelf, subject });
  }

  remove(id: string): void {
    const { shelf, subject } = this.#placed.get(id) ?? {};
    this.#placed.delete(id);
    if (!shelf || !subject || shelf.added.delete(subject)) return;
    // A shelf that nobody reads must not keep what has left it for ever.
    if (shelf.removed.add(subject).size > shelf.sorted.length / 2) tidy(shelf);
  }

  list(tenantId: string, kind: Kind, health: Health): readonly Subject[] {
    const shelf = this.#shelf(tenantId, kind, health);
    if (shelf.added.size + shelf.removed.size > 0) tidy(shelf);
    return shelf.sorted;
  }

  #shelf(tenantId: string, kind: Kind, health: Health): Shelf {
    const key = `${tenantId} ${kind} ${health}`;
    const shelf = this.#shelves.get(key) ?? { sorted: [], added: new Set(), removed: new Set() };
    this.#shelves.set(key, shelf);
    return shelf;
  }
}

/** Sorting what is nearly in order takes about one pass. */
function tidy(shelf: Shelf): void {
  shelf.sorted = shelf.sorted.filter((subject) => !shelf.removed.has(subject)).concat([...shelf.added]);
  shelf.sorted.sort(byName);
  shelf.added.clear();
  shelf.removed.clear();
}
