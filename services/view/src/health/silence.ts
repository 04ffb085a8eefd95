import { Duration, durationMs } from '@fleetglass/contracts';
import type { NodeEntry } from '@fleetglass/runtime';
import type { Silence } from './state.ts';

const DEFAULT_SILENT_AFTER_MS = 15 * 60_000;
const MIN_SILENT_AFTER_MS = 60_000;
const MISSED_POLLS = 3;

/** What a component's samples say, by their own time. */
export interface Pulse {
  lastMs: number;
  /** When `reachable` was last reported, if it was false. */
  unreachableAtMs: number | null;
}

/** The server has been listening without a break from the first, and has read all that was sent before the second. */
export interface Hearing {
  fromMs: number;
  untilMs: number;
}

/** A `silent_after` variable that is no duration is passed over. */
export function silentAfterMs(variable: unknown, tasks: readonly { every: string }[]): number {
  const given = variable === undefined ? undefined : Duration.safeParse(variable).data;
  if (given) return durationMs(given);
  if (tasks.length === 0) return DEFAULT_SILENT_AFTER_MS;
  return Math.max(MIN_SILENT_AFTER_MS, ...tasks.map(({ every }) => MISSED_POLLS * durationMs(every)));
}

export interface Signs {
  was: Silence | null;
  pulse: Pulse | undefined;
  afterMs: number;
  node: NodeEntry['status'] | undefined;
}

/** Why a component is not heard, if it is not, and from when. */
export function judgeSilence(
  { was, pulse, afterMs, node }: Signs,
  hearing: Hearing,
  nowMs: number,
): { silence: Silence | null; atMs: number } {
  if (node === 'silent' || node === 'revoked') return { silence: `node_${node}`, atMs: nowMs };
  if (!pulse) return { silence: 'never_reported', atMs: nowMs };
  const dueMs = pulse.lastMs + afterMs;
  // What was being heard is not blamed for time in which the server could not hear it.
  const isSilent = was === null ? Math.max(dueMs, hearing.fromMs + afterMs) <= hearing.untilMs : dueMs <= nowMs;
  if (isSilent) return { silence: 'silent', atMs: dueMs };
  if (pulse.unreachableAtMs !== null) return { silence: 'unreachable', atMs: Math.min(pulse.unreachableAtMs, nowMs) };
  return { silence: null, atMs: was?.startsWith('node_') ? nowMs : Math.min(pulse.lastMs, nowMs) };
}
