import { type Page, pageSize } from '@fleetglass/contracts';
import { compareText, type OrderTerm } from '@fleetglass/contracts/expressions';
import type { PageTokens } from '@fleetglass/runtime';

type Item = Readonly<Record<string, unknown>>;
export type SortKey = (string | number | null)[];

export interface Ordering {
  keyOf(item: Item): SortKey;
  compare(left: SortKey, right: SortKey): number;
}

/** A value that is not of its column's type, as a state is among numbers, sorts as null. */
function sortValue({ field, type }: OrderTerm, item: Item): SortKey[number] {
  const value = item[field];
  if (type.kind === 'number' || type.kind === 'boolean') return typeof value === type.kind ? Number(value) : null;
  if (typeof value !== 'string') return null;
  return type.ranked ? (type.values?.indexOf(value) ?? null) : value;
}

/** Orders as lists do: text by code point, and nulls last in either direction. `tieField` makes the order total. */
export function orderingOf(terms: readonly OrderTerm[], tieField: string): Ordering {
  const all: OrderTerm[] = [
    ...terms,
    { field: tieField, type: { kind: 'string', nullable: false }, descending: false },
  ];
  return {
    keyOf: (item) => all.map((term) => sortValue(term, item)),
    compare(left, right) {
      for (let place = 0; place < all.length; place++) {
        const one = left[place] ?? null;
        const other = right[place] ?? null;
        if (one === other) continue;
        if (one === null || other === null) return one === null ? 1 : -1;
        const difference = typeof one === 'string' ? compareText(one, String(other)) : one - Number(other);
        return all[place]?.descending ? -difference : difference;
      }
      return 0;
    },
  };
}

/** The first `limit` items after a key, in order, without sorting the rest. */
export function firstInOrder<T extends Item>(
  items: Iterable<T>,
  { keyOf, compare }: Ordering,
  limit: number,
  after?: SortKey,
): T[] {
  let best: { item: T; key: SortKey }[] = [];
  let worst: SortKey | undefined;
  const trim = (): void => {
    best = best.sort((left, right) => compare(left.key, right.key)).slice(0, limit);
    worst = best.at(-1)?.key;
  };
  for (const item of items) {
    const key = keyOf(item);
    if ((after && compare(key, after) <= 0) || (worst && compare(key, worst) > 0)) continue;
    if (best.push({ item, key }) >= 2 * limit) trim();
  }
  trim();
  return best.map(({ item }) => item);
}

/** The same, of items that come in order. */
function nextInOrder<T extends Item>(
  items: Iterable<T>,
  { keyOf, compare }: Ordering,
  limit: number,
  after?: SortKey,
): T[] {
  const found: T[] = [];
  for (const item of items) {
    if (after && found.length === 0 && compare(keyOf(item), after) <= 0) continue;
    if (found.push(item) >= limit) break;
  }
  return found;
}

export function pageInMemory<T extends Item>(
  items: Iterable<T>,
  ordering: Ordering,
  input: { page_size?: number | undefined; page_token?: string | undefined },
  tokens: PageTokens,
  isOrdered = false,
): Page<T> {
  const size = pageSize(input);
  const found = (isOrdered ? nextInOrder : firstInOrder)(
    items,
    ordering,
    size + 1,
    tokens.read<SortKey>(input.page_token),
  );
  const last = found.length > size ? found[size - 1] : undefined;
  return { items: found.slice(0, size), next_page_token: last ? tokens.write(ordering.keyOf(last)) : '' };
}
