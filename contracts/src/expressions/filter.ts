import type { FieldType } from '../field-types.ts';

/**
 * A checked filter. SQL and memory are both derived from this tree, and both use three-valued logic: a test on a
 * missing label, or an ordering test on null, is unknown, as an error is in CEL. Only what is true matches.
 */
export type Filter =
  | { op: 'constant'; value: boolean }
  | { op: 'and' | 'or'; left: Filter; right: Filter }
  | { op: 'not'; inner: Filter }
  /** For a label, unknown when it is missing. For a field, null equals null and nothing else. */
  | { op: 'in'; term: Term; values: Literal[] }
  | { op: 'order'; term: Term; comparator: Comparator; value: string | number }
  | { op: 'startsWith' | 'endsWith' | 'contains' | 'matches'; term: Term; text: string }
  /** The label map has this key, or the list has this item. */
  | { op: 'has'; term: Term; member: string };

export type Comparator = '<' | '<=' | '>' | '>=';

/** A time is its RFC 3339 text in UTC, which sorts as the time does. */
export type Literal = string | number | boolean | null;

/** A field, or one label in a field, perhaps in lower case. `type` is that of the result. */
export interface Term {
  field: string;
  type: FieldType;
  label?: string;
  lowerCase?: boolean;
}
