import { expect, test } from '@jest/globals';
import { valueCompiler } from './value.ts';

const compile = valueCompiler(['reply']);
const reply = {
  level: 1.5,
  none: null,
  text: 'PWR=12 on',
  long: 'a'.repeat(100_000),
  list: Array.from({ length: 5000 }, (_, index) => index),
};

test.each([
  ['reply.level * 2 + 1', 4],
  ['reply.level > 1 ? 1 : 2.5', 1n],
  [`reply.level > 2 ? 'high' : null`, null],
  [`double('1') == 1`, true],
  [`number(reply.text.capture('=([0-9]+)')) == 12`, true],
  [`reply.text.capture('[a-z]+')`, 'on'],
  [`number(reply.text.capture('none'))`, null],
  [`reply.text.split(' ')[1]`, 'on'],
  ['round(reply.level / 7, 2)', 0.21],
  ['size(reply.list.filter(item, item < 10).map(item, item * 2))', 10n],
  [`reply.long.capture('(a+)+b')`, null],
])('%s gives %p', (source, expected) => {
  expect(compile(source).evaluate({ reply })).toBe(expected);
});

test.each([`number(' ')`, `number('12 V')`, 'number(reply.list)'])('%s fails', (source) => {
  expect(() => compile(source).evaluate({ reply })).toThrow('no number');
});

test.each([
  ['a loop in a loop', 'reply.list.exists(a, reply.list.exists(b, b < 0))'],
  ['a scan in a loop', `reply.list.exists(a, reply.long.contains('b'))`],
  ['a comparison in a loop', 'reply.list.all(a, reply == reply)'],
  ['text that doubles', `[reply.text]${'.map(x, x + x)'.repeat(40)}`],
  ['lists that double', `[1]${'.map(x, [x, x])'.repeat(40)}`],
  ['a large pattern', `reply.long.matches('(a{30}){30}b')`],
  ['a failure that is swallowed', `reply.list.exists(a, reply.long.contains('b')) || true`],
])('%s runs out of work, each time', (_, source) => {
  const { evaluate } = compile(source);
  expect(() => evaluate({ reply })).toThrow('too much work');
  expect(() => evaluate({ reply })).toThrow('too much work');
});
