import type { Sql } from '@fleetglass/runtime';
import { advanceLatest } from '../latest/store.ts';
import { type Addition, addToChunks } from './chunk-store.ts';
import { type Period, periodOf } from './periods.ts';
import { countBefore, type Points, slicePoints } from './points.ts';
import { BUCKETS_PER_LANE, unpackBySeries } from './staging.ts';

/** About 100,000 numbers. With the limit on rows, it bounds what a read of one series has to look through. */
const FULL_BYTES = 2 * 1024 ** 2;
const FULL_ROWS = 2000;
const MAX_STAGED_AGE = '5 minutes';
const MAX_STEP_BYTES = 2 * FULL_BYTES;

/** The lane's buckets that are full or have waited long enough, the largest first. */
export function dueBuckets(sql: Sql, lane: number): Promise<{ bucket: number; is_overfull: boolean }[]> {
  return sql<{ bucket: number; is_overfull: boolean }[]>`
    select bucket, sum(length(data)) >= ${MAX_STEP_BYTES} as is_overfull from staged
    where bucket >= ${lane * BUCKETS_PER_LANE} and bucket < ${(lane + 1) * BUCKETS_PER_LANE}
    group by bucket
    having sum(length(data)) >= ${FULL_BYTES} or count(*) >= ${FULL_ROWS}
      or min(staged_at) < now() - ${MAX_STAGED_AGE}::interval
    order by sum(length(data)) desc`;
}

function byPartition(owners: readonly { id: number; tenant_id: string }[], series: Map<number, Points>): Addition[] {
  const additions = new Map<string, Addition>();
  let period: Period | undefined;
  for (const { id, tenant_id: tenantId } of owners) {
    const points = series.get(id);
    for (let start = 0, end = 0; points && start < points.tsMs.length; start = end) {
      const timeMs = points.tsMs[start] ?? 0;
      if (!period || timeMs < period.startMs || timeMs >= period.endMs) period = periodOf(timeMs);
      end = countBefore(points, period.endMs);
      const addition = additions.get(tenantId + period.name) ?? { tenantId, period, series: new Map() };
      additions.set(tenantId + period.name, addition);
      addition.series.set(id, end - start === points.tsMs.length ? points : slicePoints(points, start, end));
    }
  }
  return [...additions.values()];
}

/**
 * Moves a bucket's oldest staged rows into chunks. It runs in one transaction, so a read finds each sample in exactly
 * one of the two places, and whatever is in a chunk arrived before whatever is still staged.
 */
export async function compactBucket(sql: Sql, bucket: number): Promise<void> {
  const rows = await sql<{ seq: number; data: Buffer }[]>`
    delete from staged where bucket = ${bucket} and seq <= (
      select max(seq) from (
        select seq, sum(length(data)) over (order by seq) - length(data) as before from staged where bucket = ${bucket}
      ) sizes where before < ${MAX_STEP_BYTES})
    returning seq, data`;
  const series = unpackBySeries(rows.toSorted((left, right) => left.seq - right.seq));
  // A deleted series is left out, and the lock keeps the others from being deleted under their new chunks.
  const owners = await sql<{ id: number; tenant_id: string }[]>`
    select id, tenant_id from series where id = any(${[...series.keys()]}::int[]) order by id for no key update`;
  for (const addition of byPartition(owners, series)) await addToChunks(sql, addition);
  await advanceLatest(sql, series);
}
