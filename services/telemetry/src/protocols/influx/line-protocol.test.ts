import { Harvest } from '../harvest.ts';
import { readLineProtocol } from './line-protocol.ts';

const NOW_MS = 5000;

function read(body) {
  const harvest = new Harvest(NOW_MS);
  readLineProtocol(Buffer.from(body), 'ns', harvest);
  const samples = harvest.samples.map(({ slot, tsMs, value }) => {
    const { key, instance } = harvest.addresses[slot];
    return [key, instance, value, tsMs];
  });
  return { samples, reasons: harvest.report(0).reasons.map(({ detail }) => detail) };
}

test.each([
  ['m,host=a v=1', ['m.v', '', 1, NOW_MS]],
  ['  m,host=a   v=.5e1   -1  ', ['m.v', '', 5, -1]],
  ['m,host=a,component=b v=F 1999999', ['m.v', 'host=a', false, 1]],
  ['m,host=a v=-9223372036854775808i 0', ['m.v', '', -(2 ** 63), 0]],
  ['m,host=a v="" 0', ['m.v', '', '', 0]],
  ['m,host=a v="a, b=\\"c\\\\" 0', ['m.v', '', 'a, b="c\\', 0]],
  ['"m,host=a,t="x "v=1 0', ['"m."v', 't="x', 1, 0]],
  ['a.b,host=a c=1 0', ['a.b.c', '', 1, 0]],
  ['a,host=a b.c=1 0', ['a.b\\.c', '', 1, 0]],
])('%s', (line, sample) => {
  expect(read(line)).toEqual({ samples: [sample], reasons: [] });
});

test.each([
  ['m,host=a', 'a field is missing'],
  [',host=a v=1', 'the measurement is missing'],
  ['m,host= v=1', 'is not name=value'],
  ['m,host=a,host=b v=1', '"host" twice'],
  ['m v=1', 'no tag "component" or "host"'],
  ['m,host=a v=1,', 'a field is missing'],
  ['m,host=a v=', 'is no float'],
  ['m,host=a v=0x10', 'is no float'],
  ['m,host=a v=9223372036854775808i', '64-bit'],
  ['m,host=a v=-1u', '64-bit'],
  ['m,host=a v=1e999', 'finite'],
  ['m,host=a v=1 1.5', 'not a timestamp'],
  ['m,host=a v="x"1', 'not a timestamp'],
  [`m,host=a v="${'x'.repeat(1025)}"`, '1024 characters'],
  ['m,host=a v="open\nm,host=a v=1', 'not closed'],
  ['m,host v="\nm,host=a forged=1\n"', 'is not name=value'],
  [Buffer.from('m,host=\xff v=1', 'latin1'), 'not UTF-8'],
])('refusal %#', (line, reason) => {
  expect(read(line)).toEqual({ samples: [], reasons: [expect.stringContaining(reason)] });
});

test('lines are counted through comments and strings', () => {
  expect(read('# a="\nm,host=a v="1\n2"\nbad').reasons).toEqual([expect.stringMatching(/^Line 4:/)]);
});
