import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isTransient, type Logger, startTracing } from '@fleetglass/runtime';

const SHUTDOWN_PATIENCE_MS = 40_000;
const RETRY_MS = 500;
const COMPLAIN_EVERY = 20;

export interface Lifetime {
  /** Undone in reverse at the end. */
  cleanup: AsyncDisposableStack;
  /** Aborts when the process is asked to stop. */
  signal: AbortSignal;
}

/** Runs `start`, waits for a signal, and cleans up. Ctrl-C arrives more than once, through npm and the executable. */
export async function runUntilStopped(
  name: string,
  log: Logger,
  start: (lifetime: Lifetime) => Promise<void>,
): Promise<never> {
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');
  void stopped.then(() => setTimeout(() => process.exit(1), SHUTDOWN_PATIENCE_MS));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stopping.abort());
  // A closed terminal or pipe is no reason to stop serving.
  process.stdout.on('error', () => {});
  process.on('unhandledRejection', (err) => log.error({ err }, 'a failure was not handled'));
  process.on('uncaughtException', (err) => {
    process.exitCode = 1;
    stopping.abort();
    log.fatal({ err }, 'stopping after an unexpected failure');
  });

  const cleanup = new AsyncDisposableStack();
  const stopTracing = await startTracing(name);
  cleanup.defer(() => stopTracing().catch((err: unknown) => log.warn({ err }, 'could not send the last traces')));
  try {
    await start({ cleanup, signal: stopping.signal });
    await stopped;
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
  } finally {
    await cleanup.disposeAsync();
  }
  process.exit();
}

/** Tries again for as long as the failure is one that a server's return would cure. */
export async function whenServersAnswer<Result>(
  signal: AbortSignal,
  log: Logger,
  work: () => Promise<Result>,
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    signal.throwIfAborted();
    try {
      return await work();
    } catch (err) {
      if (!isTransient(err)) throw err;
      if (attempt % COMPLAIN_EVERY === 0) log.warn({ err }, 'waiting for NATS and PostgreSQL');
    }
    await sleep(RETRY_MS, undefined, { signal });
  }
}
