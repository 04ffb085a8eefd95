import { type Column, fieldTypesOf } from '@fleetglass/contracts';
import type { Call, Scope } from '@fleetglass/runtime';
import type { z } from 'zod';
import type { Row } from '../mirror/row.ts';
import type { Source } from '../mirror/source.ts';
import type { SortKey } from './ordering.ts';

/** What every view declares. Filters, order, fields, paging and live reads are the same for all of them. */
export interface ViewShape<Parameters extends z.ZodObject = z.ZodObject> {
  name: string;
  summary: string;
  /** In order. Each is a property of the rows. */
  columns: z.ZodObject;
  /** The columns that it returns unless asked for others. All of them when absent. */
  fields?: readonly string[] | undefined;
  order: string;
  /** Numbers and booleans are read from query text. Anything undeclared is refused. */
  parameters: Parameters;
  permissions: readonly string[];
}

/**
 * A view of a mirror, whose rows each belong to a component or a node. `component` or `system` picks the owner, and
 * each other one keeps the rows whose column of that name equals it.
 */
export interface MirrorView extends ViewShape {
  source: Source;
  /** A caller sees a row where they hold `view:run` and the one of `permissions` that this names. */
  permissionOf(row: Row): string;
}

export interface KeyedRow {
  /** Tells it from the view's other rows, and breaks ties in any order. Subscribers see it. */
  readonly rowKey: string;
  readonly [column: string]: unknown;
}

export interface ViewCall extends Call {
  /** Where the caller holds `view:run` and all of the view's permissions. */
  scope: Scope;
  /** Set for a page in the view's own order, if it `isOrdered`. The rows up to `after` may be left out. */
  page?: { after: SortKey | undefined } | undefined;
}

/** A view whose rows are worked out for each caller. Without all of `permissions`, the caller gets a 403. */
export interface ComputedView<Parameters extends z.ZodObject = z.ZodObject> extends ViewShape<Parameters> {
  /** Only what the caller may see. It is walked once, with no pause, and perhaps not to its end. */
  rows(parameters: z.output<Parameters>, call: ViewCall): Iterable<KeyedRow> | Promise<Iterable<KeyedRow>>;
  /** For a `page`, the rows come in `order` and then by `rowKey`, so only the first few are needed. */
  isOrdered?: boolean;
  /** Runs once for a request, before `rows`: the place to wait for earlier writes. */
  settle?(parameters: z.output<Parameters>, call: ViewCall): Promise<{ isRebuilding: boolean }>;
  /** Makes the view live. Changes of access need no signal. Returns the function that stops the signals. */
  watch?(signal: () => void, parameters: z.output<Parameters>, call: ViewCall): () => void;
}

export type ViewSpec = MirrorView | ComputedView;

/** Ties the functions' types to the declared parameters. */
export function computedView<Parameters extends z.ZodObject>(view: ComputedView<Parameters>): ComputedView {
  return view;
}

export function columnsOf(
  view: ViewShape,
  names: readonly string[] = view.fields ?? Object.keys(view.columns.shape),
): Column[] {
  const types = fieldTypesOf(view.columns);
  return names.map((name) => ({ name, type: types.get(name)?.kind ?? 'value' }));
}
