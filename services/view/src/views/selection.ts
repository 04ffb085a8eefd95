import { type Column, fieldTypesOf, parseInput, type RunInput } from '@fleetglass/contracts';
import { filterPredicate, parseOrder, parseValueFilter } from '@fleetglass/contracts/expressions';
import { selectedFields } from '@fleetglass/runtime';
import type { Row } from '../mirror/row.ts';
import { columnsOf, type ViewSpec } from './declaration.ts';
import { type Ordering, orderingOf } from './ordering.ts';

/** What a request asks of a view, whoever is asking. */
export interface Selection {
  view: ViewSpec;
  component: string | undefined;
  columns: Column[];
  ordering: Ordering;
  matches(row: Row): boolean;
  cells(row: Row): unknown[];
}

export function selectionOf(view: ViewSpec, input: RunInput): Selection {
  const { id: _, component, filter, order_by, fields, page_size: __, page_token: ___, ...given } = input;
  const parameters = Object.entries(parseInput(view.parameters, given)).filter(([, value]) => value !== undefined);
  const types = fieldTypesOf(view.columns);
  const hasValue = 'value' in view.columns.shape && !types.has('value');
  const passes = filterPredicate(parseValueFilter(filter, types, hasValue ? ['number', 'string', 'boolean'] : []));
  const sortable = hasValue ? new Map(types).set('value', { kind: 'number', nullable: true }) : types;
  const columns = columnsOf(view, selectedFields(fields, Object.keys(view.columns.shape)));
  return {
    view,
    component,
    columns,
    ordering: orderingOf(parseOrder(order_by?.trim() || view.order, sortable), 'rowKey'),
    matches: (row) => parameters.every(([name, value]) => row[name] === value) && passes(row),
    cells: (row) => columns.map(({ name }) => row[name]),
  };
}
