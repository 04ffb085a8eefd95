import type { Sql } from '@fleetglass/runtime';
import { compileFilter } from '../rules/filter.ts';
import type { RuleRow } from '../rules/store.ts';
import type { Memory, Notice, Trigger } from './decide.ts';

export async function loadTriggers(sql: Sql, notices: readonly Notice[]): Promise<Trigger[]> {
  const tenantIds = [...new Set(notices.map(({ tenantId }) => tenantId))];
  const rules = await sql<
    RuleRow[]
  >`select * from action_rules where tenant_id = any(${tenantIds}::uuid[]) order by id`;
  return rules.map((rule) => ({ ...rule, matches: compileFilter(rule.filter) }));
}

/** Takes the held openings out of their table. `holdOpenings` puts back those that are still held. */
export async function takeMemory(sql: Sql, notices: readonly Notice[]): Promise<Memory> {
  const ids = notices.map(({ alarm }) => alarm.id);
  const [held, told] = await Promise.all([
    sql<{ notice: Notice }[]>`delete from held_openings where alarm = any(${ids}::uuid[]) returning notice`,
    sql<
      Memory['told'][number][]
    >`select alarm, rule_id from actions where alarm = any(${ids}::uuid[]) and transition = 'opened'`,
  ]);
  return { held: new Map(held.map(({ notice }) => [notice.alarm.id, notice])), told };
}

export async function holdOpenings(sql: Sql, openings: readonly Notice[]): Promise<void> {
  if (openings.length === 0) return;
  await sql`
    insert into held_openings
    select (notice -> 'alarm' ->> 'id')::uuid, notice from jsonb_array_elements(${JSON.stringify(openings)}::text::jsonb) notice`;
}
