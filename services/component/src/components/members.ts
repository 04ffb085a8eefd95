import { ApiError } from '@fleetglass/contracts';
import { type Caller, type Fleet, unknownReference, type WriteCall } from '@fleetglass/runtime';
import { components } from './table.ts';

/** The ids of the components that a list names, each kept from being deleted until the write commits. */
export async function memberIds(
  fleet: Fleet,
  { caller, store }: WriteCall,
  field: string,
  members: readonly string[],
): Promise<string[]> {
  const ids = members.map((member) => fleet.components.find(caller.tenantId, member)?.id ?? null);
  const rows = await store.query<{ id: string }>(
    'component:read',
    components.placement,
    (sql, visible) => sql`select t.id from components t where ${visible} and t.id = any(${ids}::uuid[]) for key share`,
  );
  const found = new Set(rows.map(({ id }) => id));
  const checked = ids.map((id, index) => {
    if (id === null || !found.has(id)) throw unknownReference(`${field}.${index}`, 'component', members[index] ?? '');
    return id;
  });
  return [...new Set(checked)];
}

/** Joining a system or a group changes what a component inherits and who reaches it, so it is a change to the component. */
export function demandMemberChanges(caller: Caller, before: readonly string[], after: readonly string[]): void {
  const [canRead, canChange] = [caller.scope('component:read'), caller.scope('component:update')];
  if (before.some((component_id) => !canRead.allows({ component_id }))) {
    throw new ApiError('forbidden', 'It has members that you cannot read, and replacing the members would drop them.');
  }
  for (const component_id of new Set(before).symmetricDifference(new Set(after))) {
    if (!canChange.allows({ component_id }))
      throw new ApiError('forbidden', 'Adding or removing a member needs component:update on that component.');
  }
}

/** The names of those that the caller can read. */
export function readableNames(fleet: Fleet, caller: Caller, names: readonly string[]): string[] {
  const scope = caller.scope('component:read');
  return names.filter((name) => scope.allows({ component_id: fleet.components.find(caller.tenantId, name)?.id }));
}
