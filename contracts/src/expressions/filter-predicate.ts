import { RE2JS } from 're2js';
import { isRecord } from '../validation.ts';
import type { Filter, Term } from './filter.ts';
import { holds } from './filter-parser.ts';

type Item = Readonly<Record<string, unknown>>;
/** Undefined is unknown. */
type Test = (item: Item) => boolean | undefined;

/** Compares by code point, as PostgreSQL's "C" collation does. JavaScript's own `<` compares UTF-16 units. */
export function compareText(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left.charCodeAt(index) === right.charCodeAt(index)) index++;
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** Undefined for a missing label. */
function read({ field, label, lowerCase }: Term, item: Item): unknown {
  let value = item[field] ?? null;
  if (label !== undefined) {
    if (!isRecord(value) || !Object.hasOwn(value, label)) return undefined;
    value = value[label] ?? null;
  }
  return lowerCase && typeof value === 'string' ? value.replace(/[A-Z]+/g, (upper) => upper.toLowerCase()) : value;
}

function onText(term: Term, test: (text: string) => boolean): Test {
  return (item) => {
    const value = read(term, item);
    return typeof value === 'string' ? test(value) : undefined;
  };
}

function testOf(filter: Filter): Test {
  switch (filter.op) {
    case 'constant':
      return () => filter.value;
    case 'and':
    case 'or': {
      const [left, right, decisive] = [testOf(filter.left), testOf(filter.right), filter.op === 'or'];
      return (item) => {
        const first = left(item);
        if (first === decisive) return decisive;
        const second = right(item);
        return second === decisive || first !== undefined ? second : undefined;
      };
    }
    case 'not': {
      const inner = testOf(filter.inner);
      return (item) => {
        const result = inner(item);
        return result === undefined ? undefined : !result;
      };
    }
    case 'in': {
      const values = new Set<unknown>(filter.values);
      return (item) => {
        const value = read(filter.term, item);
        return value === undefined ? undefined : values.has(value);
      };
    }
    case 'order': {
      const { term, comparator, value: limit } = filter;
      if (typeof limit === 'string') return onText(term, (text) => holds(comparator, compareText(text, limit)));
      return (item) => {
        const value = read(term, item);
        return typeof value === 'number' ? holds(comparator, value - limit) : undefined;
      };
    }
    case 'startsWith':
      return onText(filter.term, (text) => text.startsWith(filter.text));
    case 'endsWith':
      return onText(filter.term, (text) => text.endsWith(filter.text));
    case 'contains':
      return onText(filter.term, (text) => text.includes(filter.text));
    case 'matches': {
      const pattern = RE2JS.compile(filter.text);
      return onText(filter.term, (text) => pattern.matcher(text).find());
    }
    case 'has':
      return (item) => {
        const value = read(filter.term, item);
        if (Array.isArray(value)) return value.includes(filter.member);
        return isRecord(value) ? Object.hasOwn(value, filter.member) : undefined;
      };
  }
}

/** The in-memory form of a filter, over items as the API returns them. */
export function filterPredicate(filter: Filter): (item: Item) => boolean {
  const test = testOf(filter);
  return (item) => test(item) === true;
}
