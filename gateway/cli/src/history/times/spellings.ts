import type { DateOrder } from '../options.ts';

export const DAY_MS = 86_400_000;

/** What a clock showed, counted as if it were in UTC, and the zone that was written beside it. */
export interface Stamp {
  wallMs: number;
  /** `unclear` is an abbreviation that several zones share. */
  offsetMinutes?: number | 'unclear';
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
// biome-ignore format: a table
const ZONE_HOURS = new Map(Object.entries({
  z: 0, utc: 0, ut: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, jst: 9, kst: 9,
  est: -5, edt: -4, mst: -7, mdt: -6, pst: -8, pdt: -7, aest: 10, aedt: 11, nzst: 12, nzdt: 13,
}));

const ISO = /^(\d{4})-(\d\d)-(\d\d)[T ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?(Z)?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const CLOCK =
  /(?:^|[ t_:,-])(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,:](\d+))?)?|(?= ?[ap]\.?m\b))(?: ?([ap])\.?m\b\.?)?(?![\d:])/;
const ZONE = /^ ?(?:(?:utc|gmt)? ?([-+])(\d\d?)(?::?([0-5]\d))?(?: [a-z]{3,5})?|([a-z]{1,4}))(?: ?[([].*[)\]])?(?= |$)/;
const NUMERIC_DATE = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;

/** Whether the meaning of the text depends on the date order. */
export function needsOrder(text: string): boolean {
  return !/^\d{4}/.test(text) && /(^|[ ,])\d\d?([-/.]) ?\d\d?\2 ?\d\d/.test(text);
}

/** Undefined when the text is not a date, or names one that does not exist. */
export function readStamp(text: string, order: DateOrder | undefined): Stamp | undefined {
  const iso = ISO.exec(text);
  if (!iso) return text.length > 100 ? undefined : readSpelling(standardized(text), order);
  const dayMs = dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  if (dayMs === undefined) return undefined;
  return { wallMs: dayMs + clockMs(Number(iso[4]), iso[5], iso[6], iso[7]), offsetMinutes: iso[8] ? 0 : undefined };
}

function standardized(text: string): string {
  return text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^'|\bat /g, '')
    .replace(WEEKDAY, '')
    .replace(/^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일] ?/, '$1-$2-$3 ')
    .replace(/^(\d{4})(\d\d)(\d\d)(?=$|[t _-]?\d)[t _-]?/, '$1-$2-$3 ')
    .replace(/^(\d{4}-\d\d-\d\d) (\d\d)(\d\d)(\d\d)?/, (_, date, h, m, s = '00') => `${date} ${h}:${m}:${s}`)
    .replace(
      /^([\d./-]{8,10})[ t_](\d\d?)([.-])(\d\d)(?:\3(\d\d))?/,
      (_, date, h, _mark, m, s = '00') => `${date} ${h}:${m}:${s}`,
    )
    .replace(/(\/\d{4}):/, '$1 ');
}

function readSpelling(text: string, order: DateOrder | undefined): Stamp | undefined {
  const clock = CLOCK.exec(text);
  if (!clock) {
    const wallMs = readDate(text.trim(), order);
    return wallMs === undefined ? undefined : { wallMs };
  }
  const [matched, hourText, minute = '0', second = '0', fraction, half] = clock;
  const after = text.slice(clock.index + matched.length);
  const zone = ZONE.exec(after);
  const offsetMinutes = zone ? offsetOf(zone) : undefined;
  const date = `${text.slice(0, clock.index)}${after.slice(offsetMinutes === undefined ? 0 : zone?.[0].length)}`;
  const dayMs = readDate(date.replace(/^[ ,]+|[ ,-]+$/g, ''), order);

  const hour = Number(hourText);
  if (dayMs === undefined || Number(minute) > 59 || Number(second) > 59 || (half && hour > 12)) return undefined;
  const timeMs = clockMs(half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour, minute, second, fraction);
  return timeMs > DAY_MS ? undefined : { wallMs: dayMs + timeMs, offsetMinutes };
}

function offsetOf([, sign, hours, minutes = '0', name = '']: RegExpExecArray): Stamp['offsetMinutes'] {
  if (sign) return Number(hours) > 14 ? undefined : Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  if (/^(cst|cdt|bst|ist|ast|adt)$/.test(name)) return 'unclear';
  const zoneHours = ZONE_HOURS.get(name);
  return zoneHours === undefined ? undefined : zoneHours * 60;
}

function readDate(text: string, order: DateOrder | undefined): number | undefined {
  const [, first = '', , second = '', third = ''] = NUMERIC_DATE.exec(text) ?? [];
  if (first.length === 4 || (first && order === 'ymd')) return dayOf(yearOf(first), Number(second), Number(third));
  if (first && order === 'dmy') return dayOf(yearOf(third), Number(second), Number(first));
  if (first) return order && dayOf(yearOf(third), Number(first), Number(second));

  const parts = text.replace(/(\d)(st|nd|rd|th)\b( of)?/, '$1').match(/\d+|[^\d ,./-]+/g) ?? [];
  const [name = '', ...otherWords] = parts.filter((part) => !/^\d/.test(part));
  const [before = '', after = ''] = parts.filter((part) => /^\d/.test(part));
  if (parts.length !== 3 || name.length < 3 || otherWords.length > 0) return undefined;
  const month = MONTHS.findIndex((month) => month.startsWith(name)) + 1;
  const isYearFirst = before.length === 4 || (order === 'ymd' && after.length < 4);
  return isYearFirst ? dayOf(yearOf(before), month, Number(after)) : dayOf(yearOf(after), month, Number(before));
}

/** Two digits stand for 1969 to 2068, as in POSIX. */
function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length === 2 ? year + (year < 69 ? 2000 : 1900) : year;
}

function dayOf(year: number, month: number, day: number): number | undefined {
  if (year < 1000 || month < 1 || month > 12 || day < 1) return undefined;
  const dayMs = Date.UTC(year, month - 1, day);
  return day <= 28 || dayMs < Date.UTC(year, month, 1) ? dayMs : undefined;
}

function clockMs(hour: number, minute = '0', second = '0', fraction = ''): number {
  const millisecond = fraction ? Number(fraction.slice(0, 3).padEnd(3, '0')) : 0;
  return ((hour * 60 + Number(minute)) * 60 + Number(second)) * 1000 + millisecond;
}
