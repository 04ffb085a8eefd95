import { type ProvisioningToken, provisioningTokenResource } from '@fleetglass/contracts';
import type { Table, VersionedRow } from '@fleetglass/runtime';
import { placedInLocation } from '../locations/table.ts';

export type ProvisioningTokenRow = ProvisioningToken &
  VersionedRow & { location_id: string; node_id: string | null; hash: string };

export const provisioningTokens: Table<ProvisioningTokenRow> = {
  resource: provisioningTokenResource,
  name: 'provisioning_tokens',
  placement: placedInLocation.placement,
  joins: `${placedInLocation.joins} left join nodes node on node.id = t.node_id`,
  computed: { ...placedInLocation.computed, node: 'node.name' },
};
