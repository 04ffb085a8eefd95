import { EARLIEST_MS, LATEST_MS, Sample } from '@fleetglass/contracts';
import fc from 'fast-check';
import { faultOf, timeOf } from './sample-check.ts';

const two = (max) => fc.nat(max).map((number) => String(number).padStart(2, '0'));
const timeText = fc
  .tuple(
    fc.constantFrom('0000', '0001', '1900', '2000', '2023', '2024', '9999'),
    fc.oneof(two(13), fc.constantFrom('01', '02', '12')),
    fc.oneof(two(32), fc.constantFrom('01', '29', '30', '31')),
    two(24),
    two(60),
    fc.constantFrom(':00', ':59.9999', ':07.5', ':60', ''),
    fc.constantFrom('Z', 'Z', '+14:00', '-08:30', '+0100', ''),
  )
  .map(([year, month, day, hour, minute, second, zone]) => `${year}-${month}-${day}T${hour}:${minute}${second}${zone}`);
const around = (limit) =>
  fc
    .tuple(fc.constantFrom('a', 'é', '😀'), fc.integer({ min: -1, max: 1 }))
    .map(([unit, by]) => unit.repeat(limit + by));
const odd = fc.constantFrom('', 'a\0', '\ud800', null, 7, true, [], {});
const mostly = (usual, ...others) => fc.oneof({ weight: 8, arbitrary: usual }, odd, ...others);
const word = fc.constantFrom('amp-1', 'fan speed.*>');
const edges = fc.constantFrom(EARLIEST_MS, EARLIEST_MS - 0.5, LATEST_MS, LATEST_MS + 0.5, 0, 1.5);

const whole = fc.record(
  {
    component: mostly(word, around(256)),
    key: mostly(word, around(128)),
    instance: mostly(word, around(128)),
    value: mostly(fc.double(), around(1024)),
    ts: mostly(timeText, fc.double(), edges),
  },
  { requiredKeys: ['component', 'key', 'value'] },
);
const sample = mostly(
  whole,
  whole.map((fields) => ({ ...fields, unit: 'C' })),
  fc
    .tuple(whole, fc.constantFrom('component', 'key', 'value'))
    .map(([fields, name]) => ({ ...fields, [name]: undefined })),
);

test('the checks accept exactly what the Sample schema accepts', () => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(sample, (candidate) => {
      const isAccepted = faultOf(candidate) === undefined && !Number.isNaN(timeOf(candidate.ts, 0));
      verdicts[isAccepted]++;
      return isAccepted === Sample.safeParse(candidate).success;
    }),
    { seed: 1, numRuns: 6000 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

test.each([
  ['2026-01-05T11:30:00.1239+01:30', Date.UTC(2026, 0, 5, 10, 0, 0, 123)],
  ['0001-01-01T00:00:00Z', -62135596800000],
  [1500.9, 1500],
  [null, 42],
  ['2026-02-30T00:00:00Z', Number.NaN],
  ['2026-01-05 10:00:00', Number.NaN],
  ['1767607200000', Number.NaN],
])('the time %p is %p', (ts, expected) => {
  expect(timeOf(ts, 42)).toBe(expected);
});
