import { ApiError, componentReplica, desiredOf } from '@fleetglass/contracts';
import type { Model, ServiceContext, Transaction } from '@fleetglass/runtime';
import { advanceActions, type Failure, failed, type Progress } from '../actions/store.ts';
import { acceptCommand } from '../commands/accept.ts';
import { nextStep } from './decide.ts';
import type { Goal, Reported } from './plan.ts';
import { fetchReported } from './reported.ts';
import { type Running, unfinished, withdrawChildren } from './store.ts';

const POLL_MS = 250;

type Move = { goal: Goal } | { progress: Progress };
type Sighting = { reported: Reported; atMs: number };

function obstacleTo(
  { component_id, plan, is_blocked, children, expires_at }: Running,
  model: Model,
): Failure | undefined {
  const component = model.of(componentReplica).get(component_id);
  if (!component) return { code: 'component_deleted', detail: 'The component was deleted.' };
  if (component.type_id !== plan.type_id) return { code: 'superseded', detail: "The component's type was replaced." };
  const changed = plan.goals.find(({ key, desired }) => desiredOf(component, key) !== desired);
  if (changed) return { code: 'superseded', detail: `The desired value of ${changed.key} was changed.` };
  if (children.length > 0 || Date.parse(expires_at) > Date.now()) return undefined;
  return { code: 'expired', detail: `It expired ${is_blocked ? 'behind another enforcement' : 'before it started'}.` };
}

/** With no sighting, only what does not depend on the reported values. */
function moveOf(enforcement: Running, model: Model, sighting?: Sighting): Move | undefined {
  const { plan, children, status, is_blocked } = enforcement;
  const at = new Date().toISOString();
  const obstacle = obstacleTo(enforcement, model);
  if (obstacle) return { progress: failed(obstacle, at) };
  const step = sighting && !is_blocked ? nextStep(plan.goals, children, sighting.reported, sighting.atMs) : undefined;
  if (step?.do === 'end') {
    const { result, error } = step;
    return { progress: { status: error ? 'failed' : 'done', finished_at: at, result, error } };
  }
  if (step?.do === 'send') return { goal: step.goal };
  const hasStarted = children.some((child) => child.status === 'sent' || child.status === 'done');
  return status === 'queued' && hasStarted ? { progress: { status: 'sent', attempts: 1 } } : undefined;
}

/** A command and its place in the enforcement are one row, made under the enforcement's lock, so none is made twice. */
async function advance(transaction: Transaction, model: Model, id: string, sighting?: Sighting): Promise<void> {
  const { sql, at } = transaction;
  await sql`select from actions where id = ${id} for update`;
  const [enforcement] = await unfinished(sql, sql`and e.id = ${id}`);
  const move = enforcement && moveOf(enforcement, model, sighting);
  if (!move) return;
  const store = transaction.storeIn(enforcement.tenant_id);
  const { component_id, cause, ttl_ms, plan } = enforcement;
  const component = model.of(componentReplica).get(component_id);
  if ('progress' in move) {
    if (move.progress.error) await withdrawChildren(store, id, move.progress.error);
    await advanceActions(transaction, [enforcement], () => move.progress);
  } else if (component) {
    const { command, args, key } = move.goal;
    transaction.actAs(plan.actor);
    const order = { command, args, ttl_ms, retry_of: null, parent: id, sets_key: key };
    await acceptCommand(model, { store, ...cause }, component, order).catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      return advanceActions(transaction, [enforcement], () => failed({ code: error.code, detail: error.message }, at));
    });
  }
}

/** Moves every enforcement on until shutdown. All its state is in the rows, so any copy can take any step. */
export function startEnforcing(context: ServiceContext, wakeRelay: () => void): () => void {
  const { unscoped, model, background } = context;
  const move = async (enforcement: Running, sighting?: Sighting): Promise<void> => {
    if (!moveOf(enforcement, model, sighting)) return;
    await unscoped.transact({ operation: 'component.enforce', ...enforcement.cause }, (transaction) =>
      advance(transaction, model, enforcement.id, sighting),
    );
    wakeRelay();
  };
  return background.every('enforce', POLL_MS, async () => {
    const running = await unfinished(unscoped.sql);
    if (running.length === 0) return;
    await model.catchUp();
    // These moves are made even while the telemetry service is down.
    for (const enforcement of running) await move(enforcement);
    const ready = running.filter(
      ({ is_blocked, children }) => !is_blocked && children.every((child) => child.finished_at),
    );
    const atMs = Date.now();
    const reportedBy = await fetchReported(
      context,
      ready.flatMap(({ component_id, plan }) => plan.goals.map(({ key }) => ({ component_id, key }))),
    );
    for (const enforcement of ready) await move(enforcement, { reported: reportedBy(enforcement.component_id), atMs });
  });
}
