import {
  ApiError,
  type componentReplica,
  componentTypeReplica,
  type EntryOf,
  nodeReplica,
} from '@fleetglass/contracts';
import { inTenant, type Model, type WriteCall } from '@fleetglass/runtime';
import { checkCommand } from './request.ts';
import { type CommandRow, commandTable } from './store.ts';

/** With the bound on arguments, this keeps one node under a hundredth of the stream. */
export const MAX_BACKLOG = 1000;

type Order = Pick<CommandRow, 'command' | 'args' | 'ttl_ms' | 'retry_of'> &
  Partial<Pick<CommandRow, 'parent' | 'sets_key'>>;

/** A 409 unless the component has a node that can run commands. */
export function nodeToCommand(model: Model, component: EntryOf<typeof componentReplica>): EntryOf<typeof nodeReplica> {
  const node = model.of(nodeReplica).get(component.node_id);
  if (!node) throw new ApiError('conflict', `${component.name} has no node to run the command. Set its "node" first.`);
  if (node.status === 'revoked') throw new ApiError('conflict', `The node of ${component.name} has been revoked.`);
  return node;
}

/** Stores a command that the caller may give. The relay then puts it on the node's queue. */
export async function acceptCommand(
  model: Model,
  { store, correlationId, trace }: Pick<WriteCall, 'store'> & CommandRow['cause'],
  component: EntryOf<typeof componentReplica>,
  order: Order,
): Promise<CommandRow> {
  const checked = checkCommand(model.of(componentTypeReplica).get(component.type_id), order.command, order.args);
  const node = nodeToCommand(model, component);

  // Held until the commit, so a node's commands take their positions in the order that they become visible.
  await store.serialize(`commands for ${node.id}`);
  const [backlog] = await store.unscoped().query<{ count: number }>(
    'action:read',
    inTenant,
    (sql, visible) => sql`
      select count(*) from actions t
      where ${visible} and t.node_id = ${node.id} and t.kind = 'command' and t.finished_at is null`,
  );
  if ((backlog?.count ?? 0) >= MAX_BACKLOG) {
    const detail = `The node of ${component.name} already has ${MAX_BACKLOG} unfinished commands, which is the limit.`;
    throw new ApiError('overloaded', detail, { retry_after_seconds: 5 });
  }

  const expires_at = new Date(Date.now() + order.ttl_ms).toISOString();
  return store.insert(commandTable, {
    ...order,
    ...checked,
    kind: 'command',
    status: 'queued',
    attempts: 0,
    component: component.name,
    component_id: component.id,
    node: node.name,
    node_id: node.id,
    token: node.token,
    expires_at,
    deadline_at: expires_at,
    in_queue: true,
    message_id: crypto.randomUUID(),
    cause: { correlationId, trace },
  });
}
