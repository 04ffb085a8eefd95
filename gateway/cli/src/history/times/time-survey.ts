import { Failure, quote } from '../../failure.ts';
import { type DateOrder, dateOrders, type HistoryOptions, type Sighting } from '../options.ts';
import { isCount, unitOf } from './counts.ts';
import { needsOrder, readStamp } from './spellings.ts';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

interface Candidate {
  order: DateOrder;
  /** The first date that exists in another order, but not in this one. */
  ruledOutBy?: Sighting;
  firstMs: number;
  lastMs: number;
}

/** Gathers what the times of a whole file show about how they are written. */
export class TimeSurvey {
  readonly #options: HistoryOptions;
  readonly #candidates: Candidate[] = dateOrders.map((order) => ({ order, firstMs: Infinity, lastMs: -Infinity }));
  /** For each pair of orders, the first date that they read differently. */
  readonly #differences = new Map<string, Sighting>();
  #serial: Sighting | undefined;
  #smallCounts = 0;
  #previous = '';

  constructor(options: HistoryOptions) {
    this.#options = options;
  }

  observe(text: string, line: number): void {
    if (text === this.#previous) return;
    this.#previous = text;
    if (isCount(text)) {
      const unit = unitOf(text);
      if (unit === 'serial') this.#serial ??= { line, text };
      if (unit === undefined) this.#smallCounts++;
    } else if (!this.#options.dateOrder && needsOrder(text)) this.#observeDate({ line, text });
  }

  #observeDate(sighting: Sighting): void {
    const readings = this.#candidates.map(({ order }) => readStamp(sighting.text, order)?.wallMs);
    if (readings.every((wallMs) => wallMs === undefined)) return;
    this.#candidates.forEach((candidate, index) => {
      const wallMs = readings[index];
      if (wallMs === undefined) candidate.ruledOutBy ??= sighting;
      else {
        candidate.firstMs = Math.min(candidate.firstMs, wallMs);
        candidate.lastMs = Math.max(candidate.lastMs, wallMs);
      }
      dateOrders.forEach((other, otherIndex) => {
        const pair = candidate.order + other;
        if (wallMs !== readings[otherIndex] && !this.#differences.has(pair)) this.#differences.set(pair, sighting);
      });
    });
  }

  /** The date order, if the file needs one. Throws when the file leaves its times open to doubt. */
  settle(notes: Set<string>): DateOrder | undefined {
    if (this.#serial && !this.#options.timeUnit) {
      const { line, text } = this.#serial;
      if (this.#smallCounts > 1) {
        throw new Failure(
          `Line ${line}: ${quote(text)} could be a spreadsheet date, but other times are numbers that cannot. Give the unit with --time-unit.`,
        );
      }
      notes.add(`Times such as ${quote(text)} were read as spreadsheet dates, in days from 1900.`);
    }
    if (this.#options.dateOrder) return this.#options.dateOrder;
    if (this.#candidates.every(({ firstMs }) => firstMs === Infinity)) return undefined;

    const possible = this.#candidates.filter(({ ruledOutBy }) => !ruledOutBy);
    // 13/01/24 and 14/01/24 are not taken for the same day of two years.
    const span = ({ firstMs, lastMs }: Candidate): number => lastMs - firstMs;
    const [chosen, ...rivals] = possible.filter(
      (candidate) => candidate.order !== 'ymd' || possible.every((other) => span(candidate) <= span(other)),
    );
    if (!chosen) {
      const examples = this.#candidates.slice(0, 2).map(({ order, ruledOutBy }) => {
        return `line ${ruledOutBy?.line}: ${quote(ruledOutBy?.text ?? '')} cannot be ${ORDER_NAMES[order]}`;
      });
      throw new Failure(`The dates are in mixed orders (${examples.join('; ')}). Choose one with --date-order.`);
    }
    // One impossible date, such as 31/02/24, must not turn a whole file to year first.
    const dayFirst = this.#candidates.find(({ order, firstMs }) => order === 'dmy' && firstMs !== Infinity);
    if (chosen.order === 'ymd' && dayFirst) rivals.push(dayFirst);
    for (const rival of rivals) {
      const doubt = this.#differences.get(chosen.order + rival.order);
      if (!doubt) continue;
      throw new Failure(
        `Line ${doubt.line}: the date ${quote(doubt.text)} is ambiguous: it could be ${ORDER_NAMES[chosen.order]} or ${ORDER_NAMES[rival.order]}. Use --date-order ${chosen.order} or --date-order ${rival.order}.`,
      );
    }
    notes.add(`Dates were read ${ORDER_NAMES[chosen.order]}.`);
    return chosen.order;
  }
}
