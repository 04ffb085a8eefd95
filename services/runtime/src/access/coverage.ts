import { MAX_LOCATION_DEPTH, type Place } from '@fleetglass/contracts';
import { LRUCache } from 'lru-cache';
import type { Fleet } from '../fleet/fleet.ts';

/** How far a permission goes: the whole tenant, or these locations with their subtrees, groups, systems and components. */
export type Reach = 'tenant' | readonly string[];

type Roots = readonly string[];

const MAX_CACHED_IDS = 2_000_000;

export function unite(left: Reach, right: Reach): Reach {
  return left === 'tenant' || right === 'tenant' ? 'tenant' : [...new Set([...left, ...right])].sort();
}

/** Works out what a reach covers, as the fleet is at this moment. */
export class Coverage {
  readonly #fleet: Fleet;
  readonly #cache = new LRUCache<string, string[]>({
    max: 1000,
    maxSize: MAX_CACHED_IDS,
    sizeCalculation: (ids) => ids.length + 1,
  });
  /** Group membership can follow any change, where a subtree follows only moves. */
  readonly #revisions = { any: 0, moves: 0 };

  constructor(fleet: Fleet) {
    this.#fleet = fleet;
    const noteMove = (before?: { location_id: string | null }, after?: { location_id: string | null }): void => {
      if (before?.location_id !== after?.location_id) this.#revisions.moves++;
    };
    fleet.onChange(() => this.#revisions.any++);
    fleet.locations.onChange((before, after) => before?.parent_id !== after?.parent_id && this.#revisions.moves++);
    fleet.components.onChange(noteMove);
    fleet.systems.onChange(noteMove);
    fleet.nodes.onChange(noteMove);
  }

  /** Makes the test of whether a place lies within the roots. */
  test(roots: Roots): (place: Place) => boolean {
    const fleet = this.#fleet;
    const rootSet = new Set(roots);
    const holders = roots.filter((id) => fleet.groups.get(id) ?? fleet.systems.get(id));
    return (place) => {
      const ownId = place.component_id ?? place.system_id ?? place.group_id;
      if (ownId && rootSet.has(ownId)) return true;
      let id = this.#locationOf(place, ownId);
      for (let depth = 0; id && depth <= MAX_LOCATION_DEPTH; depth++, id = fleet.locations.get(id)?.parent_id) {
        if (rootSet.has(id)) return true;
      }
      return Boolean(ownId && holders.some((holderId) => fleet.isMember(ownId, holderId)));
    };
  }

  /** The place as it is now, for one that was noted earlier. */
  refresh(place: Place): Place {
    return this.#fleet.facts(place.component_id ?? place.system_id) ? { ...place, location_id: undefined } : place;
  }

  /** Whether `outer` has all of `inner`. A group can come to hold anything, so only the group itself covers it. */
  covers(outer: Reach, inner: Reach): boolean {
    return outer === 'tenant' || (inner !== 'tenant' && inner.every(this.#holdsWhole(outer)));
  }

  /** Exact at this moment: a group or a system that the other side has only in part is replaced by those members. */
  intersect(left: Reach, right: Reach): Reach {
    if (left === 'tenant' || right === 'tenant') return left === 'tenant' ? right : left;
    if (left.length === right.length && left.every((id, index) => id === right[index])) return left;
    const inside = (roots: Roots, other: Roots): string[] => {
      const [holdsWhole, isWithin] = [this.#holdsWhole(other), this.test(other)];
      return roots.flatMap((id) =>
        holdsWhole(id) ? id : [...this.#fleet.membersOf(id)].filter((component_id) => isWithin({ component_id })),
      );
    };
    return unite(inside(left, right), inside(right, left));
  }

  locationIds(roots: Roots): string[] {
    return this.#cached(`locations ${this.#revisions.moves} ${roots}`, () =>
      this.#fleet.subtree(roots.filter((id) => this.#fleet.locations.get(id))),
    );
  }

  /** The groups, systems and components that are reached other than through a location. */
  pickedIds(roots: Roots): string[] {
    const picked = roots.filter((id) => !this.#fleet.locations.get(id));
    if (picked.length === 0) return picked;
    return this.#cached(`picked ${this.#revisions.any} ${picked}`, () => [
      ...new Set(picked.flatMap((id) => [id, ...this.#fleet.membersOf(id)])),
    ]);
  }

  /** Every component and system that is reached. */
  componentIds(roots: Roots): string[] {
    const placed = this.#cached(`placed ${this.#revisions.moves} ${roots}`, () =>
      this.#fleet.placedIn(this.locationIds(roots)),
    );
    const picked = this.pickedIds(roots);
    if (picked.length === 0) return placed;
    return this.#cached(`all ${this.#revisions.any} ${roots}`, () => [
      ...new Set([...placed, ...picked.filter((id) => !this.#fleet.groups.get(id))]),
    ]);
  }

  nodeIds(roots: Roots): string[] {
    return this.#cached(`nodes ${this.#revisions.moves} ${roots}`, () =>
      this.locationIds(roots).flatMap((id) => Array.from(this.#fleet.nodesOf(id), (node) => node.id)),
    );
  }

  #holdsWhole(roots: Roots): (id: string) => boolean {
    const isWithin = this.test(roots);
    return (id) => {
      if (roots.includes(id)) return true;
      if (this.#fleet.locations.get(id)) return isWithin({ location_id: id });
      return (
        isWithin({ component_id: id }) &&
        [...this.#fleet.membersOf(id)].every((component_id) => isWithin({ component_id }))
      );
    };
  }

  /** A place that names a location is where the write put it. One that names only its subject is wherever that is now. */
  #locationOf(place: Place, ownId: string | null | undefined): string | null | undefined {
    const fleet = this.#fleet;
    // A location that is being created, or has been deleted, is not in the replica.
    if (place.parent_id && !fleet.locations.get(place.location_id)) return place.parent_id;
    if (place.location_id !== undefined) return place.location_id;
    return (ownId ? (fleet.components.get(ownId) ?? fleet.systems.get(ownId)) : fleet.nodes.get(place.node_id))
      ?.location_id;
  }

  #cached(key: string, compute: () => string[]): string[] {
    const ids = this.#cache.get(key) ?? compute();
    this.#cache.set(key, ids);
    return ids;
  }
}
