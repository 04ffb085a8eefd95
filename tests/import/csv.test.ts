import { guardFormulas, unguardFormulas } from '@fleetglass/contracts';
import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { csvLine } from '../../gateway/server/src/rest/csv-text.ts';
import { awkwardText } from './awkward-text.ts';

const settings = { seed: 5, numRuns: 500 };
const text = awkwardText(['\r', '\r\n']);

test.each([
  ['=1+1', "'=1+1"],
  ['  @SUM(A1)', "'  @SUM(A1)"],
  ['－5', "'－5"],
  ['\rx', "'\rx"],
  ['a;+b', "a;'+b"],
  ['a\n"=b', 'a\n\'"=b'],
  ["'=1", "''=1"],
  ["'tis amp-1, a=b\r\n\r\nc", "'tis amp-1, a=b\r\n\r\nc"],
])('%j is written as %j', (plain, guarded) => {
  expect(guardFormulas(plain)).toBe(guarded);
});

test('numbers stay numbers, and text that looks like one stays text', () => {
  expect(csvLine([-5.5, '-5.5', true, null, '', { a: 1 }])).toBe('-5.5,"\'-5.5",true,,"","{""a"":1}"\r\n');
});

test('an RFC 4180 reader and unguarding give back any text', () => {
  const property = fc.property(fc.array(text, { minLength: 1, maxLength: 4 }), (row) => {
    expect(parse(csvLine(row), { record_delimiter: '\r\n' })[0].map(unguardFormulas)).toEqual(row);
  });
  fc.assert(property, settings);
});

test('no cell starts a formula, whichever separator a reader splits on and whether or not it honours quotes', () => {
  const value = fc.oneof(text, fc.array(text), fc.dictionary(text, text));
  const property = fc.property(fc.array(value, { minLength: 1, maxLength: 4 }), (row) => {
    const line = csvLine(row);
    const proper = parse(line, { record_delimiter: '\r\n' })[0];
    const naive = [',', ';', '\t', '|'].flatMap((mark) => line.split(/[\r\n]/).flatMap((part) => part.split(mark)));
    expect(proper.filter((cell) => /^[\t\r]/.test(cell))).toEqual([]);
    expect([...proper, ...naive].filter((cell) => /^[\s"\u200b]*[=+\-@]/.test(cell.normalize('NFKC')))).toEqual([]);
  });
  fc.assert(property, settings);
});
