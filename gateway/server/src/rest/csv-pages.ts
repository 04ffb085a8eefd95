import { ApiError, itemSchemaOf, MAX_PAGE_SIZE, type Operation } from '@fleetglass/contracts';
import { decodeOutput, type Reply } from '@fleetglass/contracts/bus';
import { z } from 'zod';
import { BYTE_ORDER_MARK, csvLine } from './csv-text.ts';

const ListPage = z.object({ items: z.array(z.record(z.string(), z.unknown())), next_page_token: z.string() });

const ViewPage = z.object({
  columns: z.array(z.object({ name: z.string() })),
  rows: z.array(z.array(z.unknown())),
  next_page_token: z.string(),
  rebuilding: z.boolean().optional(),
});

interface Sheet {
  header: string[];
  rows: unknown[][];
  nextToken: string;
}

/** Lists and views: whatever is read a page at a time. */
export function hasCsv(operation: Operation): boolean {
  const isPaged = operation.kind === 'query' && 'next_page_token' in operation.output.shape;
  return isPaged && (itemSchemaOf(operation) !== undefined || 'rows' in operation.output.shape);
}

function sheetOf(operation: Operation, reply: Reply, fields: unknown): Sheet {
  const item = itemSchemaOf(operation);
  if (item) {
    const { items, next_page_token } = decodeOutput({ ...operation, output: ListPage }, reply);
    const chosen = typeof fields === 'string' ? (fields.match(/[^\s,]+/g) ?? []) : [];
    const header = chosen.length > 0 ? [...new Set(chosen)] : Object.keys(item.shape);
    return { header, rows: items.map((row) => header.map((name) => row[name])), nextToken: next_page_token };
  }
  const { columns, rows, next_page_token, rebuilding } = decodeOutput({ ...operation, output: ViewPage }, reply);
  // A file has no place to say that rows may be missing.
  if (rebuilding) throw new ApiError('unavailable', 'The view is being rebuilt.', { retry_after_seconds: 1 });
  return { header: columns.map(({ name }) => name), rows, nextToken: next_page_token };
}

/** The file, a page at a time. A page is asked for only when the last has been taken. */
export async function* csvPages(
  operation: Operation,
  input: Record<string, unknown>,
  send: (body: Uint8Array) => Promise<Reply>,
): AsyncGenerator<string, undefined> {
  const read = async (page_token: unknown): Promise<Sheet> => {
    const body = JSON.stringify({ ...input, page_size: input.page_size || MAX_PAGE_SIZE, page_token });
    return sheetOf(operation, await send(Buffer.from(body)), input.fields);
  };
  let sheet = await read(input.page_token);
  yield BYTE_ORDER_MARK + [sheet.header, ...sheet.rows].map(csvLine).join('');
  while (sheet.nextToken) {
    sheet = await read(sheet.nextToken);
    yield sheet.rows.map(csvLine).join('');
  }
}
