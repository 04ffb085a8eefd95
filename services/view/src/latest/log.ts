import { SampleColumns, type SampleValue } from '@fleetglass/contracts';
import type { Sql } from '@fleetglass/runtime';
import { nextRevision } from '../mirror/revisions.ts';

export const LATEST = 'latest';

export interface SeriesName {
  /** This service's own number for it. 0 until it is stored. */
  id: number;
  tenant_id: string;
  component_id: string;
  key: string;
  instance: string;
}

/** The latest value of one series. */
export interface Cell extends SeriesName {
  tsMs: number;
  value: SampleValue;
}

export interface LogEntry {
  revision: number;
  /** It lists every series of the lane. */
  isFull: boolean;
  columns: SampleColumns;
}

/** A lane's entries after a revision, oldest first, and the series that they brought. */
export async function readLog(
  sql: Sql,
  lane: number,
  afterRevision: number,
): Promise<{ entries: LogEntry[]; names: Map<number, SeriesName> }> {
  const rows = await sql<{ revision: number; is_full: boolean; data: Buffer }[]>`
    select revision, is_full, data from latest_log where lane = ${lane} and revision > ${afterRevision} order by revision`;
  const reached = rows.at(-1)?.revision;
  if (reached === undefined) return { entries: [], names: new Map() };
  const names = await sql<SeriesName[]>`
    select id, tenant_id, component_id, key, instance from latest_series
    where lane = ${lane} and revision > ${afterRevision} and revision <= ${reached}`;
  return {
    entries: rows.map(({ revision, is_full, data }) => ({
      revision,
      isFull: is_full,
      columns: SampleColumns.decode(data),
    })),
    names: new Map(names.map((name) => [name.id, name])),
  };
}

export interface LogWrite {
  cells: readonly Cell[];
  isFull: boolean;
  /** Those of the cells that are new. They get their ids here. */
  added: readonly Cell[];
  dropped: readonly Cell[];
}

export async function appendLog(sql: Sql, lane: number, { cells, isFull, added, dropped }: LogWrite): Promise<void> {
  const revision = await nextRevision(sql);
  if (added.length > 0) {
    const ids = await sql<{ id: number }[]>`
      select nextval('latest_series_ids') as id from generate_series(1, ${added.length}::int)`;
    for (const [place, cell] of added.entries()) cell.id = ids[place]?.id ?? 0;
    await sql`
      insert into latest_series (id, lane, revision, tenant_id, component_id, key, instance)
      select id, ${lane}, ${revision}, tenant_id, component_id, key, instance
      from json_to_recordset(${JSON.stringify(added)}::text::json)
        as added (id int, tenant_id uuid, component_id uuid, key text, instance text)`;
  }
  if (dropped.length > 0) await sql`delete from latest_series where id = any(${dropped.map(({ id }) => id)}::int[])`;
  if (isFull) await sql`delete from latest_log where lane = ${lane}`;
  const columns = SampleColumns.allocate(cells.length);
  for (const { id, tsMs, value } of cells) columns.push(id, tsMs, value);
  await sql`insert into latest_log values (${lane}, ${revision}, ${isFull}, ${Buffer.from(columns.encode().buffer)})`;
}
