import type { SampleValue } from '@fleetglass/contracts';
import type { Sql } from '@fleetglass/runtime';
import { unpackBySeries } from '../history/staging.ts';
import type { SeriesName } from '../series/registry.ts';
import type { Arrival, Point, Progress } from './advance.ts';
import { sourceOf } from './plans.ts';

type SeriesRow = SeriesName & { id: number; bucket: number; latest_ms: number | null; latest_value: SampleValue };

function selectSeries(sql: Sql, names: readonly SeriesName[]): Promise<SeriesRow[]> {
  return sql<SeriesRow[]>`
    select distinct n.*, s.id, s.bucket, s.latest_ms, s.latest_value
    from json_to_recordset(${JSON.stringify(names)}::text::json) as n ("componentId" uuid, key text, instance text)
    join series s on s.component_id = n."componentId" and s.key = n.key collate "C" and s.instance = n.instance collate "C"`;
}

/** By source, oldest first: the newest compacted sample, and the staged ones after it. */
export async function recentPoints(sql: Sql, names: readonly SeriesName[]): Promise<Map<string, Point[]>> {
  const recent = new Map<string, Point[]>();
  if (names.length === 0) return recent;
  for (const [bucket, rows] of Map.groupBy(await selectSeries(sql, names), (row) => row.bucket)) {
    const pieces = await sql<{ data: Buffer }[]>`select data from staged where bucket = ${bucket} order by seq`;
    const staged = unpackBySeries(pieces, rows.length === 1 ? rows[0]?.id : undefined);
    for (const row of rows) {
      const { tsMs = [], values = [] } = staged.get(row.id) ?? {};
      recent.set(
        sourceOf(row),
        values.map((value, index) => ({ tsMs: tsMs[index] ?? 0, value })),
      );
    }
  }
  // Read after the staged rows, so that a sample that is compacted meanwhile is seen twice, and not missed.
  for (const { latest_ms: tsMs, latest_value: value, ...name } of await selectSeries(sql, names)) {
    const later = recent.get(sourceOf(name))?.filter((point) => tsMs === null || point.tsMs > tsMs) ?? [];
    recent.set(sourceOf(name), tsMs === null ? later : [{ tsMs, value }, ...later]);
  }
  return recent;
}

/** Starts each source from its newest stored sample that is not among those still to be taken in. */
export function seeded(
  sources: Iterable<string>,
  recent: ReadonlyMap<string, Point[]>,
  before: Progress,
  arrivals: readonly Arrival[],
  nowMs: number,
): Progress {
  const coming = new Set([...before.waiting, ...arrivals].map(({ source, tsMs }) => source + tsMs));
  const held: Progress['held'] = {};
  for (const source of sources) {
    const known = before.held[source];
    const stored = recent.get(source)?.findLast(({ tsMs }) => !coming.has(source + tsMs));
    if (known && (!stored || known.tsMs >= stored.tsMs)) held[source] = known;
    else if (stored) held[source] = { ...stored, source, arrivedAtMs: nowMs };
  }
  return { ...before, held };
}
