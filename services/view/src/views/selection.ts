import { type Column, fieldTypesOf, type RunInput } from '@fleetglass/contracts';
import { filterPredicate, parseOrder, parseValueFilter } from '@fleetglass/contracts/expressions';
import { selectedFields } from '@fleetglass/runtime';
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

export function selectionOf<View extends ViewShape>(view: View, input: RunInput): Selection<View> {
  const { id: _, filter, order_by, fields, page_size: __, page_token: ___, ...given } = input;
  const parameters = readParameters(view.parameters, given);
  const types = fieldTypesOf(view.columns);
  const hasValue = 'value' in view.columns.shape && !types.has('value');
  const passes = filterPredicate(parseValueFilter(filter, types, hasValue ? ['number', 'string', 'boolean'] : []));
  const sortable = hasValue ? new Map(types).set('value', { kind: 'number', nullable: true }) : types;
  const columns = columnsOf(view, selectedFields(fields, Object.keys(view.columns.shape)));
  const order = order_by?.trim() || view.order;
  return {
    view,
    parameters,
    columns,
    ordering: orderingOf(parseOrder(order, sortable), 'rowKey'),
    isDefaultOrder: order === view.order,
    passes,
    cells: (row) => columns.map(({ name }) => row[name] ?? null),
  };
}
