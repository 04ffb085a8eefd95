import { damageOf, type Fault, type Line } from './lines.ts';

const MAX_LINES_IN_ROW = 100;

export interface TextRow {
  line: number;
  cells: string[];
}

/** Without padding, and with accents composed, so that text which looks the same is the same. */
export function tidy(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell.trim();
  let end = cell.length;
  while (cell[end - 1] === '\0') end--;
  return cell
    .slice(0, end)
    .replace(/[\u200b\ufeff]/g, '')
    .replaceAll('\u00a0', ' ')
    .trim()
    .normalize();
}

/** RFC 4180, but a quote is only special at the start of a cell, and padding may surround it. */
export function splitCells(text: string, delimiter: string, tidyQuoted = tidy): string[] | 'open' | 'stray' {
  if (!text.includes('"')) return text.split(delimiter).map(tidy);
  const cells: string[] = [];
  const cellEnd = (from: number): number => {
    const index = text.indexOf(delimiter, from);
    return index < 0 ? text.length : index;
  };
  for (let start = 0; start <= text.length; ) {
    let end = cellEnd(start);
    let cell = text.slice(start, end);
    if (/^\s*=?"/.test(cell)) {
      const opening = text.indexOf('"', start);
      let closing = text.indexOf('"', opening + 1);
      while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
      if (closing < 0) return 'open';
      end = cellEnd(closing);
      if (text.slice(closing + 1, end).trim()) return 'stray';
      cell = tidyQuoted(text.slice(opening + 1, closing).replaceAll('""', '"'));
    } else cell = tidy(cell);
    cells.push(cell);
    start = end + 1;
  }
  return cells;
}

/**
 * Joins the lines of quoted cells into rows. A streaming CSV parser cannot go back, so one stray quote would swallow
 * the rows after it. Here it costs only its own line: a quoted cell never runs over a line that is a row by itself.
 */
export class RowSplitter {
  readonly #delimiter: string;
  readonly #isData: (cells: string[]) => boolean;
  readonly #tidyQuoted: typeof tidy;
  #waiting: Line[] = [];

  constructor(delimiter: string, isData: (cells: string[]) => boolean, isExact = false) {
    this.#tidyQuoted = isExact ? (cell) => cell : tidy;
    this.#delimiter = delimiter;
    this.#isData = isData;
  }

  take(more: Line[], isLast: boolean): (TextRow | Fault)[] {
    const lines = this.#waiting.concat(more);
    const rows: (TextRow | Fault)[] = [];
    let next = 0;
    for (let first = lines[next]; first; first = lines[next]) {
      const { line } = first;
      let { text } = first;
      let cells = splitCells(text, this.#delimiter, this.#tidyQuoted);
      let count = 1;
      if (cells === 'open') {
        if (!isLast && lines.length - next < MAX_LINES_IN_ROW) break;
        for (const following of lines.slice(next + 1, next + MAX_LINES_IN_ROW)) {
          if (cells !== 'open' || this.#standsAlone(following.text)) break;
          text += `\n${following.text}`;
          cells = splitCells(text, this.#delimiter, this.#tidyQuoted);
          count++;
        }
      }
      const damage = damageOf({ line, text });
      if (typeof cells === 'string') rows.push(damage ?? { line, cause: 'a quoted cell is not closed properly' });
      else rows.push(damage ?? { line, cells });
      next += typeof cells === 'string' ? 1 : count;
    }
    this.#waiting = lines.slice(next);
    return rows;
  }

  #standsAlone(text: string): boolean {
    const cells = splitCells(text, this.#delimiter);
    return typeof cells !== 'string' && this.#isData(cells);
  }
}
