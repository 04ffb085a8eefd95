import { ApiError } from '../errors.ts';
import type { FieldType, FieldTypes } from '../field-types.ts';

export interface OrderTerm {
  field: string;
  type: FieldType;
  descending: boolean;
}

const isSortable = ({ kind }: FieldType): boolean => kind !== 'labels' && kind !== 'strings';

/** Reads an `order_by` such as `severity desc, name`. */
export function parseOrder(source: string, fields: FieldTypes): OrderTerm[] {
  const refuse = (message: string): ApiError => ApiError.onField('invalid_input', 'order_by', message);
  const terms = source.split(',').map((part): OrderTerm => {
    const [, field = '', direction] = /^\s*(\w+)(?:\s+(asc|desc))?\s*$/i.exec(part) ?? [];
    if (!field) throw refuse(`"${part.trim()}" is not a field followed by an optional asc or desc`);
    const type = fields.get(field);
    if (!type || !isSortable(type)) {
      const sortable = [...fields].filter(([, candidate]) => isSortable(candidate)).map(([name]) => name);
      throw refuse(`cannot sort by "${field}". The choices are ${sortable.join(', ')}`);
    }
    return { field, type, descending: direction?.toLowerCase() === 'desc' };
  });
  if (new Set(terms.map(({ field }) => field)).size < terms.length) throw refuse('names a field twice');
  return terms;
}
