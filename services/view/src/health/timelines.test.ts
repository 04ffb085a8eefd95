import { judgeSilence, silentAfterMs } from './silence.ts';
import { timeInStates } from './spells.ts';

test('the limit of silence is the variable, else three of the longest polls, else the default', () => {
  const tasks = [{ every: '30s' }, { every: '5m' }];
  expect([silentAfterMs('2h', tasks), silentAfterMs('soon', tasks)]).toEqual([7_200_000, 900_000]);
  expect([silentAfterMs(undefined, [{ every: '1s' }]), silentAfterMs(undefined, [])]).toEqual([60_000, 900_000]);
});

test.each([
  ['heard in time', null, { fromMs: 0, untilMs: 109 }, null],
  ['quiet for too long', null, { fromMs: 0, untilMs: 110 }, 'silent'],
  ['a backlog is still unread', null, { fromMs: 0, untilMs: 105 }, null],
  ['the server has only just come back', null, { fromMs: 495, untilMs: 500 }, null],
  ['the server has been back for long enough', null, { fromMs: 490, untilMs: 500 }, 'silent'],
  ['an old sample ends no silence', 'never_reported', { fromMs: 495, untilMs: 500 }, 'silent'],
])('%s', (_, was, hearing, expected) => {
  const signs = { was, pulse: { lastMs: 100, unreachableAtMs: null }, afterMs: 10, node: 'online' };
  expect(judgeSilence(signs, hearing, 500).silence).toBe(expected);
  expect(judgeSilence({ ...signs, node: 'silent' }, hearing, 500).silence).toBe('node_silent');
});

test('an alarm that is learned of late takes only its own time', () => {
  const learned = [
    [0, 'healthy'],
    [80, 'degraded'],
    [10, 'outage'],
    [25, 'degraded'],
  ].map(([atMs, health]) => ({ atMs, health }));
  expect(timeInStates(learned, -5, 100)).toEqual({ unknown: 5, healthy: 65, outage: 15, degraded: 20 });
});
