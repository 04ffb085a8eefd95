import { Alarm, type ChangeRecord, componentReplica, nodeReplica, systemReplica } from '@fleetglass/contracts';
import { type Delivery, type Lane, type Model, newId, type Processor, type Transaction } from '@fleetglass/runtime';
import { cancelActionsOf, type NewAction, queueActions, renameInActions } from '../actions/store.ts';
import { noteRevocation } from '../commands/store.ts';
import { decide, type Firing, type Notice } from './decide.ts';
import { holdOpenings, loadTriggers, takeMemory } from './store.ts';

/** Most records ask for nothing here, and are not worth a transaction each. */
const IDLE_COMMIT_MS = 1000;

function noticesIn({ message, trace }: Delivery<ChangeRecord>): Notice[] {
  const { resource, event, tenant_id: tenantId, at, after, correlation_id: correlationId } = message;
  if (resource !== 'alarm' || (event !== 'opened' && event !== 'confirmed' && event !== 'resolved')) return [];
  return [{ event, tenantId, at, alarm: Alarm.parse(after), cause: { correlationId, trace } }];
}

type FollowUp = (transaction: Transaction) => Promise<void>;

function followUpsOf({ message }: Delivery<ChangeRecord>): FollowUp[] {
  const { resource, resource_id: id, event, at, before, after } = message;
  if (resource === 'node' && event === 'revoked') return [(transaction) => noteRevocation(transaction, id, at)];
  if (
    !before ||
    (resource !== 'action_rule' && resource !== 'component' && resource !== 'system' && resource !== 'node')
  )
    return [];
  const field = resource === 'action_rule' ? 'rule' : resource;
  if (!after) return field === 'rule' ? [(transaction) => cancelActionsOf(transaction, id)] : [];
  return before.name === after.name
    ? []
    : [(transaction) => renameInActions(transaction, field, id, String(after.name))];
}

function webhookFor({ rule, transition, notice: { alarm, tenantId, at, cause } }: Firing, model: Model): NewAction {
  return {
    id: newId(),
    tenant_id: tenantId,
    kind: 'webhook',
    // The record of a rename can come before that of an alarm that still has the old name.
    component: model.of(componentReplica).get(alarm.component_id)?.name ?? alarm.component,
    system: model.of(systemReplica).get(alarm.component_id)?.name ?? alarm.system,
    component_id: alarm.component_id,
    node: model.of(nodeReplica).get(alarm.node_id)?.name ?? alarm.node,
    node_id: alarm.node_id,
    rule: rule.name,
    rule_id: rule.id,
    alarm: alarm.id,
    transition,
    payload: JSON.stringify({ type: `alarm.${transition}`, timestamp: at, data: alarm }),
    cause,
  };
}

async function trigger(transaction: Transaction, notices: readonly Notice[], model: Model): Promise<void> {
  const { sql } = transaction;
  const [rules, memory] = await Promise.all([loadTriggers(sql, notices), takeMemory(sql, notices)]);
  const { firings, held } = decide(rules, memory, notices);
  await holdOpenings(sql, [...held.values()]);
  await queueActions(
    transaction,
    firings.map((firing) => webhookFor(firing, model)),
  );
}

/** Creates actions in the transaction that moves the lane on, so each transition counts once. */
export function recordConsumer(lane: Lane, model: Model, wakeDispatcher: () => void): Processor<ChangeRecord> {
  let uncommittedSinceMs: number | undefined;
  const commit = async (followUps: readonly FollowUp[] = []): Promise<void> => {
    await lane.commit({ operation: 'action.trigger' }, async (transaction) => {
      for (const followUp of followUps) await followUp(transaction);
    });
    uncommittedSinceMs = undefined;
  };
  return {
    async process(deliveries) {
      uncommittedSinceMs ??= Date.now();
      const notices = deliveries.flatMap(noticesIn);
      const followUps = deliveries.flatMap(followUpsOf);
      if (notices.length > 0) {
        await model.catchUp();
        await commit([(transaction) => trigger(transaction, notices, model), ...followUps]);
        wakeDispatcher();
      } else if (followUps.length > 0) await commit(followUps);
    },
    async tick() {
      if (uncommittedSinceMs !== undefined && Date.now() - uncommittedSinceMs >= IDLE_COMMIT_MS) await commit();
    },
    flush: () => commit(),
  };
}
