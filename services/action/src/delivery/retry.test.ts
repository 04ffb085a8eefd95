import { afterAttempt } from './retry.ts';

const attempt = { number: 1, maxAttempts: 12, endedMs: 0, random: 0 };
const waitSeconds = (result, fields = {}) =>
  Date.parse(afterAttempt(result, { ...attempt, ...fields }).next_attempt_at) / 1000;

test('waits grow, and the default attempts span about 15 hours', () => {
  const waits = Array.from({ length: 11 }, (_, index) => waitSeconds({ status: 500 }, { number: index + 1 }));
  expect(waits.slice(0, 3)).toEqual([1, 2, 5]);
  expect(Math.round(waits.reduce((sum, wait) => sum + wait) / 3600)).toBe(15);
  expect(waitSeconds({ status: 500 }, { number: 19, maxAttempts: 20 })).toBe(waits[10]);
});

test.each([
  ['30', 30],
  ['0', 1],
  ['Thu, 01 Jan 1970 00:02:00 GMT', 120],
  ['soon', 1],
  ['9'.repeat(400), 86_400],
])('Retry-After is honoured within bounds (%#)', (retryAfter, seconds) => {
  expect(waitSeconds({ status: 429, retryAfter })).toBe(seconds);
});

test.each([
  [{ status: 204 }, 12, { status: 'done', error: null, result: { status: 204 } }],
  [{ status: 410 }, 1, { status: 'failed', error: { code: 'rejected' } }],
  [{ status: 302 }, 12, { status: 'failed', error: { detail: expect.stringContaining('Redirects') } }],
  [{ failure: 'timeout', code: 'unknown' }, 12, { status: 'failed', error: { code: 'timeout' }, result: null }],
])('%j on attempt %i ends the action', (result, number, progress) => {
  expect(afterAttempt(result, { ...attempt, number })).toMatchObject({ ...progress, next_attempt_at: null });
});
