import { isStorable, MAX_KEY_LENGTH, NAME_PATTERN } from '@fleetglass/contracts';
import { Failure, quote } from '../failure.ts';
import type { Fault, OnProgress } from '../tables/lines.ts';
import type { Cell, Row, Table } from '../tables/table.ts';
import { type Layout, layoutOf } from './layout.ts';
import { type HistoryOptions, Unusable } from './options.ts';
import { readCount } from './times/counts.ts';

const MAX_NOTES = 30;

/** A row with its cells sorted into roles, but with its time and values still as written. */
export interface Entry {
  line: number;
  time: string;
  component: string;
  instance: string;
  values: { key: string; cell: Cell }[];
}

export async function* readEntries(
  table: Table,
  options: HistoryOptions,
  onProgress?: OnProgress,
): AsyncGenerator<(Entry | Fault)[]> {
  let columns: Row['columns'] | undefined;
  let layout: Layout | Unusable;
  let renamed: string | undefined;

  function adopt({ notes, keyedColumn }: Layout, line: number): void {
    if (table.notes.size < MAX_NOTES) for (const note of notes) table.notes.add(note);
    renamed ??= keyedColumn;
    if (renamed && keyedColumn && renamed.toLowerCase() !== keyedColumn.toLowerCase()) {
      throw new Failure(`Line ${line}: --key would mix ${quote(renamed)} and ${quote(keyedColumn)}. Leave it out.`);
    }
  }

  function toEntry(row: Row | Fault): Entry | Fault {
    if ('cause' in row) return row;
    if (row.columns !== columns) {
      columns = row.columns;
      layout = layoutOf(row, options);
      // A header speaks for all the rows below it, and a JSON object only for itself.
      if (layout instanceof Unusable && table.dialect) throw new Failure(`Line ${row.line}: ${layout.cause}.`);
      if (!(layout instanceof Unusable)) adopt(layout, row.line);
    }
    return layout instanceof Unusable ? { line: row.line, cause: layout.cause } : entryOf(row, layout, options);
  }

  for await (const rows of table.rows(onProgress)) yield rows.map(toEntry);
}

function entryOf({ line, cells }: Row, layout: Layout, options: HistoryOptions): Entry | Fault {
  const nested = [...layout.time, layout.component, layout.key, layout.instance].some(
    (index) => index !== undefined && typeof cells[index] === 'object',
  );
  if (nested) return { line, cause: 'the time, component, key or instance is a list or an object' };
  const textAt = (index: number | undefined): string => (index === undefined ? '' : String(cells[index] ?? ''));
  const values: Entry['values'] = [];
  for (const { index, key } of layout.values) {
    const cell = cells[index] ?? '';
    if (cell !== '') values.push({ key: textAt(layout.key) || key, cell });
  }
  const [date, clock] = layout.time;
  const time = clock === undefined ? textAt(date) : joinTime(textAt(date), textAt(clock));
  if (time === undefined) return { line, cause: 'the time of day is empty' };
  const component = textAt(layout.component) || (options.component ?? '');
  const instance = textAt(layout.instance) || (options.instance ?? '');
  const cause = values.length > 0 && (componentFault(component) ?? (instance && nameFault('instance', instance)));
  return cause ? { line, cause } : { line, time, component, instance, values };
}

/** Spreadsheets add a midnight to a date, and some exports repeat the date in the time column. */
function joinTime(date: string, clock: string): string | undefined {
  if (!clock) return undefined;
  if (/^(\d{9}|\d{1,4}([-/.])\d\d?\2\d{1,4}[ T]\d)/.test(clock) && !/^(1899|1900)/.test(clock)) return clock;
  const serial = /^\d{5}$/.test(date) ? readCount(date, undefined) : undefined;
  if (serial && /^0([.,]\d+)?$/.test(clock)) return date + clock.slice(1);
  if (serial) return `${new Date(serial.wallMs).toISOString().slice(0, 10)} ${clock}`;
  return `${date.replace(/[ T]0?0:00(:00)?$/, '')} ${clock}`;
}

export function componentFault(name: string): string | undefined {
  if (NAME_PATTERN.test(name)) return undefined;
  if (!name) return 'the component is empty';
  return `${quote(name)} cannot name a component: use 1 to 128 ASCII letters, digits, ".", "_" or "-"`;
}

export function nameFault(role: 'key' | 'instance', name: string): string | undefined {
  if (!name) return `the ${role} is empty`;
  if (name.length > MAX_KEY_LENGTH) return `the ${role} ${quote(name)} is longer than ${MAX_KEY_LENGTH} characters`;
  return isStorable(name) ? undefined : `the ${role} ${quote(name)} holds a NUL or a broken character`;
}
