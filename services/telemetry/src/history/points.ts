import type { SampleValue } from '@fleetglass/contracts';

/** Samples of one series, as two lists of the same length. */
export interface Points {
  tsMs: number[];
  values: SampleValue[];
}

export const noPoints = (): Points => ({ tsMs: [], values: [] });

export function slicePoints({ tsMs, values }: Points, start: number, end?: number): Points {
  return { tsMs: tsMs.slice(start, end), values: values.slice(start, end) };
}

export function joinPoints(parts: readonly Points[]): Points {
  const { tsMs, values } = noPoints();
  return {
    tsMs: tsMs.concat(...parts.map((part) => part.tsMs)),
    values: values.concat(...parts.map((part) => part.values)),
  };
}

/** Takes points in the order received to time order, keeping the first of each timestamp. */
export function settlePoints(points: Points): Points {
  const { tsMs, values } = points;
  const timeAt = (index: number): number => tsMs[index] ?? Number.NaN;
  if (tsMs.every((time, index) => index === 0 || time > timeAt(index - 1))) return points;
  const settled = noPoints();
  for (const index of [...tsMs.keys()].sort((left, right) => timeAt(left) - timeAt(right))) {
    if (timeAt(index) === settled.tsMs.at(-1)) continue;
    settled.tsMs.push(timeAt(index));
    settled.values.push(values[index] ?? Number.NaN);
  }
  return settled;
}

/** How many settled points are earlier than the time. */
export function countBefore({ tsMs }: Points, timeMs: number): number {
  let [low, high] = [0, tsMs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tsMs[middle] ?? timeMs) < timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The settled points from one time to another, both included. */
export function pointsBetween(points: Points, fromMs: number, toMs: number): Points {
  return slicePoints(points, countBefore(points, fromMs), countBefore(points, toMs + 1));
}
