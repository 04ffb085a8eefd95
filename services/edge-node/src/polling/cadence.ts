import { hash } from 'node:crypto';

/** A task whose slot is this near waits for it, and gets no early first poll. */
const SOON_MS = 1000;

/** A task's slots are at `phaseMs` plus any multiple of `everyMs`. */
export interface Cadence {
  everyMs: number;
  phaseMs: number;
}

/** The phase comes from the task's identity, so tasks spread over the interval and none moves when others come or go. */
export function cadenceOf(identity: string, everyMs: number): Cadence {
  return { everyMs, phaseMs: hash('sha256', identity, 'buffer').readUIntBE(0, 6) % everyMs };
}

/** Slots that have passed are skipped, not made up for. */
export function slotAfter({ everyMs, phaseMs }: Cadence, timeMs: number): number {
  return phaseMs + (Math.floor((timeMs - phaseMs) / everyMs) + 1) * everyMs;
}

/** When a new task is polled: at `earlyMs` if its slot is far off, and from `slotMs` on in its slots. */
export function firstPolls(cadence: Cadence, nowMs: number, turnMs: number): { earlyMs: number; slotMs: number } {
  const slotMs = slotAfter(cadence, nowMs);
  if (slotMs <= turnMs + SOON_MS) return { earlyMs: Infinity, slotMs };
  return { earlyMs: turnMs, slotMs: slotAfter(cadence, turnMs + cadence.everyMs / 2) };
}
