import { nextStep } from './decide.ts';

const goal = (key, order = 0) => ({ key, desired: 'on', tolerance: 0, command: key, args: {}, order, within: '10s' });
const time = (ms) => new Date(ms).toISOString();
const done = (key) => ({
  sets_key: key,
  command: key,
  status: 'done',
  created_at: time(1000),
  finished_at: time(2000),
});
const reported = (ts_ms, values) => new Map(Object.entries(values).map(([key, value]) => [key, { ts_ms, value }]));

test('only a sample newer than the command confirms it, and only until its time is up', () => {
  const step = (tsMs, value, nowMs) => nextStep([goal('a')], [done('a')], reported(tsMs, { a: value }), nowMs);
  expect(step(1001, 'on', 3000)).toMatchObject({ do: 'end', error: null, result: { confirmed: ['a'] } });
  expect(step(1000, 'on', 11_999)).toEqual({ do: 'wait' });
  expect(step(5000, 'off', 11_999)).toEqual({ do: 'wait' });
  expect(step(1000, 'on', 12_000)).toMatchObject({ error: { code: 'still_drifting' }, result: { differing: ['a'] } });
});

test('keys of one order do not wait for each other to be confirmed, and a later order does', () => {
  const off = reported(0, { a: 'off', b: 'off' });
  expect(nextStep([goal('a'), goal('b')], [done('a')], off, 3000)).toEqual({ do: 'send', goal: goal('b') });
  expect(nextStep([goal('a'), goal('b', 1)], [done('a')], off, 3000)).toEqual({ do: 'wait' });
  expect(nextStep([goal('a'), goal('b')], [{ ...done('a'), finished_at: null }], off, 3000)).toEqual({ do: 'wait' });
});

test('a key that was never reported gets no command', () => {
  expect(nextStep([goal('a')], [], new Map(), 0)).toMatchObject({ do: 'end', error: null, result: { unknown: ['a'] } });
});
