import { z } from 'zod';
import { Label, Name, namedFields, shownOnce } from '../fields.ts';
import { createOperation, defineResource, readOperations, targetField, updateOperation } from '../resource.ts';

export const Tenant = z
  .object({
    ...namedFields,
    platform: z.boolean().describe('True for the first tenant, whose platform admins create the others.'),
  })
  .meta({ id: 'Tenant', description: 'An organization. Tenants share nothing.' });
export type Tenant = z.output<typeof Tenant>;

export const tenantResource = defineResource({
  name: 'tenant',
  service: 'identity',
  path: '/tenants',
  schema: Tenant,
  order: 'name',
  read: 'platform-admin',
  write: 'platform-admin',
  events: ['created', 'updated'],
});

const settable = z.strictObject({ name: Name, label: Label.optional() });

export const tenantOperations = {
  ...readOperations(tenantResource),
  create: createOperation(tenantResource, {
    description: 'The tenant starts with the built-in roles and a principal `admin`.',
    input: settable,
    output: Tenant.extend({ admin_key: shownOnce("An API key of the new tenant's admin.") }),
    example: { name: 'north-campus' },
  }),
  update: updateOperation(tenantResource, {
    input: settable.partial().extend(targetField),
    example: { id: 'north-campus', label: 'North campus' },
  }),
};
