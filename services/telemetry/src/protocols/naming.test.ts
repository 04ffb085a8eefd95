import { MAX_KEY_LENGTH } from '@fleetglass/contracts';
import fc from 'fast-check';
import { instanceOf, shortened } from './naming.ts';

const word = fc.string({ unit: fc.constantFrom('a', ',', '=', '\\', '😀'.repeat(40)), maxLength: 3 });
const labelSet = fc.uniqueArray(fc.tuple(word, word), { selector: ([name]) => name, maxLength: 3 });

test('an instance fits, ignores the order of labels, and stands for one set of them', () => {
  const owners = new Map();
  for (const labels of fc.sample(labelSet, { seed: 4, numRuns: 5000 })) {
    const instance = instanceOf(labels);
    const owner = JSON.stringify(labels.map((label) => JSON.stringify(label)).sort());
    expect([instance.length <= MAX_KEY_LENGTH, instance.isWellFormed()]).toEqual([true, true]);
    expect(instanceOf(labels.toReversed())).toBe(instance);
    expect(owners.get(instance) ?? owner).toBe(owner);
    owners.set(instance, owner);
  }
  expect(instanceOf([['a', '1,b=2']])).not.toBe(
    instanceOf([
      ['a', '1'],
      ['b', '2'],
    ]),
  );
});

test('text that imitates a shortened name does not get that name', () => {
  const short = shortened('x'.repeat(200));
  expect(short).toMatch(/^x{105}~[\w-]{22}$/);
  expect(shortened(short)).not.toBe(short);
});
