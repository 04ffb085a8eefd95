import { isSilent } from './silence.ts';

test.each([
  ['heard in time', 35_000, 600_000, false],
  ['overdue', 35_001, 600_000, true],
  ['overdue since a heartbeat that came just after an outage', 35_001, 36_000, true],
  ['unheard only because of an outage that has just ended', 3_600_000, 0, false],
  ['still within its time to reconnect', 3_600_000, 40_000, false],
  ['not back after an outage', 3_600_000, 40_001, true],
])('%s', (_, unheardMs, listeningMs, expected) => {
  expect(isSilent(unheardMs, 35_000, listeningMs)).toBe(expected);
});
