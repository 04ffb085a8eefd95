import { SampleColumns } from '@fleetglass/contracts';
import type { Pool } from '@fleetglass/runtime';
import type { Reading } from './watch.ts';

export interface ComponentKey {
  component_id: string;
  key: string;
}

/** The newest committed sample of each series that has one. */
export async function readingsOf(pool: Pool, ids: readonly number[]): Promise<Map<number, Reading>> {
  // One statement sees one moment, so a compaction cannot hide a sample.
  const rows = await pool<{ id: number; tsMs: number; value: Reading['value']; data: Buffer | null }[]>`
    select id, latest_ms as "tsMs", latest_value as value, null::bytea as data, 0::bigint as seq
    from series where id = any(${ids}::int[]) and latest_ms is not null
    union all
    select null, null, null, data, seq from staged
    where bucket in (select bucket from series where id = any(${ids}::int[]))
    order by seq`;
  const wanted = new Set(ids);
  const readings = new Map<number, Reading>();
  for (const { id, tsMs, value, data } of rows) {
    if (!data) {
      readings.set(id, { tsMs, value });
      continue;
    }
    const columns = SampleColumns.decode(data);
    columns.ids.forEach((stagedId, index) => {
      const stagedMs = columns.tsMs[index] ?? 0;
      if (wanted.has(stagedId) && stagedMs > (readings.get(stagedId)?.tsMs ?? Number.NEGATIVE_INFINITY))
        readings.set(stagedId, { tsMs: stagedMs, value: columns.value(index) });
    });
  }
  return readings;
}

export function seriesOf(pool: Pool, keys: readonly ComponentKey[]): Promise<(ComponentKey & { id: number })[]> {
  return pool`
    select s.id, s.component_id, s.key
    from json_to_recordset(${JSON.stringify(keys)}::text::json) as n (component_id uuid, key text)
    join series s on s.component_id = n.component_id and s.key = n.key and s.instance = ''`;
}

/** Every key of the lane that has ever been judged. The literal lets the partial index serve. */
export function judgedKeys(pool: Pool, lane: number): Promise<ComponentKey[]> {
  return pool`select component_id, instance as key from series where key = 'drift' and lane = ${lane} and instance <> ''`;
}
