import { DeviceError } from './device-error.ts';

/**
 * Runs the work with a signal that aborts when it is over: finished, late, or stopped from outside. It settles then,
 * even if the work never does. `late` makes the error for the timeout, and an infinite one never comes.
 */
export async function withDeadline<T>(
  timeoutMs: number,
  late: () => DeviceError,
  stops: AbortSignal[],
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const over = new AbortController();
  const stop = (): void => over.abort(new DeviceError('aborted', 'It was stopped before the device had answered'));
  const timer = Number.isFinite(timeoutMs) ? setTimeout(() => over.abort(late()), timeoutMs) : undefined;
  // Not `AbortSignal.any`, which leaves a trace on a long-lived signal until the next garbage collection.
  for (const signal of stops) signal.addEventListener('abort', stop);
  try {
    if (stops.some(({ aborted }) => aborted)) stop();
    over.signal.throwIfAborted();
    return await new Promise<T>((resolve, reject) => {
      over.signal.addEventListener('abort', () => reject(over.signal.reason));
      work(over.signal).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    for (const signal of stops) signal.removeEventListener('abort', stop);
    over.abort(null);
  }
}
