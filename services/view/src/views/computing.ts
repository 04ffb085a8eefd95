import type { Call } from '@fleetglass/runtime';
import type { ComputedView, KeyedRow, ViewCall } from './declaration.ts';
import type { Selection } from './selection.ts';

export const RUN = 'view:run';

/** A 403 unless the caller holds each of the view's permissions somewhere. */
export function admit({ permissions }: ComputedView, call: Call): ViewCall {
  for (const permission of permissions) call.caller.demand(permission);
  return { ...call, scope: call.caller.scope(RUN, ...permissions) };
}

export function* keep<T>(items: Iterable<T>, test: (item: T) => boolean): Generator<T> {
  for (const item of items) if (test(item)) yield item;
}

export async function computedRows(selection: Selection<ComputedView>, call: ViewCall): Promise<Iterable<KeyedRow>> {
  return keep(await selection.view.rows(selection.parameters, call), selection.passes);
}
