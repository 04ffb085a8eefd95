const NANOSECONDS = { ns: 1n, us: 1000n, ms: 1_000_000n, s: 1_000_000_000n };

export type Precision = keyof typeof NANOSECONDS;

/** Rounds down, in integers: a double holds today's nanoseconds only to 256, which can cross into another millisecond. */
export function millisecondsOf(time: bigint, precision: Precision): number {
  const nanoseconds = time * NANOSECONDS[precision];
  return Number(nanoseconds / NANOSECONDS.ms - (nanoseconds % NANOSECONDS.ms < 0n ? 1n : 0n));
}
