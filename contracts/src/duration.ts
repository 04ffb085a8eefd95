import { z } from 'zod';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const MAX_DURATION_MS = 3650 * 86_400_000;

/** The length of a duration that `Duration` has accepted. */
export function durationMs(duration: string): number {
  let totalMs = 0;
  for (const [, count, unit = ''] of duration.matchAll(/(\d+)(ms|[smhdw])/g)) {
    totalMs += Number(count) * (UNIT_MS[unit] ?? 0);
  }
  return totalMs;
}

export const Duration = z
  .string()
  .regex(/^(\d{1,12}(ms|[smhdw])){1,6}$/, { error: 'must be a duration such as 90s, 10m, 1h30m or 7d', abort: true })
  .refine((duration) => durationMs(duration) <= MAX_DURATION_MS, 'must be at most 3650d')
  .meta({ example: '10m' });
