import type { Bindings } from '../expressions/bindings.ts';
import { compileField, ExpressionError } from '../expressions/expression-error.ts';
import type { Filter } from '../expressions/filter.ts';
import { parseFilter } from '../expressions/filter-parser.ts';
import type { FieldTypes } from '../field-types.ts';

export type ValueKind = 'number' | 'string' | 'boolean';

/**
 * Parses a caller's filter over items whose `value` has no single type. It is taken as the first of `kinds` under which
 * the filter checks, and an item of another kind then compares as unequal.
 */
export function parseValueFilter(
  source: string | undefined,
  fields: FieldTypes,
  kinds: readonly ValueKind[],
  bindings?: Bindings,
): Filter {
  return compileField('invalid_filter', 'filter', () => {
    let furthest: ExpressionError | undefined;
    for (const kind of kinds) {
      try {
        return parseFilter(source ?? '', new Map(fields).set('value', { kind, nullable: false }), bindings);
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        if (!furthest || error.position > furthest.position) furthest = error;
      }
    }
    if (furthest) throw furthest;
    return parseFilter(source ?? '', fields, bindings);
  });
}
