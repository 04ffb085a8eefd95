import { alarmResource, componentResource } from '../index.ts';
import { conditionCompiler, filterPredicate, parseFilter, parseOrder } from './index.ts';

const compile = conditionCompiler({ value: 'dyn', component: { name: 'string' } });
const faultOf = (run) => {
  try {
    run();
  } catch ({ message, position }) {
    return { message, position };
  }
};

describe('a condition', () => {
  test.each([
    ['value == 81', 81, true],
    ['value + 1 > 81.5', 81, true],
    ['value % 2 == 1 && value in [1, 81]', 81, true],
    ['abs(value - 90) == 9', 81, true],
    ['value == "hdmi"', 'vga', false],
    ['!value', false, true],
    ['(value).matches("^a+$") && component.name.matches("amp")', 'aaa', true],
    // A backtracking engine would not finish this one.
    ['value.matches("^(a+)+$")', `${'a'.repeat(200)}b`, false],
  ])('%s on %p is %p', (source, value, result) => {
    expect(compile(source)({ value, component: { name: 'amp-1' } })).toBe(result);
  });

  test.each([
    ['value >', /Unexpected token.*column 8/, 7],
    ['value > 1 && valu < 5', /Unknown variable: valu \(at column 14\)/, 13],
    ['value > 1 &&\n  component.nam == "x"', /line 2, column 13/, 25],
    ['"high"', /Must be true or false/, 0],
    ['value.matches("(")', /missing closing/, 14],
    ['[1].all(a, [1].all(b, a == b))', /cannot hold another loop/, 0],
  ])('%j is refused with its position', (source, message, position) => {
    expect(faultOf(() => compile(source))).toEqual({ message: expect.stringMatching(message), position });
  });

  test('throws on a value that it cannot judge', () => {
    expect(() => compile('value > 1')({ value: 'x' })).toThrow(/no such overload/);
  });
});

describe('a filter', () => {
  const amp = {
    name: 'amp-1',
    type: null,
    location: 'floor-3',
    labels: { site: 'hq' },
    created_at: '2026-01-05T10:00:00.000Z',
  };

  test.each([
    ["labels.site == 'hq' && name.startsWith('amp')", true],
    ["labels.rack == 'a'", false],
    ["labels.rack != 'a'", false],
    ["!(labels.rack == 'a')", false],
    ["labels.rack == 'a' || name == 'amp-1'", true],
    ['!has(labels.rack) && "site" in labels', true],
    ["labels.constructor != 'x'", false],
    ["type == null && type != 'amplifier'", true],
    ["'floor-4' > location", true],
    ["created_at >= timestamp('2026-01-05T11:00:00+01:00')", true],
    ["name.matches('^amp-\\\\d$')", true],
  ])('%s is %p', (source, result) => {
    expect(filterPredicate(parseFilter(source, componentResource.fields))(amp)).toBe(result);
  });

  test('compares severities by rank', () => {
    const isSerious = filterPredicate(parseFilter("severity >= 'high'", alarmResource.fields));
    expect(['info', 'warning', 'average', 'high', 'critical'].filter((severity) => isSerious({ severity }))).toEqual([
      'high',
      'critical',
    ]);
  });

  test.each([
    ["status == 'open' && tenant_id == 'x'", /Unknown field "tenant_id"/, 20],
    ["severity == 'hihg'", /is one of info, warning/, 12],
    ['rule == 5', /Expected quoted text/, 8],
    ["opened_at > 'yesterday'", /RFC 3339/, 12],
    ['rule', /true or false/, 0],
    ["rule.matches('(?i)a')", /lowerAscii/, 13],
    [`${'('.repeat(2000)}true`, /depth/i, expect.any(Number)],
  ])('refusal %#: names the fault and its position', (source, message, position) => {
    expect(faultOf(() => parseFilter(source, alarmResource.fields))).toEqual({
      message: expect.stringMatching(message),
      position,
    });
  });
});

test.each([
  ['labels', /cannot sort by "labels"/],
  ['name; drop table', /is not a field/],
  ['name, name desc', /twice/],
])('order_by %j is refused', (source, message) => {
  expect(() => parseOrder(source, componentResource.fields)).toThrow(message);
});
