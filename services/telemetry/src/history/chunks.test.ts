import { EARLIEST_MS, LATEST_MS } from '@fleetglass/contracts';
import fc from 'fast-check';
import { decodeChunk, encodeChunk } from './chunk-codec.ts';
import { MAX_CHUNK_SAMPLES, needsRewrite, planChunks } from './chunk-plan.ts';
import { periodOf } from './periods.ts';
import { joinPoints, settlePoints } from './points.ts';

const time = fc.integer({ min: EARLIEST_MS, max: LATEST_MS });
const anyNumber = fc.double({ noNaN: true, noDefaultInfinity: true });
const decimal = fc.tuple(fc.integer(), fc.nat(10)).map(([units, places]) => units / 10 ** places);
const nearDecimal = decimal.map((value) => (value * 1.1) / 1.1);
const mostlyDecimal = fc.oneof(
  decimal,
  decimal,
  nearDecimal,
  anyNumber,
  fc.constantFrom(0, -0, 2 ** 49 - 1, 1 - 2 ** 49),
);
const state = fc.oneof(fc.string({ unit: 'grapheme' }), fc.boolean(), fc.integer());

test.each([
  ['numbers', anyNumber],
  ['decimals', mostlyDecimal],
  ['states', state],
])('a chunk of %s comes back exactly', (_, value) => {
  fc.assert(
    fc.property(fc.array(fc.tuple(time, value), { minLength: 1, maxLength: 60, size: 'max' }), (pairs) => {
      const points = settlePoints({ tsMs: pairs.map(([ts]) => ts), values: pairs.map(([, held]) => held) });
      expect(decodeChunk(encodeChunk(points))).toEqual(points);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test.each([
  [1, 2.1],
  [8, 6.5],
])('regular readings with %i decimals take under %d bytes each', (places, limit) => {
  const tsMs = Array.from({ length: 1000 }, (_, n) => 1.7e12 + 60_000 * n);
  const values = tsMs.map((_, n) => Number((70 + Math.sin(n * n)).toFixed(places)));
  expect(encodeChunk({ tsMs, values }).length / 1000).toBeLessThan(limit);
});

test('chunks never overlap and keep the first of each time, whatever is added', () => {
  const run = fc.tuple(fc.nat(9000), fc.constantFrom(1, 5, 300, 2500), fc.integer({ min: 1, max: 3 }));
  const spanOf = ({ tsMs }) => ({ first_ms: tsMs[0], last_ms: tsMs.at(-1), samples: tsMs.length });
  fc.assert(
    fc.property(fc.array(fc.array(run, { minLength: 1, maxLength: 2 }), { maxLength: 6 }), (additions) => {
      const expected = new Map();
      let chunks = [];
      for (const [round, runs] of additions.entries()) {
        const tsMs = runs.flatMap(([start, length, step]) => Array.from({ length }, (_, n) => start + n * step));
        const fresh = settlePoints({ tsMs, values: tsMs.map(() => round) });
        for (const ts of tsMs) if (!expected.has(ts)) expected.set(ts, round);
        const { true: old = [], false: kept = [] } = Object.groupBy(chunks, (one) => needsRewrite(spanOf(one), fresh));
        chunks = [...kept, ...planChunks(fresh, old, kept.map(spanOf))].sort((a, b) => a.tsMs[0] - b.tsMs[0]);
      }
      const { tsMs, values } = joinPoints(chunks);
      return (
        chunks.every((chunk) => chunk.tsMs.length > 0 && chunk.tsMs.length <= MAX_CHUNK_SAMPLES) &&
        tsMs.length === expected.size &&
        tsMs.every((ts, n) => (n === 0 || ts > tsMs[n - 1]) && values[n] === expected.get(ts))
      );
    }),
    { seed: 3, numRuns: 80 },
  );
});

test('long states make small chunks', () => {
  const tsMs = [...new Array(1024).keys()];
  const sizes = (value) => planChunks({ tsMs, values: tsMs.map(() => value) }, [], []).map((one) => one.tsMs.length);
  expect([sizes('on'), sizes('x'.repeat(1000))]).toEqual([[1024], [256, 256, 256, 256]]);
});

test('periods tile all of the past, and are few', () => {
  let count = 0;
  for (let startMs = EARLIEST_MS; startMs < Date.UTC(2030); startMs = periodOf(startMs).endMs, count++) {
    expect(periodOf(periodOf(startMs).endMs - 1)).toEqual({ ...periodOf(startMs), startMs });
  }
  expect(count).toBe(1 + 20 + 120);
});
