import { z } from 'zod';
import { ParameterValues } from '../edge/parameters.ts';
import type { FieldType, FieldTypes } from '../field-types.ts';
import { Label, Name, namedFields, Reference } from '../fields.ts';
import { Desired, DesiredInput, DesiredPatch } from '../fleet/desired.ts';
import { settingFields, settingInputs, settingPatches } from '../fleet/settings.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
  verbOperation,
} from '../resource.ts';

export const Component = z
  .object({
    ...namedFields,
    location: z.string().nullable(),
    type: z.string().nullable(),
    inputs: ParameterValues.describe(
      'As they were applied, without defaults. A secret input has the name of its secret.',
    ),
    node: z.string().nullable().describe('The edge node that speaks for it.'),
    desired: Desired.describe('The value that it should report for each key.'),
    ...settingFields,
    effective_labels: settingFields.labels
      .optional()
      .describe('Its own labels over those that it inherits. Not in records.'),
    systems: z.array(z.string()).optional().describe('Those that it serves and the caller can read. Not in records.'),
    groups: z.array(z.string()).optional().describe('Those that it is in and the caller can read. Not in records.'),
  })
  .meta({ id: 'Component', description: 'A device, or anything else that reports values.' });
export type Component = z.output<typeof Component>;

export const componentResource = defineResource({
  name: 'component',
  service: 'component',
  path: '/components',
  schema: Component,
  order: 'name',
  read: 'viewer',
  write: 'operator',
  unfiltered: ['secrets'],
});

const names: FieldType = { kind: 'strings', nullable: false };

/** What a group's filter can read. `path` is the component's location and those above it. */
export const groupFilterFields: FieldTypes = new Map([
  ...componentResource.fields,
  ['path', names],
  ['systems', names],
]);

/** What a filter over components, and so a rule's scope, can read. `labels` includes the inherited ones. */
export const componentFilterFields: FieldTypes = new Map([...groupFilterFields, ['groups', names]]);

const reads = readOperations(componentResource);

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  location: Reference.nullish(),
  node: Reference.nullish(),
});

export const componentOperations = {
  get: reads.get,
  list: {
    ...reads.list,
    description: `Filters can use: ${[...componentFilterFields.keys()].join(', ')}. In them, \`labels\` includes the inherited ones.`,
  },
  create: createOperation(componentResource, {
    input: settable.extend({
      ...settingInputs,
      type: Reference.nullish(),
      inputs: ParameterValues.optional(),
      desired: DesiredInput.optional().describe('Needs `component:command`.'),
    }),
    output: Component,
    errors: ['unknown_reference', 'unacceptable'],
    example: { name: 'amp-2', location: 'floor-3', labels: { site: 'hq' } },
  }),
  update: updateOperation(componentResource, {
    description: 'Changing `location` moves the component. Its history and alarms follow it.',
    input: settable.partial().extend({
      ...targetField,
      ...settingPatches,
      desired: DesiredPatch.optional().describe(
        'Merged in. A null removes one. Setting one needs `component:command`.',
      ),
    }),
    errors: ['unknown_reference', 'unacceptable'],
    example: { id: 'amp-2', labels: { rack: 'b' } },
  }),
  apply: verbOperation(componentResource, 'apply', {
    summary: 'Give a component a type and its inputs',
    description: 'The inputs replace any earlier ones. A null type removes it.',
    input: z.strictObject({ ...targetField, type: Reference.nullable(), inputs: ParameterValues.optional() }),
    output: Component,
    errors: ['unknown_reference', 'unacceptable'],
    example: { id: 'amp-2', type: 'amplifier', inputs: { host: '192.0.2.10' } },
  }),
  delete: deleteOperation(componentResource),
};
