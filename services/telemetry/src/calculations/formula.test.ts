import { compileFormula } from './formula.ts';

const calculate = (input, values, expression = 'x') =>
  compileFormula({ inputs: { x: { key: 'k', ...input } }, expression })(() => values, { limit: 2 });

test.each([
  [{ reduce: 'any' }, [false, true], true, false],
  [{ reduce: 'all' }, [false, true], false, undefined],
  [{ reduce: 'count', each: 'value > vars.limit' }, [1, 3, 4], 2, 0],
  [{ reduce: 'sum', each: 'value < 0 ? null : 1' }, [-1, 3, 4], 2, 0],
  [{ reduce: 'avg' }, [1, 4], 2.5, undefined],
  [{ reduce: 'min' }, [4, 1], 1, undefined],
  [{ reduce: 'max', default: 7 }, [1, 4], 4, 7],
  [{ default: 7 }, [0], 0, 7],
  [{}, [false], false, undefined],
])('%j of %j is %j, and of nothing is %j', (input, values, some, none) => {
  expect([calculate(input, values), calculate(input, [])]).toEqual([some, none]);
});

test('counts compare with whole numbers, and a null is no result', () => {
  expect(calculate({ reduce: 'count' }, ['a', 'b'], 'x == 2')).toBe(true);
  expect(calculate({}, [1], 'x > 5 ? x : null')).toBeUndefined();
});

test('what is no sample value fails', () => {
  expect(() => calculate({}, [0], '1.0 / x')).toThrow('not a finite number');
  expect(() => calculate({ reduce: 'any' }, ['on'])).toThrow('inputs.x: any takes true or false');
  expect(() => calculate({ reduce: 'sum' }, ['on'])).toThrow('inputs.x: sum takes numbers');
});
