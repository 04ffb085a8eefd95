import { Run } from './runs.ts';

const at = (...times) => times.map((tsMs) => ({ tsMs }));

test("a batch joins a run unless sorting would move it before its own node's earlier one", () => {
  const run = new Run();
  const joins = [
    run.add('a', at(20, 10), 0),
    run.add('b', at(5), 0),
    run.add('a', at(20), 0),
    run.add('a', at(30, 19), 0),
  ];
  expect(joins).toEqual([true, true, true, false]);
  expect(run.samples).toEqual(at(20, 10, 5, 20));
});

test('a run is bounded in size and in time', () => {
  const run = new Run();
  expect(run.add('a', at(...Array(9999).fill(1)), 1000)).toBe(true);
  expect([run.add('b', at(1, 1), 1000), run.add('b', at(1), 1101), run.add('b', at(1), 1100)]).toEqual([
    false,
    false,
    true,
  ]);
});
