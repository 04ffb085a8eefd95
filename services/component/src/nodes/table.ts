import { type Node, nodeReplica, nodeResource } from '@fleetglass/contracts';
import type { Table, VersionedRow } from '@fleetglass/runtime';
import { placedInLocation } from '../locations/table.ts';

export type NodeRow = Node & VersionedRow & { location_id: string | null; token: string | null };

export const nodes: Table<NodeRow> = {
  ...placedInLocation,
  resource: nodeResource,
  name: 'nodes',
  replica: nodeReplica,
};
