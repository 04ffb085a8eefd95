import type { Fragment, Sql } from '@fleetglass/runtime';
import type { Arrival, Progress } from './advance.ts';

/** A calculated series. */
export interface Target {
  owner_id: string;
  key: string;
}

export interface Parcel extends Target {
  samples: Arrival[];
}

export interface Calculation extends Target {
  signature: string;
  progress: Progress;
  due_ms: number | null;
}

export const targetName = ({ owner_id, key }: Target): string => owner_id + key;

function targetsSql(sql: Sql, targets: readonly Target[]): Fragment {
  const [ids, keys] = [targets.map(({ owner_id }) => owner_id), targets.map(({ key }) => key)];
  return sql`(owner_id, key) in (select * from unnest(${ids}::uuid[], ${keys}::text[]))`;
}

export async function insertParcels(sql: Sql, parcels: readonly Parcel[]): Promise<void> {
  if (parcels.length === 0) return;
  await sql`
    insert into calc_arrivals (owner_id, key, samples)
    select * from json_to_recordset(${JSON.stringify(parcels)}::text::json) as p (owner_id uuid, key text, samples json)`;
}

/** In the order of arrival. */
export function takeParcels(sql: Sql, targets: readonly Target[]): Promise<Parcel[]> {
  return sql<Parcel[]>`
    with taken as (delete from calc_arrivals where ${targetsSql(sql, targets)} returning *)
    select owner_id, key, samples from taken order by seq`;
}

export function dueTargets(sql: Sql, clockMs: number, limit: number): Promise<Target[]> {
  return sql<Target[]>`
    (select owner_id, key from calc_arrivals order by seq limit ${limit})
    union (select owner_id, key from calculations where due_ms <= ${clockMs} order by due_ms limit ${limit})`;
}

export function loadCalculations(sql: Sql, targets: readonly Target[]): Promise<Calculation[]> {
  return sql<Calculation[]>`select * from calculations where ${targetsSql(sql, targets)}`;
}

/** Of these owners, or of all. */
export function loadSignatures(sql: Sql, ownerIds: string[] | undefined): Promise<(Target & { signature: string })[]> {
  return sql<(Target & { signature: string })[]>`
    select owner_id, key, signature from calculations ${ownerIds ? sql`where owner_id = any(${ownerIds}::uuid[])` : sql``}`;
}

export async function saveCalculations(
  sql: Sql,
  kept: readonly Calculation[],
  ended: readonly Target[],
): Promise<void> {
  if (ended.length > 0) await sql`delete from calculations where ${targetsSql(sql, ended)}`;
  await sql`
    insert into calculations select * from json_populate_recordset(null::calculations, ${JSON.stringify(kept)}::text::json)
    on conflict (owner_id, key) do update
    set signature = excluded.signature, progress = excluded.progress, due_ms = excluded.due_ms`;
}

/** Bookkeeping: no new version and no audit row. Failures of an earlier version are not counted. */
export async function addFailures(sql: Sql, rule: { id: string; version: number }, failures: string[]): Promise<void> {
  await sql`
    update calc_rules set error_count = error_count + ${failures.length}, last_error = ${failures.at(-1) ?? null}
    where id = ${rule.id} and version = ${rule.version}`;
}
