import { ApiError, roleReplica } from '@fleetglass/contracts';
import {
  type Caller,
  type ComponentEntry,
  componentFacts,
  type FleetData,
  type ServiceContext,
} from '@fleetglass/runtime';

/** A write that is about to be committed: one component, or a change to what all components' facts come from. */
export type Proposal = { component: ComponentEntry } | { data: Partial<FleetData> };

/** What the caller's own grants give on groups and systems, beyond what the caller holds everywhere. */
function stakesOf(
  { fleet, grants, model }: ServiceContext,
  caller: Caller,
): { holderId: string; name: string; permissions: string[] }[] {
  const everywhere = grants.holdings(caller.principal.id);
  return grants.of(caller.principal.id).flatMap(({ scope_id, role_id }) => {
    const holder = fleet.groups.get(scope_id) ?? fleet.systems.get(scope_id);
    const permissions =
      model
        .of(roleReplica)
        .get(role_id)
        ?.permissions.filter((permission) => everywhere.get(permission) !== 'tenant') ?? [];
    return holder && permissions.length > 0 ? { holderId: holder.id, name: holder.name, permissions } : [];
  });
}

/**
 * Refuses a write that would put a component into a group or a system through which the caller gains a permission on
 * it. Labels, names, moves and memberships all go through here, since a group's filter can read any of them.
 */
export function refuseWidening(context: ServiceContext, caller: Caller, proposal: Proposal): void {
  const stakes = stakesOf(context, caller);
  if (stakes.length === 0) return;
  const { fleet, coverage, grants } = context;
  // The principal's own reach, not the credential's: a narrow key must not be a way around this.
  const held = [...grants.holdings(caller.principal.id)].flatMap(([permission, reach]) =>
    reach === 'tenant' ? [] : [[permission, coverage.test(reach)] as const],
  );
  const isHeldAt = new Map(held);
  const data = 'data' in proposal ? { ...fleet.data, ...proposal.data } : fleet.data;
  for (const component of 'data' in proposal ? fleet.componentsOf(caller.tenantId) : [proposal.component]) {
    const { layers } = componentFacts(data, component);
    const place = { component_id: component.id, location_id: component.location_id };
    const gained = stakes.find(
      ({ holderId, permissions }) =>
        layers.some(({ id }) => id === holderId) &&
        permissions.some((permission) => !isHeldAt.get(permission)?.(place)),
    );
    if (gained)
      throw new ApiError(
        'forbidden',
        `This would put a component into "${gained.name}", and so widen your own access to it.`,
      );
  }
}

/** For a lookup by id in `FleetData`: the same, with one entry replaced. */
export function replacing<Entry>(
  lookUp: (id: string | null) => Entry | undefined,
  entry: Entry & { id: string },
): (id: string | null) => Entry | undefined {
  return (id) => (id === entry.id ? entry : lookUp(id));
}
