import { type Node, nodeReplica, nodeResource } from '@fleetglass/contracts';
import type { Table, VersionedRow } from '@fleetglass/runtime';
import { placedInLocation } from '../locations/table.ts';
import type { Signer } from './accounts/signers.ts';

export type NodeRow = Node & VersionedRow & { location_id: string | null; token: string | null; signers: Signer[] };

const HEARD = ['last_seen_at', 'agent', 'spooled_samples', 'dropped_samples'];

export const nodes: Table<NodeRow> = {
  ...placedInLocation,
  resource: nodeResource,
  name: 'nodes',
  joins: `${placedInLocation.joins} left join heartbeats heard on heard.node_id = t.id`,
  computed: { ...placedInLocation.computed, ...Object.fromEntries(HEARD.map((field) => [field, `heard.${field}`])) },
  replica: nodeReplica,
};
