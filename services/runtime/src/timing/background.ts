import { setMaxListeners } from 'node:events';
import type { Logger } from '../observability/logger.ts';
import { Bell } from './bell.ts';

const MAX_RETRY_DELAY_MS = 1000;

/** Loops that run until shutdown, and that shutdown waits for. */
export class Background {
  readonly #stopping = new AbortController();
  readonly #running = new Set<Promise<void>>();
  readonly #log: Logger;

  constructor(log: Logger) {
    this.#log = log;
    setMaxListeners(0, this.#stopping.signal);
  }

  get signal(): AbortSignal {
    return this.#stopping.signal;
  }

  /**
   * Runs `work` now and then after each pause, or sooner when the returned function is called. A failure is retried
   * within a second, and logged once for as long as it stays the same.
   */
  every(name: string, pauseMs: number, work: (signal: AbortSignal) => Promise<unknown>): () => void {
    const bell = new Bell();
    const loop = async (): Promise<void> => {
      let lastFailure = '';
      let failures = 0;
      while (!this.signal.aborted) {
        try {
          await work(this.signal);
          lastFailure = '';
          failures = 0;
        } catch (error) {
          if (String(error) !== lastFailure && !this.signal.aborted)
            this.#log.warn({ err: error, task: name }, 'task will retry');
          lastFailure = String(error);
          failures++;
        }
        await bell.wait(failures > 0 ? Math.min(100 * failures, MAX_RETRY_DELAY_MS) : pauseMs, this.signal);
      }
    };
    this.track(loop());
    return bell.ring;
  }

  /** Makes shutdown wait for this work. */
  track(work: Promise<unknown>): void {
    const settled: Promise<void> = work
      .catch((error: unknown) => this.#log.error({ err: error }, 'background work failed'))
      .then(() => void this.#running.delete(settled));
    this.#running.add(settled);
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    while (this.#running.size > 0) await Promise.all(this.#running);
  }
}
