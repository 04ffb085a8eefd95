import fc from 'fast-check';
import { advance } from './advance.ts';

const EMPTY = { held: {}, waiting: [], reachedMs: null, last: null };
const sum = (more = {}) => ({
  sources: new Map([
    ['a', 0],
    ['b', 0],
  ]),
  waitMs: 100,
  staleAfterMs: Number.POSITIVE_INFINITY,
  calculate: (valueAt) => (valueAt('a') ?? 0) + (valueAt('b') ?? 0),
  ...more,
});

/** Each step is the server's clock, and then the samples that arrive. What is remembered passes through JSON. */
function run(course, ...steps) {
  let progress = EMPTY;
  return steps.map(([clockMs, ...samples]) => {
    const arrivals = samples.map(([source, tsMs, value]) => ({ source, tsMs, value, arrivedAtMs: clockMs }));
    const step = advance(course, progress, arrivals, clockMs);
    progress = JSON.parse(JSON.stringify(step.progress));
    return step.results.map(({ tsMs, value }) => [tsMs, value]);
  });
}

test('a time waits for every input, and no longer than the wait', () => {
  expect(run(sum(), [0, ['a', 10, 1]], [50, ['b', 10, 2]], [60, ['a', 20, 5]], [159], [160])).toEqual([
    [],
    [[10, 3]],
    [],
    [],
    [[20, 7]],
  ]);
});

test('an input that comes after the wait corrects the result a millisecond later', () => {
  expect(run(sum(), [0, ['a', 10, 1]], [100], [500, ['b', 10, 2]])).toEqual([[], [[10, 1]], [[11, 3]]]);
});

test('repeats, second values of one time and older samples change nothing', () => {
  const first = [0, ['a', 10, 1], ['a', 10, 9], ['b', 10, 2]];
  expect(run(sum(), first, first, [900, ['a', 5, 7], ['b', 10, 8]], [2000])).toEqual([[[10, 3]], [], [], []]);
});

test("a value goes stale by a later sample, or by the server's clock", () => {
  const steps = [[5000, ['a', 0, 1], ['b', 0, 2], ['a', 1500, 4]], [5100], [6099], [6100]];
  expect(run(sum({ staleAfterMs: 1000 }), ...steps)).toEqual([
    [[0, 3]],
    [
      [1000, 0],
      [1500, 4],
    ],
    [],
    [[2500, 0]],
  ]);
});

const times = fc.uniqueArray(fc.integer({ min: 0, max: 20 }), { minLength: 1 }).map((all) => all.sort((x, y) => x - y));
const arrivalsOf = (a, b, turns) => {
  const queues = [a.map((at) => ['a', at * 100, at]), b.map((at) => ['b', at * 100, at * 50])];
  return [...turns.flatMap((turn) => queues[turn].splice(0, 1)), ...queues.flat()];
};
const orders = [times, times, fc.array(fc.nat(1), { maxLength: 40 })];

test('within the wait, the results do not depend on how the inputs interleave', () => {
  const property = fc.property(...orders, (a, b, turns) => {
    const heldAt = (all, at) => all.findLast((time) => time <= at) ?? 0;
    const expected = [...new Set([...a, ...b])]
      .sort((x, y) => x - y)
      .map((at) => [at * 100, heldAt(a, at) + heldAt(b, at) * 50]);
    expect(run(sum(), ...arrivalsOf(a, b, turns).map((sample) => [0, sample]), [100]).flat()).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test('past the wait, times still rise and the last result is that of the newest inputs', () => {
  const property = fc.property(...orders, (a, b, turns) => {
    const steps = arrivalsOf(a, b, turns).map((sample, place) => [place * 1000, sample]);
    const results = run(sum(), ...steps, [1e6]).flat();
    expect(results.at(-1)[1]).toBe(a.at(-1) + b.at(-1) * 50);
    expect(results.every(([tsMs], place) => place === 0 || tsMs > results[place - 1][0])).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});
