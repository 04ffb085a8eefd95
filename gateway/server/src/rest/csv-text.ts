import { guardFormulas } from '@fleetglass/contracts';

/** Without it, Excel reads the file in the machine's code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Text is always quoted, so that it cannot continue a negative number where the comma is a decimal mark. */
function csvCell(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return `"${guardFormulas(text).replaceAll('"', '""')}"`;
}

/** One RFC 4180 record. A lone null is quoted, because readers pass over an empty line. */
export function csvLine(values: readonly unknown[]): string {
  return `${values.map(csvCell).join(',') || '""'}\r\n`;
}
