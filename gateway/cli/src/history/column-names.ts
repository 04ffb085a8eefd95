import { Failure } from '../failure.ts';
import { type Dialect, plainName } from '../tables/header.ts';
import type { TableKind } from '../tables/table.ts';
import type { HistoryOptions } from './options.ts';
import { isCount, unitOf } from './times/counts.ts';
import { readStamp } from './times/spellings.ts';

const words = (text: string): string[] => text.split(' ');

/** Plain names for each role. Where a table has two of one role, the earlier in its list wins. */
export const roleNames = {
  stamp: words(
    'timestamp ts datetime dateandtime epoch unixtime epochms epochmillis unixtimestamp eventtime sampletime recordedat measuredat lastchanged zeitstempel datumzeit datumuhrzeit horodatage',
  ),
  date: words('date datum fecha'),
  clock: words('time localtime timeofday zeit uhrzeit heure hora'),
  component: words('component componentname componentid device devicename deviceid host hostname asset equipment'),
  key: words('key metric metricname datapoint parameter variable'),
  value: words('value val metricvalue wert messwert valeur valor'),
  instance: words('instance'),
  /** These could as well be keys of a wide table, so they count only for a role that is still empty. */
  looseKey: words('field measurement item point tag signal property attribute sensor sensorid name entityid'),
  looseComponent: words('sensor sensorid machine name entityid'),
  looseValue: words('reading state measurement result'),
};

const timeNames = new Set([...roleNames.stamp, ...roleNames.date, ...roleNames.clock]);
const knownNames = new Set(Object.values(roleNames).flat());

/** Also drops the zone or unit from names such as `timestamp_utc` and `time_ms`. */
export function roleName(column: string): string {
  const name = plainName(column);
  const stem = name.replace(/^utc|(utc|gmt|iso|local|ms|ns|us)$/, '');
  return timeNames.has(stem) ? stem : name;
}

const NUMERIC_DATE = /^'?(\d{1,4}([-/.]) ?\d\d?\2 ?\d{1,4}(?!\.?\d)|\d{8}T\d|\d{4} ?[年년])/;

export function looksLikeDate(cell: string): boolean {
  if (/[;|\t]/.test(cell)) return false;
  return NUMERIC_DATE.test(cell) || (/\d/.test(cell) && /[a-z]{3}/i.test(cell) && readStamp(cell, 'dmy') !== undefined);
}

function looksLikeTime(cell: string): boolean {
  return looksLikeDate(cell) || (isCount(cell) && unitOf(cell) !== undefined);
}

/** Columns may be named after a Modbus register (`40001`) or a KNX address (`1/2/10`), which look like dates. */
function isData(cells: string[]): boolean {
  const time = cells.length > 1 ? cells.find(looksLikeTime) : undefined;
  return time !== undefined && (time.length > 8 || !timeNames.has(roleName(cells[0] ?? '')));
}

export function historyTables(options: HistoryOptions): TableKind {
  const timeColumn = options.timeColumn && roleName(options.timeColumn);
  return {
    isData,
    knownNames(cells) {
      if (cells.filter(Boolean).length < 2 || cells.some((cell) => /^-?\d+[.,]\d+$/.test(cell))) return 0;
      const names = cells.map(roleName);
      const hasTime = names.some((name) => timeNames.has(name) || name === timeColumn);
      return hasTime ? names.filter((name) => knownNames.has(name) || name === timeColumn).length : 0;
    },
    nameColumns: (dialect) => nameColumns(dialect, options),
  };
}

function nameColumns({ width, examples }: Dialect, { component, key }: HistoryOptions): string[] {
  const all = (index: number, test: (cell: string) => boolean): boolean =>
    examples.filter(({ cells }) => test(cells[index] ?? '')).length * 2 > examples.length;
  if (examples.length === 0) {
    throw new Failure(
      'No table was found. It needs a time column and at least one more, separated by commas, semicolons or tabs, under a header such as timestamp,value.',
    );
  }
  if (component && key) {
    const hasClock = all(1, (cell) => /^\d\d?:\d\d/.test(cell));
    if (width === 2 && all(1, looksLikeDate) && !all(0, looksLikeDate)) return ['value', 'timestamp'];
    if (width === 2 && all(0, looksLikeTime) && !hasClock) return ['timestamp', 'value'];
    if (width === 3 && all(0, looksLikeDate) && hasClock) return ['date', 'time', 'value'];
  }
  throw new Failure(
    `Line ${examples[0]?.line}: the table has no header. Name its columns, as in --columns timestamp,component,key,value${width === 2 ? ', or give --component and --key' : ''}.`,
  );
}
