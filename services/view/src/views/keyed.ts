import type { KeyedRow } from './declaration.ts';

export function keyed<Item extends object>(items: readonly Item[], keyOf: (item: Item) => string): KeyedRow[] {
  return items.map((item) => ({ ...item, rowKey: keyOf(item) }));
}
