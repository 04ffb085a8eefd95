/** Wakes a waiting loop. A ring while nobody waits is kept for the next wait, so none is missed. */
export class Bell {
  #rung = false;
  readonly #waiters = new Set<() => void>();

  ring = (): void => {
    this.#rung = this.#waiters.size === 0;
    for (const wake of [...this.#waiters]) wake();
  };

  /** Resolves on a ring, after the timeout or on abort, whichever is first. */
  wait(timeoutMs: number, signal?: AbortSignal): Promise<void> {
    if (this.#rung || signal?.aborted) {
      this.#rung = false;
      return Promise.resolve();
    }
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', wake);
        this.#waiters.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, timeoutMs);
      signal?.addEventListener('abort', wake);
      this.#waiters.add(wake);
    });
  }
}

/** Sleeps, but not past an abort. */
export function pause(durationMs: number, signal?: AbortSignal): Promise<void> {
  return new Bell().wait(durationMs, signal);
}
