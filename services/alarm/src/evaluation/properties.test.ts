import { jest } from '@jest/globals';
import fc from 'fast-check';
import { SimulatedLane } from './simulated-lane.ts';

const SETTINGS = { seed: 20_260_105, numRuns: 300 };
const MINUTE = 60_000;
const SERIES = [0, 1, 40_000];

let nowMs = 0;
const clock = jest.spyOn(Date, 'now').mockImplementation(() => nowMs);
afterAll(() => clock.mockRestore());

const limits = fc.record({
  above: fc.integer({ min: 2, max: 7 }),
  below: fc.option(fc.integer({ min: 1, max: 9 }), { freq: 3 }),
  forMinutes: fc.nat(4),
  clearMinutes: fc.nat(4),
});

/** `gap` is the minutes since the sample before. A string fails every expression. */
const steps = (gap) =>
  fc.array(
    fc.record({
      gap,
      value: fc.oneof({ weight: 12, arbitrary: fc.nat(9) }, { weight: 1, arbitrary: fc.constant('off') }),
      series: fc.constantFrom(...SERIES),
      next: fc.constantFrom('same batch', 'same batch', 'cut', 'checkpoint', 'crash'),
    }),
    { maxLength: 60, size: 'max' },
  );

function batchesOf(script) {
  const batches = [{ points: [], next: 'cut' }];
  let tsMs = 0;
  for (const { gap, value, series, next } of script) {
    tsMs += gap * MINUTE;
    batches.at(-1).points.push([tsMs, value, series]);
    if (next === 'same batch') continue;
    batches.at(-1).next = next;
    batches.push({ points: [], next: 'cut' });
  }
  return batches;
}

/** The batches arrive within a minute, so no hold completes by the clock until the end, when every one does. */
async function evaluate({ above, below, forMinutes, clearMinutes }, batches, { crashes }) {
  nowMs = 1000 * MINUTE;
  const clear = below === null ? null : `value < ${below}`;
  const lane = new SimulatedLane({
    fire: `value > ${above}`,
    clear,
    for: `${forMinutes}m`,
    for_clear: `${clearMinutes}m`,
  });
  let checkpoints = 0;
  for (const { points, next } of batches) {
    if (next === 'checkpoint' && checkpoints++ < 20) nowMs += 2500;
    await lane.push(...points);
    if (next === 'crash' && crashes) lane.crash();
  }
  nowMs += 10 * MINUTE;
  await lane.run();
  return { alarms: SERIES.map((id) => lane.alarms('rule', id)), errors: lane.errorCount };
}

/** The rules as they are written, looking ahead over the whole series, with no state machine. */
function reference({ above, below, forMinutes, clearMinutes }, batches) {
  const arrived = batches.flatMap(({ points }) => points.toSorted((a, b) => a[0] - b[0]));
  const fires = (value) => value > above;
  const clears = (value) => !fires(value) && (below === null || value < below);
  let errors = 0;
  const alarms = SERIES.map((id) => {
    const own = arrived.filter((point) => point[2] === id);
    const evaluated = own.filter(([ts], index) => own.slice(0, index).every(([earlier]) => earlier < ts));
    const samples = evaluated.filter(([, value]) => typeof value === 'number');
    errors += evaluated.length - samples.length;
    const firstHeld = (afterMs, holds, holdMs) => {
      const isUnbroken = (t) => samples.every(([ts, value]) => ts <= t || ts > t + holdMs || holds(value));
      const start = samples.find(([t, value]) => t > afterMs && holds(value) && isUnbroken(t));
      return start ? start[0] + holdMs : null;
    };
    const found = [];
    for (let fromMs = Number.NEGATIVE_INFINITY; fromMs !== null; ) {
      const openedMs = firstHeld(fromMs, fires, forMinutes * MINUTE);
      if (openedMs === null) break;
      fromMs = firstHeld(openedMs, clears, clearMinutes * MINUTE);
      found.push([openedMs, fromMs]);
    }
    return found;
  });
  return { alarms, errors };
}

test('alarms do not depend on how an ordered series is cut into batches', async () => {
  let seen = 0;
  await fc.assert(
    fc.asyncProperty(limits, steps(fc.nat(3)), async (rule, script) => {
      const batches = batchesOf(script);
      const points = batches.flatMap((batch) => batch.points);
      const whole = await evaluate(rule, [{ points }], { crashes: false });
      expect(await evaluate(rule, batches, { crashes: false })).toEqual(whole);
      expect(
        await evaluate(
          rule,
          points.map((point) => ({ points: [point] })),
          { crashes: false },
        ),
      ).toEqual(whole);
      seen += whole.alarms.flat().length;
    }),
    SETTINGS,
  );
  expect(seen).toBeGreaterThan(SETTINGS.numRuns);
});

test.each([false, true])('alarms follow the written rules, with late samples too (crashes: %s)', async (crashes) => {
  await fc.assert(
    fc.asyncProperty(limits, steps(fc.integer({ min: -2, max: 4 })), async (rule, script) => {
      const batches = batchesOf(script);
      expect(await evaluate(rule, batches, { crashes })).toEqual(reference(rule, batches));
    }),
    SETTINGS,
  );
});
