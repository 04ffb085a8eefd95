import { componentReplica, nodeReplica } from '@fleetglass/contracts';
import type { Model } from '@fleetglass/runtime';
import type { Failure } from '../actions/store.ts';
import type { CommandRow } from './store.ts';

export type Route = Pick<CommandRow, 'component_id' | 'node_id' | 'node_was_revoked'>;

/** Why a command may no longer start. The model must have caught up since the command was read. */
export function obstacleTo({ component_id, node_id, node_was_revoked }: Route, model: Model): Failure | undefined {
  const component = model.of(componentReplica).get(component_id);
  const node = model.of(nodeReplica).get(node_id);
  if (!component) return { code: 'component_deleted', detail: 'The component was deleted before it started.' };
  if (!node) return { code: 'node_deleted', detail: 'The node was deleted before it started.' };
  if (node.status === 'revoked' || node_was_revoked)
    return { code: 'node_revoked', detail: 'The node was revoked before it started.' };
  if (component.node_id !== node_id)
    return { code: 'component_moved', detail: 'The component left its node before it started.' };
  return undefined;
}
