import { Failure, quote } from '../failure.ts';
import { historyTables, looksLikeDate, roleName, roleNames } from '../history/column-names.ts';
import { columnOf, inventoryTables } from '../inventory/columns.ts';
import type { InputFile } from '../tables/input-file.ts';
import { openTable, type Row } from '../tables/table.ts';
import type { ImportFlags } from './run.ts';

export type Content = 'history' | 'inventory';

const historyFlags = [
  'component',
  'key',
  'instance',
  'timeColumn',
  'state',
  'timezone',
  'dateOrder',
  'timeUnit',
  'repeatedHour',
  'print',
] as const;

/** Whether the file is a history or an inventory: from the flags, and otherwise from its header. */
export async function contentOf(file: InputFile, flags: ImportFlags): Promise<Content> {
  const historyFlag = historyFlags.find((flag) => flags[flag] !== undefined);
  const stated = flags.as ?? (flags.kind && 'inventory');
  if (stated === 'inventory' && historyFlag) {
    throw new Failure(`--${historyFlag.replace(/[A-Z]/, '-$&').toLowerCase()} is for a history, not an inventory.`);
  }
  if (stated === 'history' && flags.kind) throw new Failure('--kind is for an inventory, not a history.');
  if (stated || historyFlag) return stated ?? 'history';

  const table = await openTable(file, { ...inventoryTables, nameColumns: () => [] }, flags);
  if (table.dialect && !flags.columns) {
    const { header } = table.dialect;
    if (!header) return 'history';
    // What looked like a header may be one of a history's rows, or a detail above it such as `Site,HQ`.
    const { dialect } = await openTable(file, { ...historyTables(flags), nameColumns: () => [] }, flags);
    const isWeak = inventoryTables.knownNames(header.cells) < 2;
    if (dialect?.examples.some(({ line }) => isWeak || line === header.line)) return 'history';
  }
  for await (const rows of table.rows()) {
    const row = rows.find((row) => 'cells' in row);
    if (row) return contentUnder(row);
    // With no good row to go by, the header decides, so that the right reader reports the faults.
    if (rows.length > 0 && table.dialect) break;
  }
  return contentUnder({ columns: flags.columns ?? table.dialect?.header?.cells ?? [], cells: [] });
}

function contentUnder({ columns, cells }: Omit<Row, 'line'>): Content {
  const named = (names: string[]): string | undefined => columns.find((column) => names.includes(roleName(column)));
  const roles = columns.flatMap((column) => columnOf(column)?.role ?? []);
  const details = new Set(roles.filter((role) => role !== 'name'));
  if (!roles.includes('name') && !roles.includes('level')) return 'history';
  if (named([...roleNames.stamp, ...roleNames.clock]) || looksLikeDate(String(cells[0] ?? ''))) return 'history';
  const date = named(roleNames.date);
  const hasDates = date !== undefined || cells.some((cell) => looksLikeDate(String(cell)));
  if (named(roleNames.value) && (hasDates || details.size < 2)) return 'history';
  if (details.size === 0) return hasDates || columns.length > 1 ? 'history' : 'inventory';
  if (date === undefined) return 'inventory';
  throw new Failure(
    `The column ${quote(date)} suggests a history, and the others an inventory. Give --as history or --as inventory.`,
  );
}
