import { z } from 'zod';
import { ParameterValues } from '../edge/parameters.ts';
import { Label, Labels, LabelsPatch, Name, namedFields, Reference } from '../fields.ts';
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
    labels: z.record(z.string(), z.string()),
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
});

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  location: Reference.nullish(),
  node: Reference.nullish(),
});

export const componentOperations = {
  ...readOperations(componentResource),
  create: createOperation(componentResource, {
    input: settable.extend({
      labels: Labels.optional(),
      type: Reference.nullish(),
      inputs: ParameterValues.optional(),
    }),
    output: Component,
    errors: ['unknown_reference', 'unacceptable'],
    example: { name: 'amp-2', location: 'floor-3', labels: { site: 'hq' } },
  }),
  update: updateOperation(componentResource, {
    description: 'Changing `location` moves the component. Its history and alarms follow it.',
    input: settable.partial().extend({ ...targetField, labels: LabelsPatch.optional() }),
    errors: ['unknown_reference'],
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
