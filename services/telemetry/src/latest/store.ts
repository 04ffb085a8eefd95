import type { LatestValue, SampleValue } from '@fleetglass/contracts';
import type { Pool, Sql } from '@fleetglass/runtime';
import type { Points } from '../history/points.ts';
import { unpackBySeries } from '../history/staging.ts';

type SeriesRow = Omit<LatestValue, 'ts_ms' | 'value'> & { ts_ms: number | null; value: SampleValue | null };

/** Notes each series' newest settled point, unless one as new is noted already. */
export async function advanceLatest(sql: Sql, series: Map<number, Points>): Promise<void> {
  const newest = [...series].map(([id, { tsMs, values }]) => ({ id, ts_ms: tsMs.at(-1), value: values.at(-1) }));
  await sql`
    update series set latest_ms = newest.ts_ms, latest_value = newest.value
    from jsonb_to_recordset(${JSON.stringify(newest)}::text::jsonb) as newest (id int, ts_ms bigint, value jsonb)
    where series.id = newest.id and series.id = any(${[...series.keys()]}::int[])
      and (latest_ms is null or latest_ms < newest.ts_ms)`;
}

/** The latest values of the next `limit` series in a bucket, and the last id looked at if there may be more. */
export async function latestInBucket(
  pool: Pool,
  bucket: number,
  afterId: number,
  limit: number,
): Promise<{ items: LatestValue[]; lastId: number | undefined }> {
  // Staged rows first: one that is compacted between the two queries is then seen twice, and not missed.
  const staged = unpackBySeries(
    await pool<{ data: Buffer }[]>`select data from staged where bucket = ${bucket} order by seq`,
  );
  const rows = await pool<SeriesRow[]>`
    select tenant_id, id as series_id, component_id, key, instance, latest_ms as ts_ms, latest_value as value
    from series where bucket = ${bucket} and id > ${afterId} order by id limit ${limit}`;
  const items = rows.flatMap((row) => {
    const points = staged.get(row.series_id);
    const [stagedMs, stagedValue] = [points?.tsMs.at(-1), points?.values.at(-1)];
    const isNewer = stagedMs !== undefined && (row.ts_ms === null || stagedMs > row.ts_ms);
    const [ts_ms, value] = isNewer ? [stagedMs, stagedValue] : [row.ts_ms, row.value];
    return ts_ms === null || value === null || value === undefined ? [] : [{ ...row, ts_ms, value }];
  });
  return { items, lastId: rows.length === limit ? rows.at(-1)?.series_id : undefined };
}
