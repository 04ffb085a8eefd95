import { quote } from '../failure.ts';
import type { Row } from '../tables/table.ts';
import { roleName, roleNames } from './column-names.ts';
import { type HistoryOptions, Unusable } from './options.ts';
import { timeColumns } from './time-columns.ts';

/** Which column holds what, by index. */
export interface Layout {
  /** One column, or a date and a time of day. */
  time: number[];
  component: number | undefined;
  key: number | undefined;
  instance: number | undefined;
  /** A value column's own key is used where there is no key column, or its cell is empty. */
  values: { index: number; key: string }[];
  /** The column of a wide table that `--key` stands for. */
  keyedColumn: string | undefined;
  notes: string[];
}

/** Works out the form, long or wide, from the column names and the first row under them. */
export function layoutOf({ columns, cells }: Row, options: HistoryOptions): Layout | Unusable {
  const names = columns.map(roleName);
  const free = new Set(columns.keys());
  const refuse = (cause: string): Unusable =>
    new Unusable(`${cause}. The columns are ${columns.slice(0, 20).map(quote).join(', ')}`);
  const take = (wanted: string[]): number | undefined => {
    const index = wanted
      .map((name) => names.findIndex((own, at) => own === name && free.has(at)))
      .find((at) => at >= 0);
    if (index !== undefined) free.delete(index);
    return index;
  };

  const repeated = columns.find((name, index) => name && columns.indexOf(name) < index);
  if (repeated) return refuse(`two columns are named ${quote(repeated)} (--columns renames them)`);

  const time = timeColumns(names, cells.map(String), options.timeColumn);
  for (const index of time) free.delete(index);
  if (time.length === 0) return refuse('no column holds the time (name it with --time-column, or give --as inventory)');

  let component = take(roleNames.component);
  const instance = take(roleNames.instance);
  let key = take(roleNames.key);
  const value = take(roleNames.value) ?? (key === undefined ? undefined : take(roleNames.looseValue));
  if (value !== undefined && !options.key) key ??= take(roleNames.looseKey);
  if (!options.component) component ??= take(roleNames.looseComponent);
  if (key !== undefined && value === undefined) return refuse('there is a key column but no value column');
  if (value !== undefined && key === undefined && !options.key) return refuse('no column holds the key (give --key)');
  if (component === undefined && !options.component) return refuse('no column holds the component (give --component)');

  let values = [...free].map((index) => ({ index, key: columns[index] ?? '' })).filter(({ key }) => key);
  let keyedColumn: string | undefined;
  if (value !== undefined) values = [{ index: value, key: options.key ?? '' }];
  else if (options.key) {
    const wanted = options.key;
    const chosen = values.filter(({ key }) => values.length === 1 || key.toLowerCase() === wanted.toLowerCase());
    if (chosen.length !== 1) return refuse(`--key ${quote(wanted)} must name one of the value columns, or be left out`);
    keyedColumn = chosen[0]?.key;
    values = chosen.map(({ index }) => ({ index, key: wanted }));
  }
  if (values.length === 0) return refuse('no column holds values');

  for (const { index } of values) free.delete(index);
  const notes = [...free].map((index) =>
    columns[index]
      ? `The column ${quote(columns[index])} was left out.`
      : `Column ${index + 1} has no name and was left out.`,
  );
  for (const [role, index] of [
    ['component', component],
    ['key', key],
    ['instance', instance],
  ] as const) {
    if (index === undefined) continue;
    const source = `The ${role} comes from the column ${quote(columns[index] ?? '')}`;
    if (options[role]) notes.push(`${source}. --${role} only fills its empty cells.`);
    else if (names[index] !== role) notes.push(`${source}.`);
  }
  return { time, component, key, instance, values, keyedColumn, notes };
}
