import { ParameterValue, type SavedView, TimeInput, text } from '@fleetglass/contracts';
import { z } from 'zod';
import { keep } from '../views/computing.ts';
import type { ComputedView } from '../views/declaration.ts';
import { readParameters } from '../views/parameters.ts';
import { predicateFor } from '../views/selection.ts';
import { groupedColumns, groupRows } from './grouping.ts';

type Values = Record<string, unknown>;

export const parameterSchemas = { string: text(1024), number: z.number(), boolean: z.boolean(), time: TimeInput };

function schemaOf({ type, optional, default: preset }: SavedView['parameters'][string]): z.ZodType {
  const schema: z.ZodType = parameterSchemas[type];
  if (preset !== undefined) return schema.default(preset);
  return optional ? schema.optional() : schema;
}

/** A saved view as one that can run: its source's rows, for whoever runs it, filtered and then grouped. */
export function composeView(saved: SavedView, source: ComputedView): ComputedView {
  const { group_by, aggregates } = saved;
  const groupedNames = [...group_by, ...Object.keys(aggregates)];
  const isGrouped = groupedNames.length > 0;
  const order = saved.order_by ?? (isGrouped ? [...new Set(groupedNames)].join(', ') : source.order);
  const argumentsFrom = (values: Values): Values => {
    const given = Object.entries(saved.arguments).map(([name, argument]) => [
      name,
      typeof argument === 'object' ? values[argument.parameter] : argument,
    ]);
    return readParameters(source.parameters, Object.fromEntries(given));
  };
  const { settle, watch } = source;
  return {
    name: saved.name,
    summary: saved.label || `Saved from ${source.name}`,
    columns: isGrouped ? groupedColumns(saved, source.columns) : source.columns,
    fields: saved.fields.length > 0 ? saved.fields : undefined,
    order,
    isOrdered: source.isOrdered === true && !isGrouped && order === source.order,
    parameters: z.strictObject(
      Object.fromEntries(Object.entries(saved.parameters).map(([name, parameter]) => [name, schemaOf(parameter)])),
    ),
    permissions: source.permissions,
    async rows(values, call) {
      const given = Object.entries(values).filter(([, value]) => value !== undefined);
      const bindings = new Map(given.map(([name, value]) => [name, { value: ParameterValue.parse(value) }]));
      const passes = predicateFor(source.columns, saved.filter ?? '', bindings);
      const rows = keep(await source.rows(argumentsFrom(values), call), passes);
      return isGrouped ? groupRows(saved, source.columns, rows) : rows;
    },
    ...(settle && { settle: (values, call) => settle(argumentsFrom(values), call) }),
    ...(watch && { watch: (signal, values, call) => watch(signal, argumentsFrom(values), call) }),
  };
}
