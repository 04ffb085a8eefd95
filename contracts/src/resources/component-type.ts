import { z } from 'zod';
import { TypeDefinition } from '../edge/definition.ts';
import { Label, Name, namedFields } from '../fields.ts';
import { settingFields, settingInputs, settingPatches } from '../fleet/settings.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

export const ComponentType = z
  .object({
    ...namedFields,
    built_in: z.boolean(),
    labels: settingFields.labels,
    variables: settingFields.variables,
    ...TypeDefinition.shape,
  })
  .meta({
    id: 'ComponentType',
    description: 'A kind of device: what to ask of it, what it reports, and what it can be told.',
  });
export type ComponentType = z.output<typeof ComponentType>;

export const componentTypeResource = defineResource({
  name: 'component_type',
  service: 'component',
  path: '/types/component',
  schema: ComponentType,
  order: 'name',
  read: 'viewer',
});

const settable = z.strictObject({ name: Name, label: Label.optional(), ...TypeDefinition.partial().shape });

export const componentTypeOperations = {
  ...readOperations(componentTypeResource),
  create: createOperation(componentTypeResource, {
    input: settable.extend({ labels: settingInputs.labels, variables: settingInputs.variables }),
    output: ComponentType,
    errors: ['unacceptable'],
    example: {
      name: 'door-controller',
      inputs: { host: { type: 'string' } },
      tasks: [{ name: 'probe', every: '30s', request: { protocol: 'probe', host: '{{ inputs.host }}', port: 443 } }],
    },
  }),
  update: updateOperation(componentTypeResource, {
    description:
      'Each part of the definition that is sent replaces the old one whole. It is refused while a component would no longer fit.',
    input: settable
      .partial()
      .extend({ ...targetField, labels: settingPatches.labels, variables: settingPatches.variables }),
    errors: ['unacceptable', 'conflict'],
    example: { id: 'door-controller', label: 'Door controller' },
  }),
  delete: deleteOperation(componentTypeResource, { errors: ['in_use', 'conflict'] }),
};
