import type { Bucket } from '@fleetglass/contracts';
import type { Points } from './points.ts';

/** A power of two, so scaling by it is exact. It keeps a sum of the largest numbers finite. */
const SUM_SCALE = 2 ** -40;

interface Tally {
  firstMs: number;
  endMs: number;
  min: number;
  max: number;
  scaledSum: number;
  count: number;
}

/** Sums up the numbers among points, which must come in time order, in at most `count` equal stretches of a span. */
export class Buckets {
  readonly #fromMs: number;
  readonly #widthMs: number;
  readonly #lastIndex: number;
  readonly #tallies: Tally[] = [];

  constructor(fromMs: number, toMs: number, count: number) {
    this.#fromMs = fromMs;
    // A span that divides evenly is cut at round times, and the last stretch takes the closing instant too.
    this.#widthMs = Math.max(1, Math.ceil((toMs - fromMs) / count));
    this.#lastIndex = count - 1;
  }

  add({ tsMs, values }: Points): void {
    let tally = this.#tallies.at(-1);
    for (let index = 0; index < tsMs.length; index++) {
      const timeMs = tsMs[index] ?? 0;
      const value = values[index];
      if (typeof value !== 'number') continue;
      if (!tally || timeMs >= tally.endMs) tally = this.#open(timeMs, value);
      if (value < tally.min) tally.min = value;
      if (value > tally.max) tally.max = value;
      tally.scaledSum += value * SUM_SCALE;
      tally.count++;
    }
  }

  /** Those that hold a sample. */
  list(): Bucket[] {
    return this.#tallies.map(({ firstMs, min, max, scaledSum, count }) => ({
      ts: new Date(firstMs).toISOString(),
      min,
      max,
      avg: Math.min(max, Math.max(min, scaledSum / count / SUM_SCALE)),
      count,
    }));
  }

  #open(firstMs: number, value: number): Tally {
    const index = Math.floor((firstMs - this.#fromMs) / this.#widthMs);
    const endMs = index >= this.#lastIndex ? Infinity : this.#fromMs + (index + 1) * this.#widthMs;
    const tally = { firstMs, endMs, min: value, max: value, scaledSum: 0, count: 0 };
    this.#tallies.push(tally);
    return tally;
  }
}
