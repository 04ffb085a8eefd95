import { looksLikeDate, roleName, roleNames } from './column-names.ts';

const isClock = (cell = ''): boolean => /^\d\d?:\d\d/.test(cell);
const isBareDate = (cell = ''): boolean => looksLikeDate(cell) && !/:|[ T_]\d\d?[.-]?\d\d\b.|T\d/.test(cell);

/** The column of the time, or those of a date and a time of day, told from the names and the first row. */
export function timeColumns(names: string[], cells: string[], given: string | undefined): number[] {
  const find = (wanted: string[]): number | undefined =>
    wanted.map((name) => names.indexOf(name)).find((index) => index >= 0);
  const stamp = find(given ? [roleName(given)] : roleNames.stamp);
  if (given && stamp === undefined) return [];
  const date = find(roleNames.date);
  const clock = find(roleNames.clock);
  if (stamp === undefined && date !== undefined && clock !== undefined) return [date, clock];

  const dated = [...cells.keys()].filter((index) => looksLikeDate(cells[index] ?? ''));
  const onlyDated = dated.length === 1 ? dated[0] : undefined;
  const main = stamp ?? date ?? clock ?? onlyDated;
  if (main === undefined) return [];
  // The other half of a time may stand under a name that is not known.
  const day = date ?? onlyDated;
  if (isClock(cells[main]) && day !== undefined && day !== main) return [day, main];
  const beside = clock === undefined || clock === main ? main + 1 : clock;
  return isBareDate(cells[main]) && isClock(cells[beside]) ? [main, beside] : [main];
}
