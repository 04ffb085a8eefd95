import type { Progress } from '../actions/store.ts';
import type { Answer } from './http.ts';

/** The wait after the first attempt, the second and so on. The last repeats. */
const BACKOFF_SECONDS = [1, 2, 5, 15, 60, 300, 900, 1800, 7200, 14_400, 28_800];
const MAX_RETRY_AFTER_MS = 24 * 3_600_000;
const JITTER = 0.1;
const GONE = 410;

/** `unsent` is a fault on this side. */
export type Result = Answer | { failure: 'unsent'; code: string };

export interface Attempt {
  /** Counted from 1. */
  number: number;
  maxAttempts: number;
  endedMs: number;
  /** From 0 to 1. It spreads the retries of a storm. */
  random: number;
}

function retryAfterMs(header: string | undefined, nowMs: number): number {
  const text = header?.trim() ?? '';
  const waitMs = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - nowMs;
  return Math.min(waitMs || 0, MAX_RETRY_AFTER_MS);
}

function errorOf(result: Result): NonNullable<Progress['error']> {
  if ('status' in result) {
    const hint = result.status >= 300 && result.status < 400 ? ' Redirects are not followed.' : '';
    return { code: 'rejected', detail: `The receiver answered ${result.status}.${hint}` };
  }
  const details = {
    timeout: 'The receiver did not answer in time.',
    unreachable: `The receiver could not be reached (${result.code}).`,
    unsent: `The request could not be made: ${result.code}`,
  };
  return { code: result.failure, detail: details[result.failure] };
}

export function afterAttempt(result: Result, { number, maxAttempts, endedMs, random }: Attempt): Progress {
  const answer = 'status' in result ? result : undefined;
  const shown = { result: answer ? { status: answer.status } : null };
  const finished = { ...shown, next_attempt_at: null, finished_at: new Date(endedMs).toISOString() };
  if (answer && answer.status >= 200 && answer.status < 300) return { ...finished, status: 'done', error: null };
  const error = errorOf(result);
  if (number >= maxAttempts || answer?.status === GONE) return { ...finished, status: 'failed', error };
  const backoffMs = 1000 * (BACKOFF_SECONDS[Math.min(number, BACKOFF_SECONDS.length) - 1] ?? 0) * (1 + JITTER * random);
  const waitMs = Math.max(backoffMs, retryAfterMs(answer?.retryAfter, endedMs));
  return { ...shown, error, next_attempt_at: new Date(endedMs + waitMs).toISOString() };
}
