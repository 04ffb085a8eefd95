import { Failure, quote } from '../../failure.ts';
import type { HourPass, Sighting } from '../options.ts';
import { DAY_MS } from './spellings.ts';

/** The samples of one series in one repeated hour. */
interface Run {
  first: Sighting;
  firstMs: number;
  lastMs: number;
  /** How often the clock went back (-1), stood (0) and went on (1), and the last line where it did. */
  steps: Map<number, { count: number; line: number }>;
}

/**
 * When the clocks go back, an hour is shown twice. A series in order shows it: its clock turns back exactly once,
 * and the rows from there on belong to the other pass. Anything else needs the user's word.
 */
export class RepeatedHours {
  readonly #runs = new Map<string, Run[]>();
  readonly #fallback: HourPass | undefined;
  #previousMs: number | undefined;
  /** Negative in a file that has the newest row first. */
  #trend = 0;

  constructor(fallback: HourPass | undefined) {
    this.#fallback = fallback;
  }

  observeOrder(ms: number): void {
    this.#trend += Math.sign(ms - (this.#previousMs ?? ms));
    this.#previousMs = ms;
  }

  observe(series: string, earlierMs: number, sighting: Sighting): void {
    const run = this.#runOf(series, earlierMs);
    if (!run) {
      const started = { first: sighting, firstMs: earlierMs, lastMs: earlierMs, steps: new Map() };
      this.#runs.set(series, [...(this.#runs.get(series) ?? []), started]);
      return;
    }
    const step = Math.sign(earlierMs - run.lastMs);
    run.steps.set(step, { count: (run.steps.get(step)?.count ?? 0) + 1, line: sighting.line });
    run.lastMs = earlierMs;
  }

  settle(notes: Set<string>): void {
    for (const run of [...this.#runs.values()].flat()) {
      if (this.#turningLine(run)) notes.add('Where the clocks went back, the order of the rows told the hours apart.');
      else if (!this.#fallback) {
        throw new Failure(
          `Line ${run.first.line}: the clocks showed ${quote(run.first.text)} twice that night, and the rows do not tell which is meant. Use --repeated-hour earlier or --repeated-hour later.`,
        );
      }
    }
  }

  isLater(series: string, earlierMs: number, line: number): boolean {
    const run = this.#runOf(series, earlierMs);
    const turningLine = run && this.#turningLine(run);
    if (!turningLine) return this.#fallback === 'later';
    return this.#trend < 0 ? line < turningLine : line >= turningLine;
  }

  #runOf(series: string, ms: number): Run | undefined {
    return this.#runs.get(series)?.find(({ firstMs }) => Math.abs(firstMs - ms) < DAY_MS);
  }

  #turningLine({ steps }: Run): number | undefined {
    // An hourly series has the same reading twice, and no other.
    const turn = steps.get(this.#trend < 0 ? 1 : -1) ?? (steps.size === 1 ? steps.get(0) : undefined);
    return turn?.count === 1 ? turn.line : undefined;
  }
}
