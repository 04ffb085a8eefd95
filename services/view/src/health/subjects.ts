import type { Fleet } from '@fleetglass/runtime';
import { type Kind, type State, UNHEARD, VACANT } from './state.ts';

/** What has a health: a location, a system or a component. */
export interface Subject {
  kind: Kind;
  id: string;
  tenantId: string;
  name: string;
  /** The location that it is directly in. */
  parentId: string | null;
}

export function subjectOf(fleet: Fleet, id: string | null | undefined): Subject | undefined {
  const component = fleet.components.get(id);
  const entry = component ?? fleet.systems.get(id) ?? fleet.locations.get(id);
  if (!entry) return undefined;
  const named = { id: entry.id, tenantId: entry.tenant_id, name: entry.name };
  if ('parent_id' in entry) return { kind: 'location', parentId: entry.parent_id, ...named };
  return { kind: component ? 'component' : 'system', parentId: entry.location_id, ...named };
}

export function subjectsIn(fleet: Fleet, locationId: string): Subject[] {
  const entries = [...fleet.childrenOf(locationId), ...fleet.systemsOf(locationId), ...fleet.componentsOf(locationId)];
  return entries.flatMap(({ id }) => subjectOf(fleet, id) ?? []);
}

export function findSubject(fleet: Fleet, tenantId: string, kind: Kind, reference: string): Subject | undefined {
  return subjectOf(fleet, fleet[`${kind}s`].find(tenantId, reference)?.id);
}

export function allSubjectIds(fleet: Fleet): string[] {
  return [...fleet.components.values(), ...fleet.systems.values(), ...fleet.locations.values()].map(({ id }) => id);
}

export function stateIn(states: ReadonlyMap<string, State>, fleet: Fleet, id: string): State {
  return states.get(id) ?? (fleet.components.get(id) ? UNHEARD : VACANT);
}
