import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { RowSplitter } from './cells.ts';
import { readLines } from './lines.ts';

test('agrees with csv-parse on well-formed CSV, wherever the chunks are cut', async () => {
  const inner = fc.string({ unit: fc.constantFrom('a', 'é', ',', '"', ' ', '\n'), maxLength: 6 });
  const cell = fc.oneof(
    inner.map((text) => `"x${text.replaceAll('"', '""')}x"`),
    fc.constantFrom('', 'plain', '""'),
  );
  const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 });
  const property = fc.asyncProperty(table, fc.integer({ min: 1, max: 40 }), async (rows, size) => {
    const csv = rows.map((cells) => cells.join(',')).join('\n');
    const bytes = Buffer.from(csv.replaceAll('\n', '\r\n'));
    const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    );
    const splitter = new RowSplitter(',', () => false);
    const found = [];
    for await (const lines of readLines({ chunks: () => chunks }, 'utf-8')) found.push(...splitter.take(lines, false));
    found.push(...splitter.take([], true));
    expect(found.map(({ cells }) => cells)).toEqual(parse(csv, { relax_column_count: true }));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
