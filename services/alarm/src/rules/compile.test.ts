import { checkRule, compileRule } from './compile.ts';

const component = { name: 'amp-1', label: '', location: null, type: null, node: null, labels: { limit: '60' } };
const facts = { value: 81, instance: '', key: 'temperature', component, rule: { name: 'too-hot', severity: 'high' } };
const PLAIN = 'too-hot: temperature of amp-1 is 81';

function compiled(fields) {
  checkRule(fields);
  return compileRule({ scope: null, fire: 'true', clear: null, for: '0s', for_clear: '0s', message: null, ...fields });
}

test.each([
  ['fire', 'value >', 7],
  ['fire', 'valeu > 1', 0],
  ['fire', 'value + 1', 0],
  ['fire', 'value > 1 && value * 2', 13],
  ['fire', '!abs(value)', 1],
  ['clear', "component.nmae == 'x'", 10],
  ['scope', "type == 'a' && colour == 'b'", 15],
  ['message', 'at {{ value', 3],
  ['message', '{{ value | nope }}', 0],
  ['message', 'a {% include "notes" %}', 2],
  ['message', '{% for i in (1..900) %}{% endfor %}', 0],
  ['message', "{{ (1..900) | where_exp: 'i', 'i > 1' }}", 0],
  ['message', '{% render "notes" %}', 0],
  ['message', '{% layout "notes" %}', 0],
])('%s %j is refused at %i', (field, source, position) => {
  expect(() => checkRule({ [field]: source })).toThrow(
    expect.objectContaining({
      code: 'invalid_expression',
      extras: { violations: [expect.objectContaining({ field, position })] },
    }),
  );
});

test.each([
  ['value == 81', 81],
  ['value + 1 > 81.5', 81],
  ["value == 'open'", 'open'],
  ['value', true],
  ["value > double(component.labels.limit) && instance == ''", 81],
])('%s fires on %j', (fire, value) => {
  expect(compiled({ fire }).fire({ ...facts, value })).toBe(true);
});

test.each([
  'value > 1',
  'int(value) > 1',
  'double(value) > 1.0',
  "component.labels[value] == 'a'",
  "timestamp(value) > timestamp('2026-01-01T00:00:00Z')",
  "duration(value) > duration('1s')",
  'bool(value)',
  'value',
])('the failure of %s quotes no value', (fire) => {
  const verdict = compiled({ fire }).fire({ ...facts, value: 'hunter2' });
  expect(verdict).toMatch(/^fire: \w/);
  expect(verdict).not.toMatch(/hunter2|amp-1/);
});

test.each([
  [null, PLAIN],
  ['{{ component.name }} is at {{ value | round: 1 }}', 'amp-1 is at 81'],
  ['[{{ component.constructor }}{{ component.labels.toString }}]', '[]'],
  ["a{{ '%00' | url_decode }}b", 'ab'],
  ['{{ (1..999999999) | join }}', PLAIN],
])('the message %j gives %j', (message, text) => {
  expect(compiled({ message }).message(facts)).toBe(text);
});

test('a value that looks like a template stays text', () => {
  expect(compiled({ message: '{{ value }}' }).message({ ...facts, value: '{{ key }}' })).toBe('{{ key }}');
});
