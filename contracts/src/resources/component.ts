import { z } from 'zod';
import { Label, Labels, LabelsPatch, Name, namedFields, Reference } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

export const Component = z
  .object({
    ...namedFields,
    location: z.string().nullable(),
    type: z.string().nullable().describe('The name of its kind of device, for filters and rule scopes.'),
    node: z.string().nullable().describe('The name of the edge node beside it, for filters and rule scopes.'),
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
  type: Name.nullish(),
  node: Name.nullish(),
});

export const componentOperations = {
  ...readOperations(componentResource),
  create: createOperation(componentResource, {
    input: settable.extend({ labels: Labels.optional() }),
    output: Component,
    errors: ['unknown_reference'],
    example: { name: 'amp-2', location: 'floor-3', labels: { site: 'hq' } },
  }),
  update: updateOperation(componentResource, {
    description: 'Changing `location` moves the component. Its history and alarms follow it.',
    input: settable.partial().extend({ ...targetField, labels: LabelsPatch.optional() }),
    errors: ['unknown_reference'],
    example: { id: 'amp-2', labels: { rack: 'b' } },
  }),
  delete: deleteOperation(componentResource),
};
