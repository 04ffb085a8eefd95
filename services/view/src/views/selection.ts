import { type Column, fieldTypesOf, type RunInput } from '@fleetglass/contracts';
import { type Bindings, filterPredicate, parseOrder, parseValueFilter } from '@fleetglass/contracts/expressions';
import { selectedFields } from '@fleetglass/runtime';
import type { z } from 'zod';
import { columnsOf, type KeyedRow, type MirrorView, type ViewShape } from './declaration.ts';
import { type Ordering, orderingOf } from './ordering.ts';
import { readParameters } from './parameters.ts';

/** What a request asks of a view, whoever is asking. */
export interface Selection<View extends ViewShape = MirrorView> {
  view: View;
  parameters: Record<string, unknown>;
  columns: Column[];
  ordering: Ordering;
  isDefaultOrder: boolean;
  passes(row: KeyedRow): boolean;
  cells(row: KeyedRow): unknown[];
}

/** A sample's `value` has no single type. */
const hasValue = (columns: z.ZodObject): boolean => 'value' in columns.shape && !fieldTypesOf(columns).has('value');

export function predicateFor(
  columns: z.ZodObject,
  filter: string | undefined,
  bindings?: Bindings,
): (row: KeyedRow) => boolean {
  const kinds = hasValue(columns) ? (['number', 'string', 'boolean'] as const) : [];
  return filterPredicate(parseValueFilter(filter, fieldTypesOf(columns), kinds, bindings));
}

export function orderingFor(columns: z.ZodObject, order: string): Ordering {
  const types = new Map(fieldTypesOf(columns));
  if (hasValue(columns)) types.set('value', { kind: 'number', nullable: true });
  return orderingOf(parseOrder(order, types), 'rowKey');
}

export function selectionOf<View extends ViewShape>(view: View, input: RunInput): Selection<View> {
  const { id: _, filter, order_by, fields, page_size: __, page_token: ___, ...given } = input;
  const parameters = readParameters(view.parameters, given);
  const passes = predicateFor(view.columns, filter);
  const columns = columnsOf(view, selectedFields(fields, Object.keys(view.columns.shape)));
  const order = order_by?.trim() || view.order;
  return {
    view,
    parameters,
    columns,
    ordering: orderingFor(view.columns, order),
    isDefaultOrder: order === view.order,
    passes,
    cells: (row) => columns.map(({ name }) => row[name] ?? null),
  };
}
