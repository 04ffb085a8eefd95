import fc from 'fast-check';
import { orderingOf, pageInMemory } from './ordering.ts';

const tokens = { write: JSON.stringify, read: (token) => (token ? JSON.parse(token) : undefined) };

test('pages give every row once, in order, with nulls and states last', () => {
  const value = fc.oneof(fc.nat(5), fc.constantFrom(null, 'on'));
  fc.assert(
    fc.property(fc.array(value, { size: 'medium' }), fc.boolean(), fc.nat(6), (values, descending, size) => {
      const rows = values.map((held, n) => ({ value: held, name: String(n).padStart(3, '0') }));
      const ordering = orderingOf([{ field: 'value', type: { kind: 'number', nullable: true }, descending }], 'name');
      const seen = [];
      let page_token = '';
      do {
        const page = pageInMemory(rows, ordering, { page_size: size + 1, page_token }, tokens);
        seen.push(...page.items);
        page_token = page.next_page_token;
      } while (page_token);
      const rank = (row) => (typeof row.value === 'number' ? row.value * (descending ? -1 : 1) : 9);
      expect(seen).toEqual(rows.toSorted((left, right) => rank(left) - rank(right)));
    }),
    { seed: 4 },
  );
});
