import { defineOperation, operations, recordedResources } from '@fleetglass/contracts';
import { asyncApiDocument, openApiDocument } from '@fleetglass/gateway/documents';
import { z } from 'zod';
import { asyncApiBreaks, openApiBreaks } from './breaking-changes.ts';

const input = z.strictObject({
  name: z.string().max(10),
  size: z.enum(['s', 'm']).optional(),
  note: z.string().nullish(),
});
const output = z.object({ name: z.string(), parts: z.array(z.object({ count: z.int() })), state: z.enum(['on']) });
const base = {
  name: 'widget.create',
  service: 'widget',
  summary: 'Create a widget',
  kind: 'mutation',
  access: 'operator',
  input,
  output,
  http: { method: 'POST', path: '/widgets' },
};

const json = (value) => JSON.parse(JSON.stringify(value));

function breaks(before, after, resources = []) {
  return [
    openApiBreaks({ before: json(openApiDocument(before)), after: json(openApiDocument(after)) }),
    asyncApiBreaks({
      before: json(asyncApiDocument(before, resources)),
      after: json(asyncApiDocument(after, resources)),
    }),
  ];
}

const breaksOf = (change) => breaks([defineOperation(base)], [defineOperation({ ...base, ...change })]);

test('the contract is additive against itself', () => {
  expect(breaks(operations, operations, recordedResources)).toEqual([[], []]);
});

test.each([
  ['an optional input', { input: input.extend({ colour: z.string().optional() }) }],
  [
    'a wider input',
    { input: input.extend({ name: z.string().max(20).optional(), size: z.enum(['s', 'm', 'l']).optional() }) },
  ],
  ['an output field', { output: output.extend({ colour: z.string(), state: z.enum(['on', 'off']) }) }],
  ['a new name with the old as an alias', { formerly: [{ name: 'gadget.create', since: '2027-01-01' }] }],
])('%s is additive', (_, change) => {
  expect(breaksOf(change)).toEqual([[], []]);
});

test.each([
  ['a required input', { input: input.extend({ colour: z.string() }) }, /colour: became required/],
  ['a removed input', { input: input.omit({ size: true }) }, /size: was removed/],
  ['a lower limit', { input: input.extend({ name: z.string().max(5) }) }, /name: its maxLength changed/],
  ['a lost choice', { input: input.extend({ size: z.enum(['s']).optional() }) }, /size: its values changed/],
  ['null refused', { input: input.extend({ note: z.string().optional() }) }, /note: its type changed/],
  ['a removed output', { output: output.omit({ name: true }) }, /name: was removed/],
  ['an output that can be null', { output: output.extend({ name: z.string().nullable() }) }, /name: its type changed/],
  [
    'a nested change of type',
    { output: output.extend({ parts: z.array(z.object({ count: z.string() })) }) },
    /count: its type changed/,
  ],
  ['a new name and route', { name: 'gadget.create', http: { method: 'POST', path: '/gadgets' } }, /was removed/],
  ['a dropped permission', { access: 'self' }, /x-permission changed/],
])('%s is a break in both documents', (_, change, reason) => {
  for (const found of breaksOf(change)) expect(found.join('\n')).toMatch(reason);
});
