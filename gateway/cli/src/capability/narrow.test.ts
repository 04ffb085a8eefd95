import { mintCapability, openCapability } from '@fleetglass/contracts/capabilities';
import { expect, test } from '@jest/globals';
import { caveatsOf, narrow } from './narrow.ts';

const nowMs = Date.UTC(2026, 0, 5);

test('adds caveats that the holder of the root key can verify', () => {
  const key = new Uint8Array(32).fill(7);
  const caveats = caveatsOf({ permissions: 'alarm:*, component:read', location: 'hq', expires: '90m' }, nowMs);
  expect(openCapability(narrow(`${mintCapability('id', key, [])}\n`, caveats), () => key).caveats).toEqual([
    { permissions: ['alarm:*', 'component:read'] },
    { location: 'hq' },
    { expires: '2026-01-05T01:30:00.000Z' },
  ]);
});

test.each([
  [{}, 'at least one'],
  [{ permissions: 'alarm' }, '--permissions'],
  [{ location: 'a b' }, '--location'],
  [{ expires: 'soon' }, 'not a duration'],
  [{ expires: '2025-01-01T00:00:00Z' }, 'not in the future'],
])('refuses %j', (options, message) => {
  expect(() => caveatsOf(options, nowMs)).toThrow(message);
});
