import {
  componentReplica,
  type EntryOf,
  locationReplica,
  MAX_LOCATION_DEPTH,
  nodeReplica,
  type Place,
} from '@fleetglass/contracts';
import { LRUCache } from 'lru-cache';
import type { Model } from '../replicas/model.ts';
import type { Replica } from '../replicas/replica.ts';

type Location = EntryOf<typeof locationReplica>;
type Component = EntryOf<typeof componentReplica>;
type Node = EntryOf<typeof nodeReplica>;

const MAX_CACHED_IDS = 1_000_000;

/** What is where, from the replicas. */
export class LocationTree {
  readonly #locations: Replica<Location>;
  readonly #components: Replica<Component>;
  readonly #nodes: Replica<Node>;
  readonly #childrenOf: (id: string) => ReadonlySet<Location>;
  readonly #componentsIn: (id: string) => ReadonlySet<Component>;
  readonly #nodesIn: (id: string) => ReadonlySet<Node>;
  readonly #cache = new LRUCache<string, string[]>({
    max: 1000,
    maxSize: MAX_CACHED_IDS,
    sizeCalculation: (ids) => ids.length + 1,
  });

  constructor(model: Model) {
    this.#locations = model.of(locationReplica);
    this.#components = model.of(componentReplica);
    this.#nodes = model.of(nodeReplica);
    this.#childrenOf = this.#locations.index((location) => [location.parent_id]);
    this.#componentsIn = this.#components.index((component) => [component.location_id]);
    this.#nodesIn = this.#nodes.index((node) => [node.location_id]);
    this.#locations.onChange(() => this.#cache.clear());
    for (const replica of [this.#components, this.#nodes]) {
      replica.onChange((before, after) => {
        if (before?.location_id !== after?.location_id) this.#cache.clear();
      });
    }
  }

  /** Whether the location is one of the roots or lies below one. */
  isWithin(locationId: string | null | undefined, roots: readonly string[]): boolean {
    let id = locationId;
    // Moves can arrive in an order that forms a loop for a moment, hence the bound.
    for (let depth = 0; id && depth <= MAX_LOCATION_DEPTH; depth++) {
      if (roots.includes(id)) return true;
      id = this.#locations.get(id)?.parent_id;
    }
    return false;
  }

  /** A place that names both is where the write put it. One that names only a component or a node is wherever that is now. */
  locationOf(place: Place): string | null | undefined {
    // A location that is being created, or has been deleted, is not in the replica.
    if (place.parent_id && !this.#locations.get(place.location_id)) return place.parent_id;
    if (place.location_id !== undefined) return place.location_id;
    return (place.component_id ? this.#components.get(place.component_id) : this.#nodes.get(place.node_id))
      ?.location_id;
  }

  /** The place as it is now, for one that was noted earlier. */
  refresh(place: Place): Place {
    return this.#components.get(place.component_id) ? { ...place, location_id: undefined } : place;
  }

  locationIds(roots: readonly string[]): string[] {
    return this.#cached(`locations ${roots}`, () => {
      const ids = new Set(roots);
      for (const id of ids) for (const child of this.#childrenOf(id)) ids.add(child.id);
      return [...ids];
    });
  }

  componentIds(roots: readonly string[]): string[] {
    return this.#cached(`components ${roots}`, () =>
      this.locationIds(roots).flatMap((id) => Array.from(this.#componentsIn(id), (component) => component.id)),
    );
  }

  nodeIds(roots: readonly string[]): string[] {
    return this.#cached(`nodes ${roots}`, () =>
      this.locationIds(roots).flatMap((id) => Array.from(this.#nodesIn(id), (node) => node.id)),
    );
  }

  #cached(key: string, compute: () => string[]): string[] {
    let ids = this.#cache.get(key);
    if (!ids) {
      ids = compute();
      this.#cache.set(key, ids);
    }
    return ids;
  }
}
