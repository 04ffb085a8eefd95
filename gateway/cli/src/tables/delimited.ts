import { RowSplitter, type TextRow } from './cells.ts';
import { type Dialect, filledWidth, type TableHints } from './header.ts';
import type { Fault, Line } from './lines.ts';
import type { Row } from './table.ts';

/** `#N/A`, `#REF!` and `#####` are a spreadsheet's errors, not comments. */
const COMMENT = /^(```|#(?!N\/A$|NV$|[A-Z/0]+[!?]$))/;

interface Reading {
  dialect: Dialect;
  columns: string[];
  hints: TableHints;
  notes: Set<string>;
}

export async function* delimitedRows(chunks: AsyncIterable<Line[]>, reading: Reading): AsyncGenerator<(Row | Fault)[]> {
  const { dialect, hints, notes } = reading;
  const splitter = new RowSplitter(dialect.delimiter, hints.isData, hints.isExact?.(reading.columns));
  const firstHeader = dialect.header?.cells.join().toLowerCase();
  const firstColumns = reading.columns;
  let columns = firstColumns;

  function interpret(row: TextRow | Fault): Row | Fault | undefined {
    const { line } = row;
    if (line < dialect.firstLine) return aboveTable(row);
    if ('cause' in row) return row;
    const { cells } = row;
    const width = filledWidth(cells);
    if (width === 0) return undefined;
    if (!hints.isData(cells)) {
      const isFirstHeader = cells.join().toLowerCase() === firstHeader;
      const hasNumber = cells.some((cell) => /^[-+]?[\d.,]+$/.test(cell));
      if (isFirstHeader || (hints.isLaterHeader?.(cells) ?? (!hasNumber && hints.knownNames(cells) > 0))) {
        // Exports that were joined together may each have their own columns.
        columns = isFirstHeader ? firstColumns : namesOf(cells);
        return undefined;
      }
      // In a table of words, `A` is a building and not a unit, and `#1 screen` is a label and not a comment.
      const isWords = hints.isLaterHeader !== undefined;
      if (
        isWords &&
        width > 1 &&
        width <= columns.length &&
        cells.length >= columns.length &&
        !/^# /.test(cells[0] ?? '')
      )
        return { line, columns, cells };
      if (!isWords && line === dialect.firstLine + 1 && dialect.header && !hasNumber && isUnits(cells)) {
        notes.add(`Line ${line} was skipped as a row of units.`);
        return undefined;
      }
      if (COMMENT.test(cells[0] ?? '') && !(width > 1 && /^#+$/.test(cells[0] ?? ''))) {
        notes.add('Comment lines were skipped.');
        return undefined;
      }
    }
    if (width <= columns.length && cells.length >= columns.length) return { line, columns, cells };
    const count = width > columns.length ? width : cells.length;
    const hint =
      count > columns.length ? ` (a value that holds ${JSON.stringify(dialect.delimiter)} needs quotes)` : '';
    return { line, cause: `the row has ${count} ${count === 1 ? 'cell' : 'cells'}, not ${columns.length}${hint}` };
  }

  function aboveTable(row: TextRow | Fault): Fault | undefined {
    if ('cells' in row && filledWidth(row.cells) === 0) return undefined;
    // Export details start with a label, as in `Exported,2026-01-05`.
    if ('cells' in row && /^\d/.test(row.cells[0] ?? '') && hints.isData(row.cells)) {
      return { line: row.line, cause: `the row is above the header, which is on line ${dialect.firstLine}` };
    }
    notes.add(`The table starts on line ${dialect.firstLine}. The lines above it were skipped.`);
    return undefined;
  }

  const rowsOf = (lines: Line[], isLast: boolean): (Row | Fault)[] =>
    splitter
      .take(lines, isLast)
      .map(interpret)
      .filter((row) => row !== undefined);
  for await (const lines of chunks) yield rowsOf(lines, false);
  yield rowsOf([], true);
}

function isUnits(cells: string[]): boolean {
  return cells.every((cell) =>
    /^([([].*[)\]]|[%°℃-].?|[kmM]?(Wh?|V|A|Hz|Pa|s|m|g)|dB\w?|UTC|h|ppm|rpm|(yy|dd|hh).*|)$/i.test(cell),
  );
}

export function namesOf(header: string[]): string[] {
  return header.slice(0, filledWidth(header)).map((name, index) => (index === 0 ? name.replace(/^#\s*/, '') : name));
}
