import type { ServiceContext, Usage } from '@fleetglass/runtime';

/** The grants that are scoped to this location, group, system or component. */
export function grantUsage({ grants }: ServiceContext, id: string): Usage {
  return { noun: 'grant', count: grants.scopedTo(id).size, names: [] };
}
