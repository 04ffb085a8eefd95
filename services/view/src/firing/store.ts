import type { Alarm } from '@fleetglass/contracts';
import type { Sql } from '@fleetglass/runtime';
import { KEEP_GONE_MS } from '../mirror/mirror.ts';

export const ALARMS = 'alarms';

export type TenantAlarm = Alarm & { tenant_id: string };

export interface StoredAlarm {
  tenant_id: string;
  is_open: boolean;
  revision: number;
  alarm: Alarm;
}

/** Only a higher version replaces a row, so repeats and old records change nothing. */
export async function storeAlarms(sql: Sql, alarms: readonly TenantAlarm[], revision: number): Promise<void> {
  if (alarms.length === 0) return;
  await sql`
    insert into alarms (id, tenant_id, version, is_open, alarm, revision)
    select distinct on (id) id, tenant_id, version, status = 'open', alarm - 'tenant_id', ${revision}
    from jsonb_array_elements(${JSON.stringify(alarms)}::text::jsonb) as alarm,
      jsonb_to_record(alarm) as fields (id uuid, tenant_id uuid, version int, status text)
    order by id, version desc
    on conflict (id) do update
    set version = excluded.version, is_open = excluded.is_open, alarm = excluded.alarm, revision = excluded.revision,
      changed_at = now()
    where alarms.version < excluded.version`;
}

export async function renameRule(sql: Sql, ruleId: string, name: string, revision: number): Promise<void> {
  await sql`
    update alarms set alarm = jsonb_set(alarm, '{rule}', to_jsonb(${name}::text)), revision = ${revision}
    where is_open and alarm ->> 'rule_id' = ${ruleId} and alarm ->> 'rule' <> ${name}`;
}

export async function newestRevision(sql: Sql): Promise<number> {
  const [{ revision }] = await sql<[{ revision: number }]>`select coalesce(max(revision), 0) as revision from alarms`;
  return revision;
}

/** Closes what was open at `asOf` and is not among the owner's open alarms, which were listed after that. */
export async function closeOthers(sql: Sql, openIds: string[], asOf: number, revision: number): Promise<void> {
  await sql`
    update alarms set is_open = false, revision = ${revision}, changed_at = now()
    where is_open and revision <= ${asOf} and id not in (select unnest(${openIds}::uuid[]))`;
}

export function alarmsSince(sql: Sql, revision: number): Promise<StoredAlarm[]> {
  return sql<StoredAlarm[]>`select tenant_id, is_open, revision, alarm from alarms where revision > ${revision}`;
}

export async function pruneResolved(sql: Sql): Promise<void> {
  await sql`delete from alarms where not is_open and changed_at < now() - ${`${KEEP_GONE_MS} ms`}::interval`;
}
