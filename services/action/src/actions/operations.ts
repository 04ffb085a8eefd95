import { type Action, ApiError, actionOperations, componentReplica, resultStream } from '@fleetglass/contracts';
import {
  type Handler,
  type Model,
  mutation,
  type ServiceContext,
  serveReads,
  type WriteCall,
} from '@fleetglass/runtime';
import { acceptCommand } from '../commands/accept.ts';
import { type CommandRow, isCommand } from '../commands/store.ts';
import { acceptEnforcement } from '../enforcement/accept.ts';
import { type EnforcementRow, isEnforcement, withdrawChildren } from '../enforcement/store.ts';
import { ruleTable } from '../rules/store.ts';
import { type ActionRow, actionTable, failed } from './store.ts';

const RESULTS_WAIT_MS = 3000;

async function cancel(id: string, { store, caller }: WriteCall): Promise<ActionRow> {
  const action = await store.target(actionTable, id);
  if (action.error?.code === 'cancelled') return action;
  if (action.finished_at) throw new ApiError('conflict', `It is too late: the action's status is ${action.status}.`);
  if (isCommand(action) && action.status === 'sent')
    throw new ApiError('conflict', 'It is too late: the node has started the command.');
  const error = { code: 'cancelled', detail: `${caller.principal.name} cancelled it.` };
  if (isEnforcement(action)) await withdrawChildren(store.unscoped(), action.id, error);
  return store.update(actionTable, action, failed(error, new Date().toISOString()));
}

function retryCommand(model: Model, old: CommandRow, call: WriteCall): Promise<ActionRow> {
  const { id, component_id, command, args, ttl_ms } = old;
  call.caller.demand('component:command', { component_id });
  const component = model.of(componentReplica).get(component_id);
  if (!component) throw new ApiError('conflict', 'Its component has been deleted.');
  return acceptCommand(model, call, component, { command, args, ttl_ms, retry_of: id });
}

function retryEnforcement(context: ServiceContext, old: EnforcementRow, call: WriteCall): Promise<ActionRow> {
  const component = context.model.of(componentReplica).get(old.component_id);
  if (!component) throw new ApiError('conflict', 'Its component has been deleted.');
  return acceptEnforcement(context, call, component, { keys: old.plan.keys, ttl_ms: old.ttl_ms, retry_of: old.id });
}

async function retryWebhook(old: ActionRow, { store, correlationId, trace }: WriteCall): Promise<ActionRow> {
  const { kind, component, component_id, node, node_id, rule_id, alarm, transition, payload } = old;
  // Held, so that a deletion of the rule finds the new action to cancel.
  const rule = rule_id && (await store.unscoped().findHeld(ruleTable, rule_id));
  if (!rule) throw new ApiError('conflict', 'Its action rule has been deleted.');
  return store.insert(actionTable, {
    ...{ kind, component, component_id, node, node_id, rule_id, alarm, transition, payload },
    system: old.system,
    rule: rule.name,
    retry_of: old.id,
    status: 'queued',
    attempts: 0,
    next_attempt_at: new Date().toISOString(),
    cause: { correlationId, trace },
  });
}

/** `follow` makes deliveries and queues follow a change. */
export function actionHandlers(context: ServiceContext, follow: () => Promise<void>): Handler[] {
  const { model, awaitLane } = context;
  const after = (action: Action): Promise<Action> => follow().then(() => action);
  // A command that its node has reported as started must not be called cancelled.
  const before = async (): Promise<void> => {
    if (await awaitLane(resultStream, 0, RESULTS_WAIT_MS)) return;
    throw new ApiError('unavailable', "The nodes' reports are still being read.", { retry_after_seconds: 1 });
  };
  return [
    ...serveReads(actionOperations, actionTable),
    mutation(actionOperations.cancel, ({ id }, call) => cancel(id, call), { before, after }),
    mutation(
      actionOperations.retry,
      async ({ id }, call) => {
        const old = await call.store.target(actionTable, id);
        if (old.status !== 'failed')
          throw new ApiError('conflict', `Only a failed action can be retried, and this one is ${old.status}.`);
        if (isEnforcement(old)) return retryEnforcement(context, old, call);
        return isCommand(old) ? retryCommand(model, old, call) : retryWebhook(old, call);
      },
      { after },
    ),
  ];
}
