import { countBefore, joinPoints, type Points, settlePoints, slicePoints } from './points.ts';

/** A smaller chunk is merged with new samples beside it. From here on its row and index entry cost little. */
export const SMALL_CHUNK_SAMPLES = 256;
export const MAX_CHUNK_SAMPLES = 2048;
/** Chunks with longer states are kept small, which bounds the memory of a read. */
const LONG_STATE_LENGTH = 128;

export interface ChunkSpan {
  first_ms: number;
  last_ms: number;
  samples: number;
}

/** Whether a stored chunk near the new points must be written again: it is small, or one of them falls inside it. */
export function needsRewrite({ first_ms, last_ms, samples }: ChunkSpan, fresh: Points): boolean {
  return samples < SMALL_CHUNK_SAMPLES || countBefore(fresh, first_ms) < countBefore(fresh, last_ms + 1);
}

/** Even parts, so that no small one is left in the middle of a series. */
function cut(points: Points): Points[] {
  const { length } = points.tsMs;
  const isWordy = points.values.some((value) => typeof value === 'string' && value.length > LONG_STATE_LENGTH);
  const parts = Math.ceil(length / (isWordy ? SMALL_CHUNK_SAMPLES : MAX_CHUNK_SAMPLES));
  if (parts === 1) return [points];
  const edge = (part: number): number => Math.floor((part * length) / parts);
  return Array.from({ length: parts }, (_, part) => slicePoints(points, edge(part), edge(part + 1)));
}

/** The chunks that replace `rewritten`. Stored points win over fresh ones, and no chunk reaches across a kept one. */
export function planChunks(fresh: Points, rewritten: readonly Points[], kept: readonly ChunkSpan[]): Points[] {
  const all = rewritten.length > 0 ? settlePoints(joinPoints([...rewritten, fresh])) : fresh;
  if (kept.length === 0) return cut(all);
  const edges = [0, ...kept.map(({ first_ms }) => countBefore(all, first_ms)).sort((left, right) => left - right)];
  return edges.flatMap((start, place) => cut(slicePoints(all, start, edges[place + 1])));
}
