import { Bell } from '../timing/bell.ts';
import { type Cadence, firstPolls, slotAfter } from './cadence.ts';

/** Polls one task of one device, one poll at a time. It runs on the monotonic clock, which nobody sets. */
export class TaskLoop {
  readonly done: Promise<void>;
  readonly #stopping = new AbortController();
  readonly #bell = new Bell();
  #extraMs: number;

  /** `previous` is the loop that this one replaces, whose last poll must end first. */
  constructor(
    cadence: Cadence,
    turnMs: number,
    poll: (signal: AbortSignal) => Promise<void>,
    previous?: Promise<void>,
  ) {
    const { earlyMs, slotMs } = firstPolls(cadence, performance.now(), turnMs);
    this.#extraMs = earlyMs;
    this.done = Promise.resolve(previous).then(() => this.#run(cadence, slotMs, poll));
  }

  /** One more poll, which does not move the slots. */
  pollWithin(delayMs: number): void {
    this.#extraMs = Math.min(this.#extraMs, performance.now() + delayMs);
    this.#bell.ring();
  }

  stop(): Promise<void> {
    this.#stopping.abort();
    return this.done;
  }

  async #run(cadence: Cadence, slotMs: number, poll: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = this.#stopping;
    while (!signal.aborted) {
      const waitMs = Math.min(slotMs, this.#extraMs) - performance.now();
      if (waitMs > 0) {
        await this.#bell.wait(signal, Math.ceil(waitMs));
        continue;
      }
      if (this.#extraMs <= performance.now()) this.#extraMs = Infinity;
      await poll(signal);
      if (slotMs <= performance.now()) slotMs = slotAfter(cadence, performance.now());
    }
  }
}
