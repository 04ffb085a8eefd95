import { z } from 'zod';
import { identityFields } from '../fields.ts';
import { settingFields, settingPatches } from '../fleet/settings.ts';
import { defineResource, readOperations, targetField, updateOperation } from '../resource.ts';

export const DEFAULTS_NAME = 'tenant';

export const Defaults = z.object({ ...identityFields, name: z.string(), ...settingFields }).meta({
  id: 'Defaults',
  description: 'What the tenant hands down to every component. There is one set, named `tenant`.',
});
export type Defaults = z.output<typeof Defaults>;

export const defaultsResource = defineResource({
  name: 'defaults',
  plural: 'defaults',
  service: 'component',
  path: '/defaults',
  schema: Defaults,
  order: 'name',
  read: 'viewer',
  write: 'operator',
  events: ['created', 'updated'],
});

const reads = readOperations(defaultsResource);

export const defaultsOperations = {
  list: reads.list,
  get: { ...reads.get, summary: "Get the tenant's defaults" },
  update: {
    ...updateOperation(defaultsResource, {
      input: z.strictObject({ ...targetField, ...settingPatches }),
      errors: ['unknown_reference'],
      example: { id: DEFAULTS_NAME, variables: { max_temperature: 70 } },
    }),
    summary: "Change the tenant's defaults",
  },
};
