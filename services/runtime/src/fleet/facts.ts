import {
  type componentReplica,
  type componentTypeReplica,
  DEFAULTS_NAME,
  type defaultsReplica,
  type EntryOf,
  groupFilterFields,
  type groupReplica,
  type Layer,
  type locationReplica,
  MAX_LOCATION_DEPTH,
  type nodeReplica,
  type ParameterValues,
  type Settings,
  type systemReplica,
  winners,
  withDefaults,
} from '@fleetglass/contracts';
import { compareText, filterPredicate, parseFilter } from '@fleetglass/contracts/expressions';

export type ComponentEntry = EntryOf<typeof componentReplica>;
export type LocationEntry = EntryOf<typeof locationReplica>;
export type SystemEntry = EntryOf<typeof systemReplica>;
export type GroupEntry = EntryOf<typeof groupReplica>;
export type NodeEntry = EntryOf<typeof nodeReplica>;
type TypeEntry = EntryOf<typeof componentTypeReplica>;

/** What facts are worked out from: the replicas, or the replicas as they would be after a write. */
export interface FleetData {
  location(id: string | null): LocationEntry | undefined;
  type(id: string | null): TypeEntry | undefined;
  node(id: string | null): { name: string } | undefined;
  defaults(tenantId: string): EntryOf<typeof defaultsReplica> | undefined;
  systemsWith(componentId: string): Iterable<SystemEntry>;
  groupsIn(tenantId: string): Iterable<GroupEntry>;
}

/** A component, or a system, as filters and rules see it: references by name, and the cascade applied. */
export type Facts = {
  kind: 'component' | 'system';
  id: string;
  tenant_id: string;
  version: number;
  created_at: string;
  updated_at: string;
  name: string;
  label: string;
  location: string | null;
  type: string | null;
  node: string | null;
  /** The names of its location and of those above, from the top down. */
  path: string[];
  systems: string[];
  groups: string[];
  labels: Record<string, string>;
  vars: ParameterValues;
  /** Least specific first. They include every system and group that it is in, also those that set nothing. */
  layers: readonly Layer[];
};

const NOTHING: Settings = { labels: {}, variables: {}, secret_ids: {} };

/** Entries never change, so what is derived from one alone is kept for as long as the entry is. */
function perEntry<Entry extends object, Value>(derive: (entry: Entry) => Value): (entry: Entry) => Value {
  const known = new WeakMap<Entry, Value>();
  return (entry) => {
    const value = known.get(entry) ?? derive(entry);
    known.set(entry, value);
    return value;
  };
}

function layerOf(
  source: Layer['source'],
  { id, name, labels, variables, secret_ids }: Settings & { id: string; name: string },
): Layer {
  return { source, id, name, labels, variables, secret_ids };
}

const locationLayer = perEntry((location: LocationEntry) => layerOf('location', location));
const systemLayer = perEntry((system: SystemEntry) => layerOf('system', system));
const groupLayer = perEntry((group: GroupEntry) => layerOf('group', group));
const tenantLayer = perEntry((defaults: EntryOf<typeof defaultsReplica>) =>
  layerOf('tenant', { ...defaults, name: DEFAULTS_NAME }),
);
const typeLayer = perEntry((type: TypeEntry) =>
  layerOf('type', { ...NOTHING, ...type, variables: withDefaults(type.inputs, type.variables) }),
);

const membership = perEntry(({ member_ids, filter }: GroupEntry): ((facts: Facts) => boolean) => {
  const picked = new Set(member_ids);
  const matches = filter === null ? undefined : filterPredicate(parseFilter(filter, groupFilterFields));
  return (facts) => picked.has(facts.id) || (matches?.(facts) ?? false);
});

/** The location and those above it, from the top down. */
export function ancestry(data: Pick<FleetData, 'location'>, locationId: string | null): LocationEntry[] {
  const chain: LocationEntry[] = [];
  // Moves can arrive in an order that forms a loop for a moment, hence the bound.
  for (let at = data.location(locationId); at && chain.length < MAX_LOCATION_DEPTH; at = data.location(at.parent_id))
    chain.unshift(at);
  return chain;
}

/** Of two that are equal otherwise, the name that sorts first wins, and so comes last. */
const byNameDescending = (left: { name: string }, right: { name: string }): number =>
  compareText(right.name, left.name);
const namesOf = (entries: readonly { name: string }[]): string[] => entries.map(({ name }) => name);

function placedFacts(data: FleetData, kind: Facts['kind'], entry: ComponentEntry | SystemEntry): Facts {
  const { id, tenant_id, version, created_at, updated_at, name, label } = entry;
  const locations = ancestry(data, entry.location_id);
  const defaults = data.defaults(tenant_id);
  const layers = [...(defaults ? [tenantLayer(defaults)] : []), ...locations.map(locationLayer)];
  const location = locations.at(-1)?.name ?? null;
  const { labels, variables: vars } = NOTHING;
  return {
    kind,
    id,
    tenant_id,
    version,
    created_at,
    updated_at,
    name,
    label,
    location,
    type: null,
    node: null,
    path: namesOf(locations),
    systems: [],
    groups: [],
    labels,
    vars,
    layers,
  };
}

function settle(facts: Facts, layers: Layer[]): Facts {
  return Object.assign(facts, { layers, labels: winners(layers, 'labels'), vars: winners(layers, 'variables') });
}

export function systemFacts(data: FleetData, system: SystemEntry): Facts {
  const facts = placedFacts(data, 'system', system);
  facts.systems = [system.name];
  return settle(facts, [...facts.layers, systemLayer(system)]);
}

export function componentFacts(data: FleetData, component: ComponentEntry): Facts {
  const facts = placedFacts(data, 'component', component);
  const type = data.type(component.type_id);
  const systems = [...data.systemsWith(component.id)].sort(byNameDescending);
  facts.type = type?.name ?? null;
  facts.node = data.node(component.node_id)?.name ?? null;
  facts.systems = namesOf(systems).reverse();
  const above = [...(type ? [typeLayer(type)] : []), ...facts.layers, ...systems.map(systemLayer)];
  const own = [layerOf('component', component)];
  if (type)
    own.push(
      layerOf('input', {
        ...component,
        ...NOTHING,
        variables: component.plain_inputs,
        secret_ids: component.secret_inputs,
      }),
    );

  // Groups are chosen before any has had its say, so that membership cannot depend on itself.
  settle(facts, [...above, ...own]);
  const groups = [...data.groupsIn(component.tenant_id)].filter((group) => membership(group)(facts));
  if (groups.length === 0) return facts;
  groups.sort((left, right) => left.weight - right.weight || byNameDescending(left, right));
  facts.groups = namesOf(groups).sort(compareText);
  return settle(facts, [...above, ...groups.map(groupLayer), ...own]);
}
