import { resultStream } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';
import { advanceActions, type Failure, failed } from '../actions/store.ts';
import { obstacleTo, type Route } from './obstacle.ts';
import { EXPIRED, OUTCOME_UNKNOWN } from './progress.ts';
import type { CommandRow } from './store.ts';

const BATCH_SIZE = 200;
const RESULTS_WAIT_MS = 2000;

type Waiting = Route & Pick<CommandRow, 'status' | 'deadline_at'> & { ids: string[] };

/** Fails the commands that can no longer start, and those whose result is overdue. Returns whether there were any. */
export async function sweepCommands({ unscoped, model, awaitLane }: ServiceContext): Promise<boolean> {
  const now = new Date().toISOString();
  const groups = await unscoped.sql<Waiting[]>`
    select component_id, node_id, node_was_revoked, status, min(deadline_at) as deadline_at, array_agg(id) as ids from actions
    where kind = 'command' and finished_at is null and (status = 'queued' or deadline_at <= ${now})
    group by component_id, node_id, node_was_revoked, status, deadline_at <= ${now}`;
  if (groups.length === 0) return false;
  await model.catchUp();
  const failureOf = (command: Omit<Waiting, 'ids'>): Failure | undefined => {
    const isOverdue = command.deadline_at <= now;
    if (command.status === 'sent') return isOverdue ? OUTCOME_UNKNOWN : undefined;
    return isOverdue ? EXPIRED : obstacleTo(command, model);
  };
  const ids = groups.filter(failureOf).flatMap((group) => group.ids);
  // Whatever the nodes had reported by now counts first, however far behind its reader is.
  if (ids.length === 0 || !(await awaitLane(resultStream, 0, RESULTS_WAIT_MS))) return false;

  for (let start = 0; start < ids.length; start += BATCH_SIZE) {
    await unscoped.transact({ operation: 'action.give_up' }, async (transaction) => {
      const rows = await transaction.sql<CommandRow[]>`
        select * from actions where id = any(${ids.slice(start, start + BATCH_SIZE)}::uuid[]) and finished_at is null
        order by position for update`;
      const ending = rows.flatMap((row) => {
        const failure = failureOf(row);
        return failure ? [{ ...row, failure }] : [];
      });
      await advanceActions(transaction, ending, ({ failure }) => failed(failure, transaction.at));
    });
  }
  return true;
}
