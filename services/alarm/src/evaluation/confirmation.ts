import { isHistory } from '@fleetglass/contracts';
import type { Reading } from './transition.ts';

const SILENCE_MS = 5000;
/** A device whose clock is hours slow sends nothing but old samples, and its alarms must still be acted on. */
const MAX_WAIT_MS = 10 * 60_000;

/**
 * An alarm that opened over an hour ago may be part of an import whose next batch resolves it. It is confirmed, which
 * lets actions run, once its series has caught up or has stopped. Both times are by the server's clock.
 */
export interface Confirmation {
  dueMs: number;
  latestMs: number;
}

export function confirmationOf(openedAtMs: number, nowMs: number): Confirmation | null {
  return isHistory(openedAtMs, nowMs) ? { dueMs: nowMs + SILENCE_MS, latestMs: nowMs + MAX_WAIT_MS } : null;
}

export function afterSample({ latestMs }: Confirmation, { tsMs, arrivedMs }: Reading): Confirmation {
  return { dueMs: Math.min(arrivedMs + (isHistory(tsMs, arrivedMs) ? SILENCE_MS : 0), latestMs), latestMs };
}
