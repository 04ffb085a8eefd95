import { ApiError } from '@fleetglass/contracts';

/** The library's errors are all about the bytes. */
export function decoding<Result>(messageName: string, decode: () => Result): Result {
  try {
    return decode();
  } catch (cause) {
    if (cause instanceof ApiError) throw cause;
    throw new ApiError('malformed', `The body is not a valid ${messageName}.`, {}, { cause });
  }
}

/** How the library gives a 64-bit integer. */
export interface Long {
  low: number;
  high: number;
  unsigned: boolean;
}

/** The nearest double. */
export function numberOf(value: Long | number): number {
  if (typeof value === 'number') return value;
  return (value.unsigned ? value.high >>> 0 : value.high) * 2 ** 32 + (value.low >>> 0);
}

export function bigIntOf({ low, high, unsigned }: Long): bigint {
  return (BigInt(unsigned ? high >>> 0 : high) << 32n) + BigInt(low >>> 0);
}
