import { z } from 'zod';
import { ParameterName, ParameterValue } from '../edge/parameters.ts';
import { Label, Name, namedFields, text } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

const MAX_PARTS = 32;

function named<Part extends z.ZodType>(part: Part): z.ZodRecord<typeof ParameterName, Part> {
  return z
    .record(ParameterName, part)
    .refine((parts) => Object.keys(parts).length <= MAX_PARTS, `must have at most ${MAX_PARTS} entries`);
}

const ColumnNames = z.array(ParameterName).max(MAX_PARTS);

const definition = {
  source: Name.describe('A built-in view.'),
  parameters: named(
    z.strictObject({
      type: z.enum(['string', 'number', 'boolean', 'time']),
      default: ParameterValue.optional(),
      optional: z.boolean().optional(),
    }),
  ).describe('What a caller gives when running it. Each is required unless it has a default or is optional.'),
  arguments: named(z.union([ParameterValue, z.strictObject({ parameter: ParameterName })])).describe(
    "For the source's parameters: a value, or one of this view's parameters.",
  ),
  filter: text(4096).min(1).nullable().describe("Over the source's columns. `params.name` stands for a value."),
  group_by: ColumnNames,
  aggregates: named(
    z.strictObject({ function: z.enum(['count', 'min', 'max', 'avg', 'sum']), field: ParameterName.optional() }),
  ).describe('The columns to work out for each group, by name.'),
  order_by: text(256).trim().min(1).nullable(),
  fields: ColumnNames.describe('The columns to return. All of them when empty.'),
};

export const SavedView = z.object({ ...namedFields, ...definition }).meta({
  id: 'SavedView',
  description: 'A built-in view, narrowed and perhaps grouped. It runs in the scope of whoever runs it.',
});
export type SavedView = z.output<typeof SavedView>;

export const savedViewResource = defineResource({
  name: 'saved_view',
  service: 'view',
  path: '/saved-views',
  schema: SavedView,
  order: 'name',
  read: 'viewer',
  write: 'operator',
  unfiltered: ['group_by', 'fields'],
});

const settable = z.strictObject({ name: Name, label: Label, ...definition }).partial();
const errors = ['unknown_reference', 'unacceptable', 'invalid_expression'] as const;

export const savedViewOperations = {
  ...readOperations(savedViewResource),
  create: createOperation(savedViewResource, {
    input: settable.extend({ name: Name, source: definition.source }),
    output: SavedView,
    errors,
    example: {
      name: 'warm-devices',
      source: 'latest',
      parameters: { limit: { type: 'number', default: 40 } },
      arguments: { key: 'temperature' },
      filter: 'value > params.limit',
      order_by: 'value desc',
      fields: ['component', 'value'],
    },
  }),
  update: updateOperation(savedViewResource, {
    description: 'Each field that is sent replaces the old one whole.',
    input: settable.extend(targetField),
    errors,
    example: { id: 'warm-devices', label: 'Warmest first' },
  }),
  delete: deleteOperation(savedViewResource),
};
