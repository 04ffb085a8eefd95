import { RowSplitter, type TextRow } from './cells.ts';
import type { Line } from './lines.ts';

const DELIMITERS = [',', ';', '\t', '|'];

/** What one kind of import knows about its tables. */
export interface TableHints {
  /** How many cells are column names that it knows; 0 when the row cannot be its header. */
  knownNames(cells: string[]): number;
  /** Whether the row is plainly data. */
  isData(cells: string[]): boolean;
  /** Set for a table of words, whose rows look like headers. It tells a header below the first from a row. */
  isLaterHeader?(cells: string[]): boolean;
  /** Whether a program wrote the table with these columns, so that padding inside quotes is meant. */
  isExact?(columns: string[]): boolean;
}

export interface Dialect {
  delimiter: string;
  header: TextRow | undefined;
  /** The first line of the table: its header, or else its first row. */
  firstLine: number;
  width: number;
  /** The rows at the top of the file that are plainly data. */
  examples: TextRow[];
}

/** Finds the delimiter and the header in the first lines of a file, below any title. */
export function findDialect(head: Line[], hints: TableHints): Dialect {
  const declared = /^"?sep=(.)/i.exec(head[0]?.text ?? '')?.[1];
  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) =>
    readWith(delimiter, declared ? head.slice(1) : head, hints),
  );
  const known = ({ header }: Dialect): number => (header ? hints.knownNames(header.cells) : 0);
  return readings.reduce((best, other) =>
    (known(other) - known(best) || other.examples.length - best.examples.length) > 0 ? other : best,
  );
}

function readWith(delimiter: string, head: Line[], { knownNames, isData, isLaterHeader }: TableHints): Dialect {
  const rows = new RowSplitter(delimiter, isData)
    .take(head, true)
    .filter((row): row is TextRow => 'cells' in row && row.cells.some(Boolean));
  const data = rows.filter(({ cells }) => isData(cells));
  const widths = Map.groupBy(data, ({ cells }) => cells.length);
  const usual = [...widths.values()].reduce((most, group) => (group.length >= most.length ? group : most), []);

  const leadsToData = (row: TextRow): boolean => isData(rows[rows.indexOf(row) + 1]?.cells ?? []);
  const named = rows.filter(({ cells }) => !isData(cells) && knownNames(cells) > 0);
  // Among words, a detail above the table such as `Site,HQ` has fewer known names than the header.
  const isHeader = isLaterHeader
    ? (row: TextRow): boolean =>
        isLaterHeader(row.cells) || named.every(({ cells }) => knownNames(cells) <= knownNames(row.cells))
    : leadsToData;
  const header = named.find(isHeader) ?? named[0] ?? unknownHeader(rows, usual[0], isData);
  // Without a header, only a title of one cell or a comment may be passed over: anything else could be a bad row.
  const isTitle = (cells: string[]): boolean => cells.filter(Boolean).length < 2 || /^#/.test(cells[0] ?? '');
  const first = header ?? rows.find(({ cells }) => isData(cells) || !isTitle(cells));
  const firstLine = first?.line ?? 1;
  return {
    delimiter,
    header,
    firstLine,
    width: usual.reduce((width, { cells }) => Math.max(width, filledWidth(cells)), 0),
    examples: data.filter(({ line }) => line >= firstLine),
  };
}

/** A row of words just above the data, and as wide. */
function unknownHeader(rows: TextRow[], data: TextRow | undefined, isData: TableHints['isData']): TextRow | undefined {
  const above = data && rows[rows.indexOf(data) - 1];
  if (!above || isData(above.cells) || filledWidth(above.cells) < Math.max(2, filledWidth(data.cells)))
    return undefined;
  return above.cells.some((cell) => /^[-+]?[\d.,]+$/.test(cell)) ? undefined : above;
}

export function filledWidth(cells: readonly string[]): number {
  return cells.findLastIndex(Boolean) + 1;
}

/** `Time Stamp (UTC)`, `time_stamp` and `#TIMESTAMP` are all `timestamp`. */
export function plainName(name: string): string {
  return name
    .toLowerCase()
    .replace(/\s?[([][^()[\]]*[)\]]$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}
