import { inForce, rotate } from './signers.ts';

const keysAt = (signers, nowMs) => inForce(signers, nowMs).map(({ key }) => key);

test('an earlier credential ends with its grace, which a later one can only shorten', () => {
  const second = rotate(rotate([], 'a', 0, 0), 'b', 100, 0);
  expect([99, 100].map((nowMs) => keysAt(second, nowMs))).toEqual([['a', 'b'], ['b']]);
  expect(keysAt(rotate(second, 'c', 1000, 50), 100)).toEqual(['b', 'c']);
  expect(keysAt(rotate(second, 'c', 0, 50), 50)).toEqual(['c']);
});
