import {
  EARLIEST_MS,
  isRecord,
  isStorable,
  LATEST_MS,
  MAX_KEY_LENGTH,
  MAX_STATE_LENGTH,
  type SampleValue,
} from '@fleetglass/contracts';
import { z } from 'zod';

// These checks say what the contract's `Sample` schema says, without its cost for each sample. A test holds them equal.

const MAX_REFERENCE_LENGTH = 256;
const RFC_3339 = z.regexes.datetime({ offset: true });

export interface CheckedSample {
  component: string;
  key: string;
  instance?: string | null;
  ts?: unknown;
  value: SampleValue;
}

/** Lengths count code points, which takes counting only when there are too many UTF-16 units. */
function isText(text: unknown, maxLength: number): text is string {
  if (typeof text !== 'string' || text.length > 2 * maxLength) return false;
  return (text.length <= maxLength || [...text].length <= maxLength) && isStorable(text);
}

/** What is wrong with a sample, apart from its time. */
export function faultOf(sample: unknown): string | undefined {
  if (!isRecord(sample)) return 'A sample must be an object.';
  for (const field in sample) {
    if (field !== 'component' && field !== 'key' && field !== 'value' && field !== 'ts' && field !== 'instance')
      return `${field.slice(0, 32).toWellFormed()}: is not known`;
  }
  const { component, key, instance, value } = sample;
  if (component === '' || !isText(component, MAX_REFERENCE_LENGTH)) return 'component: must be a name or an id';
  if (key === '' || !isText(key, MAX_KEY_LENGTH))
    return `key: must be 1 to ${MAX_KEY_LENGTH} characters of valid Unicode, without NUL`;
  if (instance !== undefined && instance !== null && !isText(instance, MAX_KEY_LENGTH))
    return `instance: must be up to ${MAX_KEY_LENGTH} characters of valid Unicode, without NUL`;
  if (typeof value === 'string') {
    if (isText(value, MAX_STATE_LENGTH)) return undefined;
    return `value: must be up to ${MAX_STATE_LENGTH} characters of valid Unicode, without NUL`;
  }
  if (Number.isFinite(value) || typeof value === 'boolean') return undefined;
  return 'value: must be a finite number, a string or a boolean';
}

export const TIME_FAULT = 'ts: must be an RFC 3339 time or epoch milliseconds, in the years 1 to 9999';

/** Whole milliseconds, or NaN for what is no time. */
export function timeOf(ts: unknown, nowMs: number): number {
  if (ts === undefined || ts === null) return nowMs;
  let tsMs = Number.NaN;
  if (typeof ts === 'number') tsMs = ts;
  else if (typeof ts === 'string' && RFC_3339.test(ts)) tsMs = Date.parse(ts);
  return tsMs >= EARLIEST_MS && tsMs <= LATEST_MS ? Math.floor(tsMs) : Number.NaN;
}
