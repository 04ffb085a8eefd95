import {
  type Action,
  commandOperations,
  componentReplica,
  DEFAULT_COMMAND_TTL,
  durationMs,
  type EntryOf,
} from '@fleetglass/contracts';
import {
  type Call,
  causeOf,
  fromNode,
  type Handler,
  type Model,
  mutation,
  notFound,
  pause,
  type ServiceContext,
  type WriteCall,
} from '@fleetglass/runtime';
import { actionTable, advanceActions, failed } from '../actions/store.ts';
import { acceptCommand } from './accept.ts';
import { obstacleTo } from './obstacle.ts';
import { EXPIRED, started } from './progress.ts';
import type { CommandRow } from './store.ts';

const MAX_POLL_MS = 200;

/** Polls, because the result may be read by another copy. The command is accepted, so no fault here fails the reply. */
export async function awaitEnd(
  { unscoped }: ServiceContext,
  call: Call,
  action: Action,
  untilMs: number,
): Promise<Action> {
  const store = unscoped.storeIn(call.caller.tenantId);
  let latest = action;
  for (let delayMs = 10; !latest.finished_at && Date.now() < untilMs && !call.stopping.aborted; delayMs += 10) {
    await pause(Math.min(delayMs, MAX_POLL_MS, untilMs - Date.now()), call.stopping);
    latest = await store.get(actionTable, action.id).catch(() => latest);
  }
  return latest;
}

/** The 404, 403 and 409 of a target, for a component. */
export function targetComponent(
  model: Model,
  { caller, store }: WriteCall,
  id: string,
): EntryOf<typeof componentReplica> {
  const component = model.of(componentReplica).find(caller.tenantId, id);
  if (!component || !caller.scope('component:read').allows({ component_id: component.id }))
    throw notFound('component', id);
  store.actOn({ component_id: component.id }, component.version);
  return component;
}

function sendHandler(context: ServiceContext, syncQueues: () => Promise<void>): Handler {
  const { model } = context;
  return mutation(
    commandOperations.send,
    ({ id, command, args = {}, ttl = DEFAULT_COMMAND_TTL }, call) => {
      const component = targetComponent(model, call, id);
      return acceptCommand(model, call, component, { command, args, ttl_ms: durationMs(ttl), retry_of: null });
    },
    {
      async after(action, { wait = '0s' }, call) {
        const untilMs = Date.now() + durationMs(wait);
        await syncQueues();
        return awaitEnd(context, call, action, untilMs);
      },
    },
  );
}

/** The row's lock decides between a claim, a cancellation and expiry. */
function claimHandler({ unscoped, model }: ServiceContext): Handler {
  return fromNode(commandOperations.claim, ({ action }, call) =>
    unscoped.transact(causeOf(call), async (transaction) => {
      const { sql, at } = transaction;
      const [command] = await sql<CommandRow[]>`
        select * from actions
        where id = ${action} and kind = 'command' and node_id = ${call.node.id} and finished_at is null for update`;
      if (!command) return { proceed: false };
      const failure = Date.parse(command.expires_at) <= Date.now() ? EXPIRED : obstacleTo(command, model);
      if (command.status === 'queued')
        await advanceActions(transaction, [command], () => (failure ? failed(failure, at) : started(command, at)));
      return { proceed: !failure };
    }),
  );
}

export function commandHandlers(context: ServiceContext, syncQueues: () => Promise<void>): Handler[] {
  return [sendHandler(context, syncQueues), claimHandler(context)];
}
