/** Node fires a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Wakes the one loop that waits on it. A ring while the loop is busy is kept for its next wait. */
export class Bell {
  #rung = false;
  #wake: (() => void) | undefined;

  ring = (): void => {
    this.#rung = true;
    this.#wake?.();
  };

  /** Resolves on a ring, on abort or after the timeout. It may resolve early, so the loop checks what it waits for. */
  async wait(signal: AbortSignal, timeoutMs = MAX_TIMER_MS): Promise<void> {
    if (!this.#rung && !signal.aborted) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const wake = (): void => resolve();
      const timer = setTimeout(wake, Math.min(timeoutMs, MAX_TIMER_MS));
      signal.addEventListener('abort', wake);
      this.#wake = wake;
      await promise;
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
    }
    this.#rung = false;
  }
}

/** Sleeps, but not past an abort. */
export function pause(durationMs: number, signal: AbortSignal): Promise<void> {
  return new Bell().wait(signal, durationMs);
}
