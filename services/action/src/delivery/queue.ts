import type { Fragment, Sql, Transaction } from '@fleetglass/runtime';
import { type ActionRow, advanceActions, type Progress } from '../actions/store.ts';
import type { RuleRow } from '../rules/store.ts';
import { REQUEST_TIMEOUT_MS } from './http.ts';

/** Each rule has its own allowance in each copy, so a dead receiver uses up nobody else's. */
const IN_FLIGHT_PER_RULE = 16;
const LEASE_MS = REQUEST_TIMEOUT_MS + 5000;

/** How many requests are under way, by rule id. */
export type InFlight = Record<string, number>;

export interface Claim {
  action: ActionRow;
  rule: RuleRow;
}

/** A resolution waits until its opening has been delivered or given up. */
function dueSql(sql: Sql, inFlight: InFlight, at: string, locking: Fragment): Fragment {
  return sql`
    select due.* from action_rules r cross join lateral (
      select * from actions a
      where a.rule_id = r.id and a.kind = 'webhook' and a.finished_at is null and a.next_attempt_at <= ${at}
        and not (a.transition = 'resolved' and exists (
          select from actions o
          where (o.alarm, o.rule_id, o.transition) = (a.alarm, a.rule_id, 'opened') and o.finished_at is null))
      order by a.next_attempt_at, a.id
      limit ${IN_FLIGHT_PER_RULE}::int - coalesce((${JSON.stringify(inFlight)}::text::jsonb ->> r.id::text)::int, 0)
      ${locking}
    ) due`;
}

export async function hasDue(sql: Sql, inFlight: InFlight): Promise<boolean> {
  return (await sql`select from (${dueSql(sql, inFlight, new Date().toISOString(), sql``)}) due limit 1`).length > 0;
}

/** Leases what is due. If this copy dies, the lease runs out and another attempt is made. */
export async function claimDue(transaction: Transaction, inFlight: InFlight): Promise<Claim[]> {
  const { sql, at } = transaction;
  const due = await sql<ActionRow[]>`${dueSql(sql, inFlight, at, sql`for update of a skip locked`)}`;
  const actions = await advanceActions(transaction, due, ({ attempts }) => ({
    status: 'sent',
    attempts: attempts + 1,
    next_attempt_at: new Date(Date.now() + LEASE_MS).toISOString(),
  }));
  const rules = await sql<
    RuleRow[]
  >`select * from action_rules where id = any(${due.map(({ rule_id }) => rule_id)}::uuid[])`;
  return rules.flatMap((rule) =>
    actions.filter(({ rule_id }) => rule_id === rule.id).map((action) => ({ action, rule })),
  );
}

/** Does nothing if the action was cancelled meanwhile, or the lease ran out and a later attempt owns it. */
export async function settle(transaction: Transaction, { id, attempts }: ActionRow, progress: Progress): Promise<void> {
  const rows = await transaction.sql<ActionRow[]>`
    select * from actions where id = ${id} and attempts = ${attempts} and finished_at is null for update`;
  await advanceActions(transaction, rows, () => progress);
}
