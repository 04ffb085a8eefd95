import type { Logger } from 'pino';
import { pause } from './bell.ts';

const FIRST_DELAY_MS = 100;
const MAX_DELAY_MS = 3000;

/** Doubles with each failure, and is random so that a fleet does not come back in step. */
export function retryDelayMs(failures: number): number {
  return Math.min(FIRST_DELAY_MS * 2 ** failures, MAX_DELAY_MS) * (0.5 + Math.random() / 2);
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message || Object(error).code || error.name : String(error);
}

/** Tries until the work succeeds, or gives undefined on abort. A failure is logged once while it stays the same. */
export async function persist<Result>(
  what: string,
  signal: AbortSignal,
  log: Logger,
  work: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  for (let failures = 0, lastReason = ''; !signal.aborted; failures++) {
    try {
      return await work();
    } catch (error) {
      // A lost link fails the work a moment before it aborts the signal, and is logged once by itself.
      await pause(retryDelayMs(failures), signal);
      const reason = reasonOf(error);
      if (reason !== lastReason && !signal.aborted) log.warn({ reason }, `cannot ${what}, and will try again`);
      lastReason = reason;
    }
  }
  return undefined;
}
