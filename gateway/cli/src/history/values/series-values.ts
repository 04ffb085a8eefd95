import { isStorable, MAX_STATE_LENGTH } from '@fleetglass/contracts';
import { Failure, quote } from '../../failure.ts';
import { detached } from '../../tables/lines.ts';
import type { Cell } from '../../tables/table.ts';
import { type DecimalMark, type Sighting, Unusable } from '../options.ts';
import { isFailedNumber, readNumber, resemblesNumber } from './numbers.ts';

const BOOLEAN = /^(true|false)$/i;

export type Value = number | string | boolean;

interface Timed {
  instance: string;
  tsMs: number;
  value: Value;
}

/** The values of one key of one component: first observed, all of them, then settled, then read. */
export class SeriesValues {
  readonly #key: string;
  readonly #isState: boolean;
  readonly #evidence: Partial<Record<DecimalMark, Sighting & { count: number }>> = {};
  #doubt: Sighting | undefined;
  #hasCommaInDoubt = false;
  #numbers = 0;
  #words = 0;
  #mark: DecimalMark = 'point';
  #last: Timed | undefined;

  constructor(key: string, isState: boolean) {
    this.#key = key;
    this.#isState = isState;
  }

  observe(cell: Cell, line: number): void {
    if (this.#isState || typeof cell === 'object') return;
    const readings = typeof cell === 'string' ? readNumber(cell) : undefined;
    if (readings || typeof cell === 'number') this.#numbers++;
    else if (!isFailedNumber(String(cell))) this.#words++;
    if (!readings || readings.point === readings.comma) return;

    const text = String(cell);
    if (readings.point !== undefined && readings.comma !== undefined) {
      this.#doubt ??= { line, text: detached(text) };
      this.#hasCommaInDoubt ||= text.includes(',');
      return;
    }
    const mark = readings.point === undefined ? 'comma' : 'point';
    this.#evidence[mark] ??= { line, text: detached(text), count: 0 };
    this.#evidence[mark].count++;
  }

  /** The mark that these values show by themselves. A few that use the other one are bad rows. */
  ownMark(): DecimalMark | undefined {
    const { point, comma } = this.#evidence;
    if (!point || !comma) return point ? 'point' : comma && 'comma';
    if (point.count > comma.count * 2) return 'point';
    if (comma.count > point.count * 2) return 'comma';
    throw new Failure(
      `The decimal marks are mixed (line ${point.line}: ${quote(point.text)}; line ${comma.line}: ${quote(comma.text)}). Choose one with --decimal point or --decimal comma.`,
    );
  }

  /** `favoursPoint` is for formats in which a bare `1.234` has a decimal point unless something says otherwise. */
  settle(mark: DecimalMark | undefined, favoursPoint: boolean): void {
    if (mark) this.#mark = mark;
    else if (this.#doubt && (this.#hasCommaInDoubt || !favoursPoint)) {
      const { line, text } = this.#doubt;
      const { point, comma } = readNumber(text) ?? {};
      throw new Failure(
        `Line ${line}: the number ${quote(text)} is ambiguous. Use --decimal point to read it as ${point}, or --decimal comma to read it as ${comma}.`,
      );
    }
  }

  contradictsLast(sample: Timed): boolean {
    const last = this.#last;
    const { instance, tsMs, value } = sample;
    this.#last = { instance: detached(instance), tsMs, value: typeof value === 'string' ? detached(value) : value };
    return last?.tsMs === sample.tsMs && last.instance === sample.instance && last.value !== sample.value;
  }

  read(cell: Cell): Value | Unusable {
    if (typeof cell === 'object') return new Unusable('the value is a list or an object');
    if (typeof cell === 'boolean') return cell;
    if (this.#isState) return stateOf(String(cell));
    if (typeof cell === 'number') return finite(cell);
    const readings = readNumber(cell);
    if (readings) {
      const value = readings[this.#mark];
      if (value !== undefined) return finite(value);
      return new Unusable(`${quote(cell)} is not a number with a decimal ${this.#mark}`);
    }
    const isOutOfPlace = this.#numbers > 0 && (this.#numbers >= this.#words || resemblesNumber(cell));
    if (BOOLEAN.test(cell) || !(isOutOfPlace || isFailedNumber(cell))) return stateOf(cell);
    return new Unusable(`${quote(cell)} is not a number (if ${quote(this.#key)} is a state, name it with --state)`);
  }
}

function finite(value: number): number | Unusable {
  return Number.isFinite(value) ? value : new Unusable('the number is too large');
}

function stateOf(text: string): Value | Unusable {
  if (BOOLEAN.test(text)) return text.toLowerCase() === 'true';
  if (text.length > MAX_STATE_LENGTH) return new Unusable(`the value is longer than ${MAX_STATE_LENGTH} characters`);
  return isStorable(text) ? text : new Unusable(`${quote(text)} holds a NUL or a broken character`);
}
