import type { TimeUnit } from '../options.ts';
import { DAY_MS, readStamp, type Stamp } from './spellings.ts';

const SERIAL_OF_1970 = 25_569;
const DIGITS_BELOW_MS = { s: -3, ms: 0, us: 3, ns: 6 };

/** A time written as one number: an epoch, or a spreadsheet's count of days. */
export function isCount(text: string): boolean {
  return /^\d{1,21}([.,]\d+)?$/.test(text);
}

/** Times since 1973 have a different size in each unit. `20260105` is a date written without separators. */
export function unitOf(text: string): TimeUnit | 'compact' | undefined {
  if (/^(19|20)\d\d[01]\d[0-3]\d(\d{4}|\d{6})?$/.test(text) && readStamp(text, undefined)) return 'compact';
  const count = Number.parseInt(text, 10);
  if (count >= SERIAL_OF_1970 && count < 80_000) return 'serial';
  if (count < 1e8 || count >= 1e20) return undefined;
  if (count < 1e14) return count < 1e11 ? 's' : 'ms';
  return count < 1e17 ? 'us' : 'ns';
}

export function readCount(text: string, given: TimeUnit | undefined): Stamp | undefined {
  const unit = given ?? unitOf(text);
  if (unit === undefined || unit === 'compact') return unit && readStamp(text, undefined);
  const [whole = '', fraction = ''] = text.split(/[.,]/);
  if (unit === 'serial') {
    // The digits of a day cannot hit a second exactly: take the roundest time that they may stand for.
    const exactMs = (Number(`${whole}.${fraction}`) - SERIAL_OF_1970) * DAY_MS;
    const slackMs = Math.max(1, DAY_MS / 10 ** fraction.length / 2);
    const rounded = [60_000, 1000].map((stepMs) => Math.round(exactMs / stepMs) * stepMs);
    return { wallMs: rounded.find((ms) => Math.abs(ms - exactMs) <= slackMs) ?? Math.round(exactMs) };
  }
  // Cut as text, because nanoseconds do not fit a double.
  const digits = (whole + fraction.padEnd(3, '0')).slice(0, Math.max(0, whole.length - DIGITS_BELOW_MS[unit]));
  return { wallMs: Number(digits), offsetMinutes: 0 };
}
