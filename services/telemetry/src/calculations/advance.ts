import type { SampleValue } from '@fleetglass/contracts';
import { CalcFailure } from './formula.ts';

export interface Point {
  tsMs: number;
  value: SampleValue;
}

export interface Arrival extends Point {
  source: string;
  /** By the server's clock. */
  arrivedAtMs: number;
}

export interface Course {
  sources: ReadonlyMap<string, unknown>;
  waitMs: number;
  staleAfterMs: number;
  calculate(valueAt: (source: string) => SampleValue | undefined): SampleValue | undefined;
}

/** All that a calculation remembers. */
export interface Progress {
  /** Each source's newest sample, up to `reachedMs`. */
  held: Record<string, Arrival>;
  /** Samples after `reachedMs`, whose time waits for other sources. */
  waiting: Arrival[];
  reachedMs: number | null;
  last: Point | null;
}

export interface Step {
  progress: Progress;
  results: Point[];
  failures: string[];
  /** When the server's clock alone will move it on. */
  dueMs: number | null;
}

const NEVER = Number.POSITIVE_INFINITY;

/**
 * Takes in arrivals, in the order received, and calculates at each time that is ready: every source has reached it, or
 * it has waited long enough by `clockMs`. `isChanged` asks for a fresh look at what is held.
 */
export function advance(
  course: Course,
  before: Progress,
  arrivals: readonly Arrival[],
  clockMs: number,
  isChanged = false,
): Step {
  const { sources, staleAfterMs } = course;
  const held = { ...before.held };
  const [results, failures]: [Point[], string[]] = [[], []];
  let { last } = before;
  let reachedMs = Math.max(before.reachedMs ?? -NEVER, last?.tsMs ?? -NEVER, ...Object.values(held).map(timeOf));

  const queue = [...before.waiting, ...arrivals].filter(({ source }) => sources.has(source));
  queue.sort((left, right) => left.tsMs - right.tsMs);
  let next = 0;
  /** Of two samples of a source with one time, the first received stands. */
  const holdUpTo = (tsMs: number): boolean => {
    let isNews = false;
    for (let sample = queue[next]; sample && sample.tsMs <= tsMs; sample = queue[++next]) {
      if (sample.tsMs <= (held[sample.source]?.tsMs ?? -NEVER)) continue;
      held[sample.source] = sample;
      isNews = true;
    }
    return isNews;
  };
  const calculate = (isNeededIfSame: boolean): void => {
    try {
      const value = course.calculate((source) => {
        const sample = held[source];
        return sample && sample.tsMs + staleAfterMs > reachedMs ? sample.value : undefined;
      });
      if (value === undefined || (!isNeededIfSame && value === last?.value)) return;
      // A stored result cannot be replaced, so its correction follows it by a millisecond.
      if (reachedMs === last?.tsMs) reachedMs++;
      last = { tsMs: reachedMs, value };
      results.push(last);
    } catch (error) {
      if (!(error instanceof CalcFailure)) throw error;
      failures.push(error.message);
    }
  };

  if ((holdUpTo(reachedMs) || isChanged) && reachedMs > -NEVER) calculate(false);

  const newestMs = new Map([...Object.values(held), ...queue.slice(next)].map(({ source, tsMs }) => [source, tsMs]));
  const completeMs = newestMs.size < sources.size ? -NEVER : Math.min(...newestMs.values());
  for (;;) {
    const { tsMs, dueMs } = nextMoment(
      queue[next],
      staleAfterMs === NEVER ? [] : Object.values(held),
      reachedMs,
      course,
    );
    if (tsMs === NEVER || (tsMs > completeMs && dueMs > clockMs)) {
      const progress = { held, waiting: queue.slice(next), reachedMs: reachedMs > -NEVER ? reachedMs : null, last };
      return { progress, results, failures, dueMs: tsMs === NEVER ? null : dueMs };
    }
    const isFresh = tsMs > reachedMs;
    reachedMs = Math.max(reachedMs, tsMs);
    calculate(holdUpTo(reachedMs) && isFresh);
  }
}

function timeOf({ tsMs }: Point): number {
  return tsMs;
}

/** The next sample's time, or the time at which a held value goes stale if that is sooner. */
function nextMoment(
  sample: Arrival | undefined,
  held: readonly Arrival[],
  reachedMs: number,
  { waitMs, staleAfterMs }: Course,
): { tsMs: number; dueMs: number } {
  const moment = { tsMs: sample?.tsMs ?? NEVER, dueMs: (sample?.arrivedAtMs ?? NEVER) + waitMs };
  const staleMs = Math.min(...held.map(({ tsMs }) => tsMs + staleAfterMs).filter((tsMs) => tsMs > reachedMs));
  if (staleMs >= moment.tsMs) return moment;
  // With no later sample to show it, the time that was left at the newest must pass on the server's clock.
  const newest = held.reduce((left, right) => (right.tsMs > left.tsMs ? right : left));
  const passedMs = Math.max(staleMs, newest.arrivedAtMs + staleMs - newest.tsMs);
  return { tsMs: staleMs, dueMs: Math.min(moment.dueMs, passedMs + waitMs) };
}
