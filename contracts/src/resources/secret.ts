import { z } from 'zod';
import { Label, Name, namedFields, Reference, text } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

export const Secret = z.object({ ...namedFields, location: z.string().nullable() }).meta({
  id: 'Secret',
  description: "A device's password or key. Whoever can read it can use it, and nobody can see its value.",
});
export type Secret = z.output<typeof Secret>;

export const secretResource = defineResource({
  name: 'secret',
  service: 'component',
  path: '/secrets',
  schema: Secret,
  order: 'name',
  read: 'operator',
  write: 'operator',
});

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  location: Reference.nullish().describe('Decides whose grants reach it.'),
  value: text(8192)
    .min(1)
    .meta({ writeOnly: true, description: 'Stored encrypted, and sent only to the nodes that need it.' }),
});

export const secretOperations = {
  ...readOperations(secretResource),
  create: createOperation(secretResource, {
    input: settable,
    output: Secret,
    errors: ['unknown_reference'],
    example: { name: 'projector-password', location: 'floor-3', value: 'from the label on the lid' },
  }),
  update: updateOperation(secretResource, {
    input: settable.partial().extend(targetField),
    errors: ['unknown_reference'],
    example: { id: 'projector-password', value: 'the rotated value' },
  }),
  delete: deleteOperation(secretResource, { errors: ['in_use'] }),
};
