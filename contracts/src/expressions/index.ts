export * from '../samples/value-filter.ts';
export * from './condition.ts';
export * from './expression-error.ts';
export type * from './filter.ts';
export { parseFilter } from './filter-parser.ts';
export * from './filter-predicate.ts';
export * from './ordering.ts';
