import { type ByteReader, type ByteWriter, unzigzag, zigzag } from './bytes.ts';

/**
 * Devices report decimals, which are short as whole numbers of their last digit. Each value is stored as the change in
 * that whole number. One that arithmetic has left a few bits off the decimal adds a byte of correction, and any other
 * adds its eight bytes, so every value comes back exactly.
 */

const SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12];
/** Keeps a change, with its sign and its flag, below 2^53. */
const MAX_UNITS = 2 ** 49;
const PROBES = 16;
/** In place of a correction: the value follows in full. */
const VERBATIM = -128;

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function nudge(value: number, steps: number): number {
  double[0] = value;
  halves[0] = (halves[0] ?? 0) + steps;
  return double[0];
}

function lowBits(value: number): number {
  double[0] = value;
  return halves[0] ?? 0;
}

/** Adding zero turns -0 into the 0 that a reader will compute. */
const unitsOf = (value: number, scale: number): number => Math.round(value * scale) + 0;

function correctionOf(value: number, units: number, scale: number): number {
  if (Math.abs(units) >= MAX_UNITS) return VERBATIM;
  const decimal = units / scale;
  if (Object.is(decimal, value)) return 0;
  const steps = lowBits(value) - lowBits(decimal);
  return Math.abs(steps) < 128 && Object.is(nudge(decimal, steps), value) ? steps : VERBATIM;
}

/** How many decimal places suit the values, judged on a few of them. Undefined if most are no short decimals. */
export function decimalPlaces(values: readonly number[]): number | undefined {
  let [places, fitting] = [0, 0];
  const probes = Math.min(values.length, PROBES);
  for (let probe = 0; probe < probes; probe++) {
    const value = values[Math.floor((probe * values.length) / probes)] ?? 0;
    const fits = (scale: number, index: number): boolean =>
      index >= places && correctionOf(value, unitsOf(value, scale), scale) !== VERBATIM;
    const needed = SCALES.findIndex(fits);
    if (needed >= 0) [places, fitting] = [needed, fitting + 1];
  }
  return 2 * fitting > probes ? places : undefined;
}

export function writeDecimals(writer: ByteWriter, values: readonly number[], places: number): void {
  const scale = SCALES[places] ?? 1;
  let previous = 0;
  for (const value of values) {
    const units = unitsOf(value, scale);
    const correction = correctionOf(value, units, scale);
    const change = correction === VERBATIM ? 0 : units - previous;
    previous += change;
    writer.varint(2 * zigzag(change) + (correction === 0 ? 0 : 1));
    if (correction !== 0) writer.byte(correction + 128);
    if (correction === VERBATIM) writer.double(value);
  }
}

export function readDecimals(reader: ByteReader, count: number, places: number): number[] {
  const scale = SCALES[places] ?? 1;
  const values: number[] = [];
  for (let units = 0; values.length < count; ) {
    const code = reader.varint();
    units += unzigzag(Math.floor(code / 2));
    const correction = code & 1 ? reader.byte() - 128 : 0;
    if (correction === 0) values.push(units / scale);
    else values.push(correction === VERBATIM ? reader.double() : nudge(units / scale, correction));
  }
  return values;
}
