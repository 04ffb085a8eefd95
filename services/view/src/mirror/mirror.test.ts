import { RowSet } from '../live/row-set.ts';
import { KEEP_GONE_MS, Mirror } from './mirror.ts';
import { Row } from './row.ts';

function mirrorWith(...keys) {
  const mirror = new Mirror({ get: () => ({ name: 'amp-1' }) }, 1);
  const rows = keys.map((key) => new Row(key, 'tenant', 'amp', 0));
  for (const row of rows) mirror.put(row, 1);
  return { mirror, rows };
}

test('lists each changed row once, and admits when it no longer can', () => {
  const { mirror, rows } = mirrorWith('a', 'b');
  const { tick } = mirror;
  for (let n = 0; n < 3; n++) mirror.put(rows[1], 2);
  expect(mirror.changedSince(tick)).toEqual([rows[1]]);
  expect([mirror.hasChanged(tick, 'tenant', ['amp']), mirror.hasChanged(tick, 'other', undefined)]).toEqual([
    true,
    false,
  ]);
  for (let n = 0; n < 20_000; n++) mirror.put(rows[1], 3);
  expect(mirror.changedSince(tick)).toBeUndefined();
});

test('a forgotten row gives up its slot, and is not taken for the next one there', () => {
  const { mirror, rows } = mirrorWith('a', 'b');
  mirror.remove(rows[0], 2);
  mirror.forgetGone(Date.now());
  expect(mirror.get('a')).toBe(rows[0]);
  mirror.forgetGone(Date.now() + KEEP_GONE_MS);
  expect(mirror.forgottenTick).toBe(rows[0].tick);

  const [held, next] = [new RowSet(), new Row('c', 'tenant', 'amp', 0)];
  mirror.put(next, 3);
  held.set(next, true);
  expect(next.slot).toBe(0);
  expect([...rows, next].map((row) => held.has(row))).toEqual([false, false, true]);
  expect([...mirror.ofOwners(['amp'])]).toEqual([rows[1], next]);
});
