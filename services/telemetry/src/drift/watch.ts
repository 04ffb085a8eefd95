import { differs, type SampleValue } from '@fleetglass/contracts';

export interface Reading {
  tsMs: number;
  value: SampleValue;
}

export interface Target {
  /** Undefined once it has been removed. */
  desired: SampleValue | undefined;
  tolerance: number | undefined;
  sinceMs: number;
}

/** Decides the `drift` samples of one key of one component. There is one for each change, and no other. */
export class Watch {
  #target: Target;
  #reported: Reading | undefined;
  /** The newest `drift` sample, which may still be on its way through the stream. */
  #verdict: Reading | undefined;
  #heardMs: number;

  constructor(target: Target, reported?: Reading, verdict?: Reading) {
    this.#target = target;
    this.#reported = reported;
    this.#verdict = verdict;
    this.#heardMs = verdict?.tsMs ?? Number.NEGATIVE_INFINITY;
  }

  retarget(target: Target): void {
    if (target.desired !== this.#target.desired || target.tolerance !== this.#target.tolerance) this.#target = target;
  }

  /** Judges a sample at its own time, so a replay repeats itself. One from before the last change waits for `settle`. */
  report(sample: Reading): Reading | undefined {
    if (this.#reported && sample.tsMs <= this.#reported.tsMs) return undefined;
    this.#reported = sample;
    return sample.tsMs >= this.#earliestMs ? this.settle() : undefined;
  }

  /** Takes a `drift` sample from the stream. It can be from before a crash, and what the stream has is what counts. */
  hear(verdict: Reading): void {
    if (verdict.tsMs <= this.#heardMs) return;
    this.#heardMs = verdict.tsMs;
    if (!this.#verdict || verdict.tsMs >= this.#verdict.tsMs) this.#verdict = verdict;
  }

  /** The sample that puts the series right, if it is wrong. */
  settle(): Reading | undefined {
    const { desired, tolerance } = this.#target;
    const reported = desired === undefined ? undefined : this.#reported;
    const value = desired !== undefined && reported !== undefined && differs(desired, reported.value, tolerance);
    // With nothing to compare there is nothing to say, except to end a drift.
    if (reported ? this.#verdict?.value === value : this.#verdict?.value !== true) return undefined;
    this.#verdict = { tsMs: Math.max(this.#earliestMs, reported?.tsMs ?? this.#earliestMs), value };
    return this.#verdict;
  }

  get #earliestMs(): number {
    return Math.max(this.#target.sinceMs, (this.#verdict?.tsMs ?? Number.NEGATIVE_INFINITY) + 1);
  }
}
