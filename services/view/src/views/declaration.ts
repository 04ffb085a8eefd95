import { type Column, fieldTypesOf } from '@fleetglass/contracts';
import type { z } from 'zod';
import type { Row } from '../mirror/row.ts';
import type { Source } from '../mirror/source.ts';

/** All that makes one view. Scoping, filters, order, paging and live reads are the same for every view. */
export interface ViewSpec {
  name: string;
  summary: string;
  source: Source;
  /** In order. Each is a property of the source's rows. */
  columns: z.ZodObject;
  order: string;
  /** Beyond `component`. Each keeps the rows whose column of that name equals it. */
  parameters: z.ZodObject;
  /** A caller sees a row where they hold `view:run` and the one of these that `permissionOf` names. */
  permissions: readonly string[];
  permissionOf(row: Row): string;
}

export function columnsOf(view: ViewSpec, names: readonly string[] = Object.keys(view.columns.shape)): Column[] {
  const types = fieldTypesOf(view.columns);
  return names.map((name) => ({ name, type: types.get(name)?.kind ?? 'value' }));
}
