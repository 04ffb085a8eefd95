import { expect, test } from '@jest/globals';
import { planCampus } from './campus.ts';
import { faultsAt, openingFaults } from './faults.ts';

const campus = planCampus(40);

test('the full campus has 40 rooms and about 300 devices, each with a name of its own', () => {
  expect(campus.rooms).toHaveLength(40);
  expect(new Set(campus.devices.map(({ name }) => name)).size).toBe(304);
  expect(campus.devices).toHaveLength(304);
});

test('faults are there from the start, and then come and go', () => {
  const startMs = Date.UTC(2026, 0, 5);
  const faultyAt = (minute: number) => faultsAt(campus, startMs, startMs + minute * 60_000).map(({ device }) => device);
  expect(faultyAt(0)).toEqual(Object.values(openingFaults));
  const hour = Array.from({ length: 60 }, (_, minute) => faultyAt(120 + minute));
  expect(new Set(hour.flat()).size).toBeGreaterThan(15);
  expect(Math.max(...hour.map((faulty) => faulty.length))).toBeLessThanOrEqual(4);
});
