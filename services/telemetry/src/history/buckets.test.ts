import fc from 'fast-check';
import { Buckets } from './buckets.ts';

test('however the points arrive, buckets keep every number, both extremes and the order', () => {
  const value = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.boolean());
  const samples = fc.uniqueArray(fc.tuple(fc.nat(1000), value), { selector: ([tsMs]) => tsMs, maxLength: 80 });
  const property = fc.property(samples, fc.integer({ min: 1, max: 30 }), fc.nat(80), (unsorted, count, cut) => {
    const sorted = unsorted.toSorted(([left], [right]) => left - right);
    const buckets = new Buckets(0, 1000, count);
    for (const part of [sorted.slice(0, cut), sorted.slice(cut)])
      buckets.add({ tsMs: part.map(([tsMs]) => tsMs), values: part.map(([, one]) => one) });
    const numbers = sorted.filter(([, one]) => typeof one === 'number');
    expect(buckets.list().length).toBeLessThanOrEqual(count);
    for (const { ts, min, max, avg, count: size } of buckets.list()) {
      const own = numbers.splice(0, size);
      const values = own.map(([, one]) => one);
      expect([Date.parse(ts), min + 0, max + 0]).toEqual([own[0][0], Math.min(...values) + 0, Math.max(...values) + 0]);
      expect(own.at(-1)[0] - own[0][0]).toBeLessThanOrEqual(Math.ceil(1000 / count));
      expect(avg >= min && avg <= max).toBe(true);
    }
    expect(numbers).toEqual([]);
  });
  fc.assert(property, { seed: 5 });
});
