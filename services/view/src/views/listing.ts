import { fieldTypesOf, View, viewOperations } from '@fleetglass/contracts';
import { compileField, filterPredicate, parseFilter, parseOrder } from '@fleetglass/contracts/expressions';
import { type Handler, query } from '@fleetglass/runtime';
import type { z } from 'zod';
import { columnsOf, type ViewSpec } from './declaration.ts';
import { orderingOf, pageInMemory } from './ordering.ts';
import { describeParameters } from './parameters.ts';

export type Description = z.output<typeof View>;

const viewFields = fieldTypesOf(View);

export function describeView(view: ViewSpec): Description {
  return {
    name: view.name,
    summary: view.summary,
    columns: columnsOf(view),
    parameters: Object.keys(view.parameters.shape),
    parameter_types: describeParameters(view.parameters),
    permissions: [...view.permissions],
    live: 'source' in view || view.watch !== undefined,
    saved: false,
  };
}

export function listHandler(viewsIn: (tenantId: string) => Promise<Description[]>): Handler {
  return query(viewOperations.list, async (input, { caller, pageTokens }) => {
    const filter = compileField('invalid_filter', 'filter', () => parseFilter(input.filter ?? '', viewFields));
    const ordering = orderingOf(parseOrder(input.order_by?.trim() || 'name', viewFields), 'name');
    return pageInMemory((await viewsIn(caller.tenantId)).filter(filterPredicate(filter)), ordering, input, pageTokens);
  });
}
