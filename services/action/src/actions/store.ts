import { type Action, actionResource } from '@fleetglass/contracts';
import { type Cause, onComponentOrNode, type Table, type Transaction, type VersionedRow } from '@fleetglass/runtime';

export interface ActionRow extends Action, VersionedRow {
  component_id: string | null;
  node_id: string | null;
  rule_id: string | null;
  payload: string;
  cause: Pick<Cause, 'correlationId' | 'trace'>;
  deadline_at: string | null;
}

export const actionTable: Table<ActionRow> = {
  resource: actionResource,
  name: 'actions',
  placement: onComponentOrNode,
};

export type Progress = Partial<
  Pick<ActionRow, 'status' | 'attempts' | 'next_attempt_at' | 'deadline_at' | 'finished_at' | 'result' | 'error'>
>;

export type Failure = NonNullable<Action['error']>;

export function failed(error: Failure, at: string): Progress {
  return { status: 'failed', next_attempt_at: null, finished_at: at, error };
}

type CommandField = 'command' | 'args' | 'expires_at' | 'parent';

export type NewAction = Omit<
  ActionRow,
  keyof Progress | CommandField | 'retry_of' | 'version' | 'created_at' | 'updated_at'
>;

/** An action that exists already for its rule, alarm and transition is left out. */
export async function queueActions(transaction: Transaction, actions: readonly NewAction[]): Promise<void> {
  if (actions.length === 0) return;
  const { sql, at } = transaction;
  const start = { version: 1, created_at: at, updated_at: at, status: 'queued', attempts: 0, next_attempt_at: at };
  const values = JSON.stringify(actions.map((action) => ({ ...action, ...start })));
  const rows = await sql<ActionRow[]>`
    insert into actions select * from jsonb_populate_recordset(null::actions, ${values}::text::jsonb)
    on conflict (alarm, rule_id, transition) where retry_of is null do nothing returning *`;
  for (const after of rows) transaction.record(actionTable, { event: 'created', before: null, after }, after.cause);
}

/** The rows must be locked. Returns them as they are afterwards. */
export async function advanceActions<Row extends ActionRow>(
  transaction: Transaction,
  rows: readonly Row[],
  progressOf: (row: Row) => Progress,
): Promise<Row[]> {
  if (rows.length === 0) return [];
  const { sql, at } = transaction;
  const advanced = rows.map((before) => {
    const after = { ...before, ...progressOf(before), version: before.version + 1, updated_at: at };
    transaction.record(actionTable, { event: 'updated', before, after }, before.cause);
    return after;
  });
  await sql`
    update actions a
    set (version, updated_at, status, attempts, next_attempt_at, deadline_at, finished_at, result, error)
      = (u.version, u.updated_at, u.status, u.attempts, u.next_attempt_at, u.deadline_at, u.finished_at, u.result, u.error)
    from jsonb_populate_recordset(null::actions, ${JSON.stringify(advanced)}::text::jsonb) u
    where a.id = u.id`;
  return advanced;
}

export async function cancelActionsOf(transaction: Transaction, ruleId: string): Promise<void> {
  const rows = await transaction.sql<ActionRow[]>`
    select * from actions where rule_id = ${ruleId} and finished_at is null for update`;
  await advanceActions(transaction, rows, () =>
    failed({ code: 'cancelled', detail: 'The action rule was deleted.' }, transaction.at),
  );
}

/** Actions outlive their rule, component and node, so they carry the names. The rename is audited by its owner. */
export async function renameInActions(
  { sql, at }: Transaction,
  field: 'rule' | 'component' | 'system' | 'node',
  id: string,
  name: string,
): Promise<void> {
  await sql`
    update actions set ${sql(field)} = ${name}, version = version + 1, updated_at = ${at}
    where ${sql(field === 'system' ? 'component_id' : `${field}_id`)} = ${id} and ${sql(field)} <> ${name}`;
}
