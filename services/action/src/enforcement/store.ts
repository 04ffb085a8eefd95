import type { Cause, Fragment, Sql, Table, WriteStore } from '@fleetglass/runtime';
import { type ActionRow, actionTable, type Failure, failed } from '../actions/store.ts';
import type { Child } from './decide.ts';
import type { Goal } from './plan.ts';

export interface EnforcementRow extends ActionRow {
  component_id: string;
  expires_at: string;
  ttl_ms: number;
  plan: { goals: Goal[]; keys: string[] | null; type_id: string | null; actor: NonNullable<Cause['actor']> };
}

export const enforcementTable: Table<EnforcementRow> = actionTable;

export function isEnforcement(action: ActionRow): action is EnforcementRow {
  return action.kind === 'enforce';
}

export interface Running extends EnforcementRow {
  children: Child[];
  /** Behind an earlier enforcement of its component, or a command that a cancelled one had started. */
  is_blocked: boolean;
}

export function unfinished(sql: Sql, narrowing: Fragment = sql``): Promise<Running[]> {
  return sql<Running[]>`
    select e.*,
      (select coalesce(jsonb_agg(c), '[]') from (
        select status, command, created_at, finished_at, error, sets_key from actions where parent = e.id) c) as children,
      exists (select from actions o where o.component_id = e.component_id and o.kind = 'enforce'
                and o.finished_at is null and o.position < e.position)
      or exists (select from actions o where o.component_id = e.component_id and o.parent <> e.id
                and o.parent is not null and o.finished_at is null) as is_blocked
    from actions e where e.kind = 'enforce' and e.finished_at is null ${narrowing} order by e.position`;
}

/** Fails the enforcement's command if that has not started. One that has runs to its end. */
export async function withdrawChildren(store: WriteStore, id: string, error: Failure): Promise<void> {
  for (const child of await store.lockAll(actionTable, (sql) => sql`t.parent = ${id} and t.status = 'queued'`))
    await store.update(actionTable, child, failed(error, new Date().toISOString()));
}
