import { ApiError, MAX_LABELS, type Operation, type readOperations, type Target } from '@fleetglass/contracts';
import type { z } from 'zod';
import type { Columns, StoredRow, Table, VersionedRow } from '../storage/table.ts';
import { type Call, type Handler, mutation, query, type WriteCall } from './handler.ts';

type Labels = Record<string, string>;
type Awaitable<T> = T | Promise<T>;
/** Sees the written row before the commit. It can still refuse, and gives the reply. */
type Finish<Row> = (row: Row, call: WriteCall) => Awaitable<Row>;

/** `present` can bring a row up to date, such as with a name from a replica. */
export function serveReads<S extends z.ZodObject, Row extends StoredRow & z.input<S>>(
  { get, list }: ReturnType<typeof readOperations<S>>,
  table: Table<Row>,
  present: (row: Row, call: Call) => Row = (row) => row,
): Handler[] {
  return [
    query(get, async ({ id }, call) => present(await call.store.get(table, id), call)),
    query(list, async (input, call) => {
      const page = await call.store.list(table, input, call.pageTokens);
      return { ...page, items: page.items.map((row) => present(row, call)) };
    }),
  ];
}

/** `columns` turns the input into the new row's columns. The table's defaults fill in the rest. */
export function serveCreate<I extends z.ZodObject, O extends z.ZodObject, Row extends VersionedRow & z.input<O>>(
  operation: Operation<I, O>,
  table: Table<Row>,
  columns: (input: z.output<I>, call: WriteCall) => Awaitable<Columns<Row>>,
  finish: Finish<Row> = (row) => row,
): Handler {
  return mutation(operation, async (input, call) =>
    finish(await call.store.insert(table, await columns(input, call)), call),
  );
}

/** Applies a patch to a map such as `labels`, in which a null removes a key. */
export function mergePatch<Value>(
  field: string,
  map: Record<string, Value>,
  patch: Record<string, Value | null>,
): Record<string, Value> {
  const merged = Object.entries({ ...map, ...patch }).filter((entry): entry is [string, Value] => entry[1] !== null);
  if (merged.length > MAX_LABELS)
    throw ApiError.onField('invalid_input', field, `would have more than ${MAX_LABELS} entries`);
  return Object.fromEntries(merged);
}

/** `columns` gets the fields that were sent, apart from `id` and `labels`. Labels are merged here, for every resource. */
export function serveUpdate<I extends z.ZodObject, O extends z.ZodObject, Row extends VersionedRow & z.input<O>>(
  operation: Operation<I, O>,
  table: Table<Row>,
  columns: (changes: Omit<z.output<I>, 'id' | 'labels'>, call: WriteCall, before: Row) => Awaitable<Columns<Row>>,
  finish: Finish<Row> = (row) => row,
): Handler {
  return mutation(operation, async (input, call) => {
    // Every update's input has `id`, and `labels` is a patch wherever it occurs.
    const { id, labels, ...changes } = input as z.output<I> & { id: string; labels?: Record<string, string | null> };
    const before = await call.store.target(table, id);
    const merged = labels && { labels: mergePatch('labels', Reflect.get(before, 'labels') as Labels, labels) };
    return finish(
      await call.store.update(table, before, { ...(await columns(changes, call, before)), ...merged }),
      call,
    );
  });
}

/** `prepare` can refuse, or remove what goes with the row. */
export function serveDelete<Row extends VersionedRow>(
  operation: Operation<typeof Target>,
  table: Table<Row>,
  prepare?: (row: Row, call: WriteCall) => Awaitable<void>,
): Handler {
  return mutation(operation, async ({ id }, call) => {
    const row = await call.store.target(table, id);
    await prepare?.(row, call);
    await call.store.remove(table, row);
    return {};
  });
}
