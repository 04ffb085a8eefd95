import { severities } from '@fleetglass/contracts';
import fc from 'fast-check';

/** Few values, so that filters hit them; and awkward ones, where SQL and JavaScript tend to differ. */
const text = fc.string({
  unit: fc.constantFrom('a', 'A', 'b', '1', 'É', 'é', '%', '_', '\\', "'", ' ', '\n', '-', '{', '\uff5e', '😀'),
  maxLength: 2,
});
const number = fc.constantFrom(-1.5, 0, 0.1, 1, 2, 1e21);
const time = fc.constantFrom(
  '1969-12-31T23:59:59.999Z',
  '2026-01-05T10:00:00.000Z',
  '2026-01-05T10:00:00.001Z',
  '2026-01-05T10:00:00.500Z',
);
const labelKey = fc.constantFrom('site', 'rack', 'constructor', 'a.b');
const severity = fc.constantFrom(...severities);
const orNull = (arbitrary) => fc.option(arbitrary, { freq: 4 });

export const widgetTraits = fc.record({
  label: text,
  note: orNull(text),
  size: orNull(number),
  spare: orNull(fc.boolean()),
  due_at: orNull(time),
  severity,
  tags: fc.array(text, { maxLength: 3 }),
  labels: fc.dictionary(labelKey, text),
});

const quoted = (arbitrary) => arbitrary.map((value) => JSON.stringify(value));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const textTerm = joined(
  fc.oneof(fc.constantFrom('label', 'note', 'labels.site'), joined('labels[', quoted(labelKey), ']')),
  fc.constantFrom('', '', '.lowerAscii()'),
);

const patternPiece = joined(
  fc.constantFrom(
    'a',
    'A',
    'É',
    '😀',
    '.',
    '\\d',
    '\\w',
    '\\W',
    '\\s',
    '\\\\',
    '\\-',
    '\\n',
    '[a-b]',
    '[^a]',
    '[\\w-]',
    '[-%]',
    '[\\d-a]',
    '[a-b-1]',
    '[]a]',
    '[^\\s]',
    '(a|b)',
    '(?:a|)',
    '%',
  ),
  fc.constantFrom('', '', '*', '+', '?', '*?', '{2}', '{0,1}', '{1,}', '{', '{,2}'),
);
const pattern = joined(
  fc.constantFrom('', '^'),
  fc.array(patternPiece, { maxLength: 2 }).map((pieces) => pieces.join('')),
  fc.constantFrom('', '$'),
);

function comparisons(term, value) {
  const list = fc.array(quoted(orNull(value)), { maxLength: 3 }).map((items) => `[${items}]`);
  const order = fc.constantFrom(' < ', ' <= ', ' > ', ' >= ');
  return fc.oneof(
    joined(term, fc.constantFrom(' == ', ' != '), quoted(orNull(value))),
    joined(term, order, quoted(value)),
    joined(quoted(value), order, term),
    joined(term, ' in ', list),
  );
}

const tests = fc.oneof(
  { weight: 3, arbitrary: comparisons(textTerm, text) },
  comparisons('size', number),
  comparisons('due_at', time),
  comparisons('severity', severity),
  fc.constantFrom(
    'spare',
    'spare == false',
    'spare != true',
    'spare in [true, null]',
    'has(labels.rack)',
    'true',
    'false',
  ),
  joined(quoted(labelKey), ' in labels'),
  joined(quoted(text), ' in tags'),
  {
    weight: 2,
    arbitrary: joined(textTerm, fc.constantFrom('.startsWith(', '.endsWith(', '.contains('), quoted(text), ')'),
  },
  { weight: 3, arbitrary: joined(textTerm, '.matches(', quoted(pattern), ')') },
);

const combined = (inner) =>
  fc.oneof(inner, joined('!(', inner, ')'), joined('(', inner, fc.constantFrom(' && ', ' || '), inner, ')'));

export const filterSources = combined(combined(tests));
