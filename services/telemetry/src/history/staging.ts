import { type SampleBatch, SampleColumns } from '@fleetglass/contracts';
import type { Sql } from '@fleetglass/runtime';
import { blobsSql } from './blobs.ts';
import { noPoints, type Points, settlePoints } from './points.ts';

/** A series' bucket is `lane * 16 + id % 16`, here and in the `series` table. */
export const BUCKETS_PER_LANE = 16;

export interface StagedRow {
  bucket: number;
  firstMs: number;
  lastMs: number;
  data: Uint8Array;
}

/** One row for each bucket that has samples, which keep their order. */
export function packByBucket(lane: number, batches: readonly SampleBatch[]): StagedRow[] {
  const counts = new Uint32Array(BUCKETS_PER_LANE);
  for (const { seriesIds } of batches) {
    for (const id of seriesIds) counts[id % BUCKETS_PER_LANE] = (counts[id % BUCKETS_PER_LANE] ?? 0) + 1;
  }
  const buckets = Array.from(counts, (count) => SampleColumns.allocate(count));
  for (const batch of batches) {
    for (let index = 0; index < batch.length; index++) {
      const id = batch.seriesIds[index] ?? 0;
      buckets[id % BUCKETS_PER_LANE]?.push(id, batch.tsMs[index] ?? 0, batch.value(index));
    }
  }
  return buckets.flatMap((columns, place) => {
    if (columns.length === 0) return [];
    let [firstMs, lastMs] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const time of columns.tsMs) {
      if (time < firstMs) firstMs = time;
      if (time > lastMs) lastMs = time;
    }
    return [{ bucket: lane * BUCKETS_PER_LANE + place, firstMs, lastMs, data: columns.encode() }];
  });
}

export async function insertStaged(sql: Sql, rows: readonly StagedRow[]): Promise<void> {
  if (rows.length === 0) return;
  const { spans, data } = blobsSql(
    sql,
    rows.map((row) => row.data),
  );
  await sql`
    insert into staged (bucket, first_ms, last_ms, data)
    select bucket, first_ms, last_ms, ${data}
    from unnest(
      ${rows.map((row) => row.bucket)}::int[], ${rows.map((row) => row.firstMs)}::bigint[],
      ${rows.map((row) => row.lastMs)}::bigint[], ${spans}
    ) as rows (bucket, first_ms, last_ms, start, length)`;
}

/** The settled points of each series, or of the one given, from staged rows in their order of arrival. */
export function unpackBySeries(rows: readonly { data: Uint8Array }[], onlyId?: number): Map<number, Points> {
  const series = new Map<number, Points>();
  for (const { data } of rows) {
    const columns = SampleColumns.decode(data);
    for (let index = 0; index < columns.length; index++) {
      const id = columns.ids[index] ?? 0;
      if (onlyId !== undefined && id !== onlyId) continue;
      let points = series.get(id);
      if (!points) {
        points = noPoints();
        series.set(id, points);
      }
      points.tsMs.push(columns.tsMs[index] ?? 0);
      points.values.push(columns.value(index));
    }
  }
  for (const [id, points] of series) series.set(id, settlePoints(points));
  return series;
}
