import { isRecord } from '@fleetglass/contracts';
import { tidy } from './cells.ts';
import { damageOf, type Fault, type Line } from './lines.ts';
import type { Cell, Row } from './table.ts';

/** Each object is a row whose columns are its fields. */
export async function* jsonRows(chunks: AsyncIterable<Line[]>): AsyncGenerator<(Row | Fault)[]> {
  let fields: string[] = [];
  let columns: string[] = [];

  function toRow({ line, text }: Line): Row | Fault {
    let value: unknown;
    try {
      value = JSON.parse(text.trim().replace(/,$/, ''));
    } catch (error) {
      return { line, cause: `not valid JSON: ${error instanceof Error ? error.message : error}` };
    }
    if (!isRecord(value)) return { line, cause: 'not a JSON object' };
    const names = Object.keys(value);
    if (names.length !== fields.length || names.some((name, index) => name !== fields[index])) {
      fields = names;
      columns = names.map(tidy);
    }
    return { line, columns, cells: Object.values(value).map(toCell) };
  }

  for await (const lines of chunks) {
    yield lines.filter(({ text }) => !/^\s*($|#|\/\/|```)/.test(text)).map((line) => damageOf(line) ?? toRow(line));
  }
}

function toCell(value: unknown): Cell {
  return typeof value === 'string' ? tidy(value) : (value ?? '');
}
