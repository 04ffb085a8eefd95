import fc from 'fast-check';
import { firstInOrder, orderingOf } from '../views/ordering.ts';
import { Mirror } from './mirror.ts';
import { Row } from './row.ts';
import { SortedRows } from './sorted-rows.ts';

const byName = { field: 'component', type: { kind: 'string', nullable: true }, descending: true };
const ordering = orderingOf([byName], 'rowKey');

test('after any additions, removals and renames, a walk gives what a sort would', () => {
  const step = fc.tuple(fc.constantFrom('put', 'put', 'remove', 'rename'), fc.nat(2000), fc.nat(5));
  const rounds = fc.array(fc.oneof(fc.array(step), fc.array(step, { minLength: 900, maxLength: 1000 })), {
    maxLength: 5,
  });
  const property = fc.property(rounds, (all) => {
    const names = new Map();
    const mirror = new Mirror({ get: (id) => ({ name: names.get(id) ?? id }) }, 1);
    const sorted = new SortedRows(mirror, ordering);
    for (const steps of all) {
      for (const [action, number, name] of steps) {
        const row =
          mirror.get(`${number}`) ?? new Row(`${number}`, number % 5 ? 'ours' : 'theirs', `c${number % 97}`, 0);
        if (action === 'rename') names.set(row.component_id, `name-${name}`);
        mirror[action](action === 'rename' ? row.component_id : row, 1);
      }
      const ours = [...mirror.all()].filter((row) => row.tenantId === 'ours' && !row.isGone);
      for (const after of [undefined, ours[0] && ordering.keyOf(ours[0])]) {
        const keysOf = (rows) => Array.from(rows, ({ rowKey }) => rowKey);
        expect(keysOf(sorted.after('ours', after))).toEqual(keysOf(firstInOrder(ours, ordering, Infinity, after)));
      }
    }
  });
  fc.assert(property, { seed: 5, numRuns: 25 });
});
