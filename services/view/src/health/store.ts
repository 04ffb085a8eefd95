import type { Alarm } from '@fleetglass/contracts';
import type { Sql } from '@fleetglass/runtime';
import { nextRevision } from '../mirror/revisions.ts';
import type { Changes } from './graph.ts';
import type { State, Transition } from './state.ts';

export const HEALTH = 'health';
const ROWS_PER_STATEMENT = 5000;

export interface StoredState {
  id: string;
  revision: number;
  state: State;
}

export interface AlarmNews {
  revision: number;
  is_open: boolean;
  is_counted: boolean;
  alarm: Alarm;
}

export function statesSince(sql: Sql, revision: number): Promise<StoredState[]> {
  return sql<StoredState[]>`select id, revision, state from health_states where revision > ${revision}`;
}

/** Revisions of `alarms`. `counted` is null until the states have been worked out for the first time. */
export async function progressOf(sql: Sql): Promise<{ counted: number | null; newest: number }> {
  const [progress] = await sql<[{ counted: number | null; newest: number }]>`
    select (select alarm_revision from health_progress) as counted, coalesce(max(revision), 0) as newest from alarms`;
  return progress;
}

export function alarmNewsSince(sql: Sql, revision: number): Promise<AlarmNews[]> {
  return sql<AlarmNews[]>`
    select revision, is_open, alarm, exists (select from health_ended_alarms e where e.id = a.id) as is_counted
    from alarms a where revision > ${revision}`;
}

function* parts(rows: readonly object[]): Generator<string> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT)
    yield JSON.stringify(rows.slice(start, start + ROWS_PER_STATEMENT));
}

/** The changes and the progress that they stand for go in one transaction, so nothing is recorded twice. */
export async function saveChanges(
  sql: Sql,
  { states, transitions }: Changes,
  progress: { alarmRevision: number; endedAlarmIds: string[] },
): Promise<void> {
  const revision = await nextRevision(sql);
  for (const part of parts(Array.from(states, ([id, state]) => ({ id, state })))) {
    await sql`
      insert into health_states (id, revision, state)
      select id, ${revision}, state from json_to_recordset(${part}::text::json) as given (id uuid, state json)
      on conflict (id) do update set revision = excluded.revision, state = excluded.state`;
  }
  for (const part of parts(transitions)) {
    await sql`
      insert into health_transitions (subject_id, at, health, cause, origin_id, alarm_id)
      select subject_id, to_timestamp("atMs" / 1000), health, cause, origin_id, alarm_id
      from json_to_recordset(${part}::text::json)
        as given (subject_id uuid, "atMs" float8, health text, cause text, origin_id uuid, alarm_id uuid)`;
  }
  await sql`insert into health_ended_alarms select unnest(${progress.endedAlarmIds}::uuid[]) on conflict do nothing`;
  await sql`
    insert into health_progress (alarm_revision) values (${progress.alarmRevision})
    on conflict (is_only) do update set alarm_revision = excluded.alarm_revision`;
}

export type StoredTransition = Omit<Transition, 'subject_id'>;

/** In the order of learning: all that bear on the period, with the one before them and the one after. */
export function transitionsAround(
  sql: Sql,
  id: string,
  { fromMs, toMs }: { fromMs: number; toMs: number },
  limit: number,
): Promise<StoredTransition[]> {
  return sql<StoredTransition[]>`
    with own as not materialized (select * from health_transitions where subject_id = ${id}),
      first as (select min(seq) as seq from own where at >= to_timestamp(${fromMs}::float8 / 1000)),
      last as (select max(seq) as seq from own where at <= to_timestamp(${toMs}::float8 / 1000))
    select round(extract(epoch from at) * 1000)::bigint as "atMs", health, cause, origin_id, alarm_id from own
    where seq >= (select coalesce(max(own.seq), 0) from own, first where first.seq is null or own.seq < first.seq)
      and seq <= (select coalesce(min(own.seq), max(last.seq)) from last left join own on own.seq > last.seq)
    order by seq limit ${limit}`;
}
