/** A device that takes one connection needs a moment to notice that the last one has closed. */
const REST_MS = 20;

/** Lets one call at a time speak to each device. */
export class Turns {
  /** Holds a device for as long as its turn is taken. */
  readonly #waiting = new Map<string, { commands: Set<() => void>; polls: Set<() => void> }>();

  /** Resolves when the turn has come, and must be followed by `pass`. Commands go before polls. */
  async take(device: string, isCommand: boolean, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const waiting = this.#waiting.get(device);
    if (!waiting) {
      this.#waiting.set(device, { commands: new Set(), polls: new Set() });
      return;
    }
    const queue = isCommand ? waiting.commands : waiting.polls;
    await new Promise<void>((resolve, reject) => {
      const start = (): void => {
        signal.removeEventListener('abort', leave);
        queue.delete(start);
        resolve();
      };
      const leave = (): void => {
        queue.delete(start);
        reject(signal.reason);
      };
      queue.add(start);
      signal.addEventListener('abort', leave, { once: true });
    });
  }

  pass(device: string): void {
    setTimeout(() => {
      const { commands = [], polls = [] } = this.#waiting.get(device) ?? {};
      const [next] = [...commands, ...polls];
      if (next) next();
      else this.#waiting.delete(device);
    }, REST_MS);
  }
}
