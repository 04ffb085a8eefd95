import { MAX_INGEST_LABELS, MAX_INGEST_SAMPLES, type SampleValue } from '@fleetglass/contracts';
import { type Fault, type Label, quoted } from '../naming.ts';

export interface SeriesKey {
  measurement: string;
  tags: Label[];
}

export interface FieldSet {
  fields: [name: string, value: SampleValue][];
  timestamp: bigint | undefined;
}

const FLOAT = /^-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const INTEGER = /^(?:-?\d{1,19}i|\d{1,20}u)$/;
const TIMESTAMP = /^-?\d{1,19}$/;
const BOOLEANS = new Map([
  ...['t', 'T', 'true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['f', 'F', 'false', 'False', 'FALSE'].map((word) => [word, false] as const),
]);

/** Where the first of `stops` is that follows no backslash, or the end. */
export function endOf(text: string, start: number, stops: string): number {
  let at = start;
  while (at < text.length && !(stops.includes(text.charAt(at)) && text[at - 1] !== '\\')) at++;
  return at;
}

/** Outside strings, a backslash before anything but a separator is itself. */
const unescaped = (text: string): string => (text.includes('\\') ? text.replaceAll(/\\([, =])/g, '$1') : text);

/** The part of a line before its first space. */
export function parseSeriesKey(text: string): SeriesKey | Fault {
  let at = endOf(text, 0, ',');
  if (at === 0) return { fault: 'the measurement is missing' };
  const measurement = text.slice(0, at).replaceAll(/\\([, ])/g, '$1');
  const tags: Label[] = [];
  while (at < text.length && tags.length <= MAX_INGEST_LABELS) {
    const [equals, end] = [endOf(text, at + 1, '=,'), endOf(text, at + 1, ',')];
    if (equals === at + 1 || equals >= end - 1)
      return { fault: `the tag ${quoted(text.slice(at + 1, end))} is not name=value` };
    tags.push([unescaped(text.slice(at + 1, equals)), unescaped(text.slice(equals + 1, end))]);
    at = end;
  }
  return { measurement, tags };
}

/** Just after the closing quote, or past the end if there is none. */
function stringEnd(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function parseValue(text: string): SampleValue | undefined {
  if (text.startsWith('"')) return text.slice(1, -1).replaceAll(/\\(["\\])/g, '$1');
  if (FLOAT.test(text)) return Number(text);
  if (!INTEGER.test(text)) return BOOLEANS.get(text);
  const whole = BigInt(text.slice(0, -1));
  return whole === (text.endsWith('i') ? BigInt.asIntN(64, whole) : BigInt.asUintN(64, whole))
    ? Number(whole)
    : undefined;
}

/** The rest of a line. */
export function parseFieldSet(text: string): FieldSet | Fault {
  const fields: FieldSet['fields'] = [];
  let at = -1;
  do {
    // The request is over its limit, as the harvest will find.
    if (fields.length > MAX_INGEST_SAMPLES) return { fields, timestamp: undefined };
    const equals = endOf(text, at + 1, '=, ');
    if (equals === at + 1 || text[equals] !== '=') return { fault: 'a field is missing, or is not name=value' };
    const name = unescaped(text.slice(at + 1, equals));
    at = text[equals + 1] === '"' ? stringEnd(text, equals + 1) : endOf(text, equals + 1, ', ');
    if (at > text.length)
      return { fault: `the string in ${quoted(name)} is not closed, and takes all later lines with it` };
    const value = parseValue(text.slice(equals + 1, at));
    if (value === undefined)
      return { fault: `the field ${quoted(name)} is no float, 64-bit integer, boolean or string` };
    fields.push([name, value]);
  } while (text[at] === ',');

  if (at === text.length) return { fields, timestamp: undefined };
  const rest = text.slice(at).trimStart();
  if (text[at] === ' ' && TIMESTAMP.test(rest)) return { fields, timestamp: BigInt(rest) };
  return { fault: `${quoted(rest)} is not a timestamp` };
}
