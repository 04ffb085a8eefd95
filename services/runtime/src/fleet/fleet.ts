import {
  componentReplica,
  componentTypeReplica,
  defaultsReplica,
  groupReplica,
  locationReplica,
  nodeReplica,
  type Replicated,
  systemReplica,
} from '@fleetglass/contracts';
import type { Model } from '../replicas/model.ts';
import type { Replica } from '../replicas/replica.ts';
import {
  type ComponentEntry,
  componentFacts,
  type Facts,
  type FleetData,
  type GroupEntry,
  type LocationEntry,
  type NodeEntry,
  type SystemEntry,
  systemFacts,
} from './facts.ts';

/** Gets the components and systems whose facts may have changed. It runs as the change is applied, and must not throw. */
export type FleetListener = (ids: readonly string[]) => void;

type Lookup<Entry> = (key: string) => ReadonlySet<Entry>;

const idsOf = (entries: Iterable<{ id: string }>): string[] => Array.from(entries, ({ id }) => id);

/** The fleet's structure, from the replicas: what is where, what is in which system and group, and what it inherits. */
export class Fleet {
  readonly components: Replica<ComponentEntry>;
  readonly locations: Replica<LocationEntry>;
  readonly systems: Replica<SystemEntry>;
  readonly groups: Replica<GroupEntry>;
  readonly nodes: Replica<NodeEntry>;
  readonly data: FleetData;
  /** By a location's id. The top ones are under the tenant's id. */
  readonly childrenOf: Lookup<LocationEntry>;
  /** By the id of a location (directly in it), a type, a node or a tenant. */
  readonly componentsOf: Lookup<ComponentEntry>;
  /** By the id of a location (directly in it), a member or a tenant. */
  readonly systemsOf: Lookup<SystemEntry>;
  /** By the id of a location (directly in it). */
  readonly nodesOf: Lookup<NodeEntry>;
  /** By `<tenant id> <label key>`, for each kind of thing that hands labels down. */
  readonly #labelled: Lookup<unknown>[];
  readonly #facts = new Map<string, Facts>();
  /** For the groups that have been asked for: the members, and the components to look at again. */
  readonly #members = new Map<string, { ids: Set<string>; stale: Set<string> }>();
  readonly #listeners = new Set<FleetListener>();

  constructor(model: Model) {
    this.components = model.of(componentReplica);
    this.locations = model.of(locationReplica);
    this.systems = model.of(systemReplica);
    this.groups = model.of(groupReplica);
    const [types, nodes, defaults] = [model.of(componentTypeReplica), model.of(nodeReplica), model.of(defaultsReplica)];
    this.childrenOf = this.locations.index(({ parent_id, tenant_id }) => [parent_id ?? tenant_id]);
    this.componentsOf = this.components.index(({ location_id, type_id, node_id, tenant_id }) => [
      location_id,
      type_id,
      node_id,
      tenant_id,
    ]);
    this.systemsOf = this.systems.index(({ location_id, member_ids, tenant_id }) => [
      location_id,
      tenant_id,
      ...member_ids,
    ]);
    this.nodes = nodes;
    this.nodesOf = nodes.index(({ location_id }) => [location_id]);
    this.data = {
      location: (id) => this.locations.get(id),
      type: (id) => types.get(id),
      node: (id) => nodes.get(id),
      defaults: (tenantId) => defaults.get(tenantId),
      systemsWith: this.systemsOf,
      groupsIn: this.groups.index(({ tenant_id }) => [tenant_id]),
    };
    this.#labelled = [this.locations, this.systems, this.groups, types, defaults].map((replica) =>
      replica.index(({ tenant_id, labels }) => Object.keys(labels).map((key) => `${tenant_id} ${key}`)),
    );

    const follow = <Entry extends Replicated>(replica: Replica<Entry>, touched: (entry: Entry) => string[]): void => {
      replica.onChange((before, after) =>
        this.#invalidate([...new Set([before, after].flatMap((entry) => (entry ? touched(entry) : [])))]),
      );
    };
    follow(this.components, ({ id }) => [id]);
    follow(this.systems, ({ id, member_ids }) => [id, ...member_ids]);
    follow(this.groups, ({ filter, member_ids, tenant_id }) =>
      filter === null ? member_ids : idsOf(this.componentsOf(tenant_id)),
    );
    follow(types, ({ id }) => idsOf(this.componentsOf(id)));
    follow(defaults, ({ tenant_id }) => this.placedIn([tenant_id]));
    this.locations.onChange((_, after) => after && this.#invalidate(this.placedIn(this.subtree([after.id]))));
    nodes.onChange(
      (before, after) => after && before?.name !== after.name && this.#invalidate(idsOf(this.componentsOf(after.id))),
    );
    this.groups.onChange((before, after) => after || this.#members.delete(before?.id ?? ''));
  }

  /** Of a component or a system. The same object comes back for as long as nothing behind it has changed. */
  facts(id: string | null | undefined): Facts | undefined {
    let facts = this.#facts.get(id ?? '');
    if (facts) return facts;
    const [component, system] = [this.components.get(id), this.systems.get(id)];
    facts = component ? componentFacts(this.data, component) : system && systemFacts(this.data, system);
    if (facts) this.#facts.set(facts.id, facts);
    return facts;
  }

  /** Whether any component of the tenant could inherit a label with this key. */
  handsDownLabel(tenantId: string, key: string): boolean {
    return this.#labelled.some((lookUp) => lookUp(`${tenantId} ${key}`).size > 0);
  }

  /** Whether the component is in the system or group. */
  isMember(componentId: string, holderId: string): boolean {
    return this.facts(componentId)?.layers.some(({ id }) => id === holderId) ?? false;
  }

  /** The components of a system or a group. */
  membersOf(holderId: string): Iterable<string> {
    const group = this.groups.get(holderId);
    if (!group || group.filter === null) return (group ?? this.systems.get(holderId))?.member_ids ?? [];
    const known = this.#members.get(holderId) ?? {
      ids: new Set(),
      stale: new Set(idsOf(this.componentsOf(group.tenant_id))),
    };
    this.#members.set(holderId, known);
    for (const id of known.stale) {
      if (this.isMember(id, holderId)) known.ids.add(id);
      else known.ids.delete(id);
    }
    known.stale.clear();
    return known.ids;
  }

  /** The locations, and all below them. */
  subtree(locationIds: readonly string[]): string[] {
    const ids = new Set(locationIds);
    for (const id of ids) for (const child of this.childrenOf(id)) ids.add(child.id);
    return [...ids];
  }

  /** The components and systems directly in these locations. */
  placedIn(locationIds: readonly string[]): string[] {
    return locationIds.flatMap((id) => [...idsOf(this.componentsOf(id)), ...idsOf(this.systemsOf(id))]);
  }

  /** Returns the function that removes the listener. */
  onChange(listener: FleetListener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  #invalidate(ids: readonly string[]): void {
    for (const id of ids) this.#facts.delete(id);
    for (const { stale } of this.#members.values()) for (const id of ids) stale.add(id);
    for (const listener of this.#listeners) listener(ids);
  }
}
