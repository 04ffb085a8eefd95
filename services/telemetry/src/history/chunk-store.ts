import type { Sql } from '@fleetglass/runtime';
import { blobsSql } from './blobs.ts';
import { decodeChunk, encodeChunk } from './chunk-codec.ts';
import { type ChunkSpan, needsRewrite, planChunks } from './chunk-plan.ts';
import { ensurePartition, type Period } from './periods.ts';
import { noPoints, type Points } from './points.ts';

/** Fresh points of some series, all in one partition. */
export interface Addition {
  tenantId: string;
  period: Period;
  series: Map<number, Points>;
}

type StoredSpan = ChunkSpan & { series_id: number; address: string };

/** For each series: the chunks within the range of its fresh points, and the nearest one on either side. */
function nearbyChunks(sql: Sql, { tenantId, period, series }: Addition): Promise<StoredSpan[]> {
  const all = [...series.values()];
  const chunks = sql`
    select series_id, first_ms, last_ms, samples, ctid::text as address from chunks
    where tenant_id = ${tenantId} and last_ms >= ${period.startMs} and last_ms < ${period.endMs} and series_id = fresh.id`;
  return sql<StoredSpan[]>`
    select near.* from unnest(
      ${[...series.keys()]}::int[], ${all.map(({ tsMs }) => tsMs[0] ?? 0)}::bigint[],
      ${all.map(({ tsMs }) => tsMs.at(-1) ?? 0)}::bigint[]
    ) as fresh (id, from_ms, to_ms)
    cross join lateral (
      (${chunks} and last_ms < from_ms order by last_ms desc limit 1)
      union all (${chunks} and last_ms between from_ms and to_ms)
      union all (${chunks} and last_ms > to_ms order by last_ms limit 1)
    ) near`;
}

/** The caller holds the series locked, so their rows are still at the addresses just read. */
async function takeChunks(
  sql: Sql,
  { tenantId, period }: Addition,
  spans: readonly StoredSpan[],
): Promise<{ series_id: number; data: Buffer }[]> {
  if (spans.length === 0) return [];
  return sql<{ series_id: number; data: Buffer }[]>`
    delete from chunks
    where tenant_id = ${tenantId} and last_ms >= ${period.startMs} and last_ms < ${period.endMs}
      and ctid = any(${spans.map(({ address }) => address)}::text[]::tid[])
    returning series_id, data`;
}

async function insertChunks(sql: Sql, tenantId: string, chunks: readonly (Points & { id: number })[]): Promise<void> {
  const { spans, data } = blobsSql(sql, chunks.map(encodeChunk));
  await sql`
    insert into chunks (tenant_id, series_id, first_ms, last_ms, samples, data)
    select ${tenantId}, id, first_ms, last_ms, samples, ${data}
    from unnest(
      ${chunks.map(({ id }) => id)}::int[], ${chunks.map(({ tsMs }) => tsMs[0] ?? 0)}::bigint[],
      ${chunks.map(({ tsMs }) => tsMs.at(-1) ?? 0)}::bigint[], ${chunks.map(({ tsMs }) => tsMs.length)}::int[], ${spans}
    ) as rows (id, first_ms, last_ms, samples, start, length)`;
}

/** Merges the points into the series' chunks, in the caller's transaction. */
export async function addToChunks(sql: Sql, addition: Addition): Promise<void> {
  const { tenantId, period, series } = addition;
  await ensurePartition(sql, tenantId, period);
  const { rewrite = [], keep = [] } = Object.groupBy(await nearbyChunks(sql, addition), (span) =>
    needsRewrite(span, series.get(span.series_id) ?? noPoints()) ? 'rewrite' : 'keep',
  );
  const taken = Map.groupBy(await takeChunks(sql, addition, rewrite), ({ series_id }) => series_id);
  const kept = Map.groupBy(keep, ({ series_id }) => series_id);
  const chunks = [...series].flatMap(([id, fresh]) => {
    const rewritten = (taken.get(id) ?? []).map(({ data }) => decodeChunk(data));
    return planChunks(fresh, rewritten, kept.get(id) ?? []).map(({ tsMs, values }) => ({ id, tsMs, values }));
  });
  await insertChunks(sql, tenantId, chunks);
}
