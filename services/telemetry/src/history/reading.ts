import type { Store } from '@fleetglass/runtime';
import { decodeChunk } from './chunk-codec.ts';
import { periodOf } from './periods.ts';
import { joinPoints, noPoints, type Points, pointsBetween, settlePoints } from './points.ts';
import { unpackBySeries } from './staging.ts';

export interface SeriesRead {
  store: Store;
  permission: string;
  tenantId: string;
  componentId: string;
  key: string;
  instance: string;
}

/** Both ends are included. */
export interface Range {
  fromMs: number;
  toMs: number;
  descending: boolean;
}

export interface Stretch {
  /** Oldest first, whichever way the range runs. */
  points: Points;
  /** What is left of the range. */
  rest: Range | undefined;
}

interface Piece {
  series_id: number;
  /** Null for a chunk. */
  seq: number | null;
  first_ms: number;
  last_ms: number;
  data: Buffer;
}

/** One statement sees one moment, so a compaction can neither hide a sample from it nor change who came first. */
function selectPieces(read: SeriesRead, { fromMs, toMs, descending }: Range, maxChunks: number): Promise<Piece[]> {
  return read.store.query<Piece>(
    read.permission,
    // One component is in question, so the scope's ids need not be sent.
    { readable: (sql, scope) => sql`${scope.allows({ component_id: read.componentId })}::boolean` },
    (sql, visible) => sql`
      select t.id as series_id, pieces.* from series t cross join lateral (
        (select null::bigint as seq, first_ms, last_ms, data from chunks
         where tenant_id = ${read.tenantId} and series_id = t.id
           and last_ms >= ${fromMs} and last_ms < ${periodOf(toMs).endMs} and first_ms <= ${toMs}
         order by last_ms ${descending ? sql`desc` : sql`asc`} limit ${maxChunks})
        union all
        select seq, first_ms, last_ms, data from staged
        where bucket = t.bucket and last_ms >= ${fromMs} and first_ms <= ${toMs}
      ) pieces
      where ${visible} and t.component_id = ${read.componentId} and t.key = ${read.key} and t.instance = ${read.instance}`,
  );
}

/** Every point from the start of the range, for as far as `maxChunks` chunks reach. */
export async function readStretch(read: SeriesRead, range: Range, maxChunks: number): Promise<Stretch> {
  const pieces = await selectPieces(read, range, maxChunks);
  const chunks = pieces.filter(({ seq }) => seq === null).sort((left, right) => left.first_ms - right.first_ms);
  const staged = pieces.filter(({ seq }) => seq !== null).sort((left, right) => Number(left.seq) - Number(right.seq));
  const id = pieces[0]?.series_id ?? 0;
  const fresh = unpackBySeries(staged, id).get(id) ?? noPoints();
  const points = settlePoints(joinPoints([...chunks.map(({ data }) => decodeChunk(data)), fresh]));

  let { fromMs, toMs } = range;
  let rest: Range | undefined;
  if (chunks.length === maxChunks && range.descending) {
    fromMs = Math.max(fromMs, chunks[0]?.first_ms ?? fromMs);
    rest = { ...range, toMs: fromMs - 1 };
  } else if (chunks.length === maxChunks) {
    toMs = Math.min(toMs, chunks.at(-1)?.last_ms ?? toMs);
    rest = { ...range, fromMs: toMs + 1 };
  }
  return { points: pointsBetween(points, fromMs, toMs), rest: rest && rest.fromMs <= rest.toMs ? rest : undefined };
}
