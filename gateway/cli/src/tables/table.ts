import { Failure } from '../failure.ts';
import { delimitedRows, namesOf } from './delimited.ts';
import { detectEncoding } from './encoding.ts';
import { type Dialect, findDialect, type TableHints } from './header.ts';
import type { InputFile } from './input-file.ts';
import { jsonRows } from './json-lines.ts';
import { type Fault, type Line, type OnProgress, readLines } from './lines.ts';

const HEAD_LINES = 500;

/** Text is tidied and an absent value is empty text. Only JSON has the other types. */
export type Cell = string | number | boolean | object;

export interface Row {
  line: number;
  /** The same array for as long as the header stays the same. */
  columns: readonly string[];
  cells: readonly Cell[];
}

export interface Table {
  /** Absent for JSON Lines. */
  dialect?: Dialect;
  /** What was guessed or passed over, for the user. Complete after one pass. */
  notes: Set<string>;
  /** One pass over the file, a chunk at a time. */
  rows(onProgress?: OnProgress): AsyncIterable<(Row | Fault)[]>;
}

export interface TableOptions {
  encoding?: string;
  /** Names for the columns, in place of any that the file has. */
  columns?: string[];
}

export interface TableKind extends TableHints {
  /** The column names for a file with no header. Throws when they cannot be told. */
  nameColumns(dialect: Dialect): string[];
}

export async function openTable(file: InputFile, kind: TableKind, options: TableOptions): Promise<Table> {
  const encoding = await detectEncoding(file, options.encoding);
  const notes = new Set(encoding.note ? [encoding.note] : []);
  const lines = (onProgress?: OnProgress): AsyncIterable<Line[]> => readLines(file, encoding.name, onProgress);
  const head = await headOf(lines());
  const content = head.map(({ text }) => text.trim()).filter((text) => text && !/^(#|\/\/|```)/.test(text));
  if (head.length === 0) throw new Failure('The file is empty.');
  if (/^(\[\s*(\{|$)|\{$)/.test(content[0] ?? '')) {
    throw new Failure("The file is one JSON document. JSON Lines has an object on each line: jq -c '.[]' converts it.");
  }
  if (/^<[?!a-z]/i.test(content[0] ?? '')) throw new Failure('The file is XML or HTML. Save it as CSV.');
  if (content.filter((text) => text.startsWith('{')).length * 2 >= Math.max(1, content.length)) {
    return { notes, rows: (onProgress) => jsonRows(lines(onProgress)) };
  }
  const dialect = findDialect(head, kind);
  const columns = options.columns ?? (dialect.header ? namesOf(dialect.header.cells) : kind.nameColumns(dialect));
  const reading = { dialect, columns, hints: kind, notes };
  return { dialect, notes, rows: (onProgress) => delimitedRows(lines(onProgress), reading) };
}

async function headOf(chunks: AsyncIterable<Line[]>): Promise<Line[]> {
  let head: Line[] = [];
  for await (const lines of chunks) {
    head = head.concat(lines.filter(({ text }) => text.trim()));
    if (head.length >= HEAD_LINES) break;
  }
  return head.slice(0, HEAD_LINES);
}
