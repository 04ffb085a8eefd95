import { fieldTypesOf, type SavedView } from '@fleetglass/contracts';
import { z } from 'zod';
import type { KeyedRow } from '../views/declaration.ts';
import { firstInOrder } from '../views/ordering.ts';
import { orderingFor } from '../views/selection.ts';

type Grouping = Pick<SavedView, 'group_by' | 'aggregates'>;
type Aggregate = SavedView['aggregates'][string];

/** `value` has no single type, and only its numbers are aggregated. */
const isTyped = (columns: z.ZodObject, field: string): boolean => fieldTypesOf(columns).has(field);

export function groupedColumns({ group_by, aggregates }: Grouping, columns: z.ZodObject): z.ZodObject {
  const schemaOf = ({ function: action, field = '' }: Aggregate): z.ZodType => {
    if (action === 'count') return z.int();
    const keepsType = (action === 'min' || action === 'max') && isTyped(columns, field);
    return z.nullable(keepsType ? columns.shape[field] : z.number());
  };
  return z.object({
    ...Object.fromEntries(group_by.map((field) => [field, columns.shape[field]])),
    ...Object.fromEntries(Object.entries(aggregates).map(([name, aggregate]) => [name, schemaOf(aggregate)])),
  });
}

/** Nulls are passed over, and with nothing else the result is null. */
function aggregator({ function: action, field = '' }: Aggregate, columns: z.ZodObject): (rows: KeyedRow[]) => unknown {
  if (action === 'count') return (rows) => rows.length;
  if (action === 'min' || action === 'max') {
    const ordering = orderingFor(columns, action === 'min' ? field : `${field} desc`);
    return (rows) => {
      const [first] = firstInOrder(rows, ordering, 1);
      return first && ordering.keyOf(first)[0] !== null ? first[field] : null;
    };
  }
  return (rows) => {
    const numbers = rows.map((row) => row[field]).filter((value) => typeof value === 'number');
    if (numbers.length === 0) return null;
    return numbers.reduce((sum, value) => sum + value) / (action === 'avg' ? numbers.length : 1);
  };
}

/** With nothing to group by there is always one row, as in SQL. */
export function groupRows(
  { group_by, aggregates }: Grouping,
  columns: z.ZodObject,
  rows: Iterable<KeyedRow>,
): KeyedRow[] {
  const groups = Map.groupBy(rows, (row) => JSON.stringify(group_by.map((field) => row[field])));
  if (group_by.length === 0 && groups.size === 0) groups.set('[]', []);
  const figures = Object.entries(aggregates).map(([name, aggregate]) => ({ name, of: aggregator(aggregate, columns) }));
  return Array.from(groups, ([rowKey, members]) => ({
    ...Object.fromEntries(group_by.map((field) => [field, members[0]?.[field]])),
    ...Object.fromEntries(figures.map(({ name, of }) => [name, of(members)])),
    rowKey,
  }));
}
