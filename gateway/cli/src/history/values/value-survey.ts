import { detached } from '../../tables/lines.ts';
import type { HistoryOptions } from '../options.ts';
import { SeriesValues } from './series-values.ts';

/** Gathers what the values of a whole file show. Its size follows the number of series, not of rows. */
export class ValueSurvey {
  readonly #options: HistoryOptions;
  readonly #byComponent = new Map<string, Map<string, SeriesValues>>();

  constructor(options: HistoryOptions) {
    this.#options = options;
  }

  of(component: string, key: string): SeriesValues {
    let byKey = this.#byComponent.get(component);
    if (!byKey) {
      byKey = new Map();
      this.#byComponent.set(detached(component), byKey);
    }
    let values = byKey.get(key);
    if (!values) {
      const ownKey = detached(key);
      values = new SeriesValues(ownKey, this.#options.state?.includes(key) ?? false);
      byKey.set(ownKey, values);
    }
    return values;
  }

  /** A series that does not show its decimal mark takes the one that all the others agree on. */
  settle(favoursPoint: boolean, notes: Set<string>): void {
    const all = [...this.#byComponent.values()].flatMap((byKey) => [...byKey.values()]);
    const marks = all.map((values) => this.#options.decimal ?? values.ownMark());
    const shown = new Set(marks.filter(Boolean));
    const [shared] = shown.size === 1 ? shown : [];
    for (const [index, values] of all.entries())
      values.settle(marks[index] ?? shared, favoursPoint && shown.size === 0);
    if (shown.has('comma') && !this.#options.decimal) notes.add('Commas in numbers were read as decimal marks.');
  }
}
