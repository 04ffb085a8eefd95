import { z } from 'zod';
import { Label, Name, namedFields, Reference } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

const Kind = z.enum(['human', 'service']);

export const Principal = z
  .object({
    ...namedFields,
    kind: Kind,
    disabled: z.boolean().describe('No credential of a disabled principal works.'),
    has_password: z.boolean(),
    has_totp: z.boolean(),
    identity_provider: z.string().nullable().describe('Set when it was created by single sign-on.'),
  })
  .meta({ id: 'Principal', description: 'A person or a program that can hold grants.' });
export type Principal = z.output<typeof Principal>;

export const principalResource = defineResource({
  name: 'principal',
  service: 'identity',
  path: '/principals',
  schema: Principal,
  order: 'name',
  read: 'admin',
});

const principalFields = z.strictObject({ name: Name, label: Label.optional(), disabled: z.boolean().optional() });

export const principalOperations = {
  ...readOperations(principalResource),
  create: createOperation(principalResource, {
    input: principalFields.extend({ kind: Kind }),
    output: Principal,
    example: { name: 'ada', kind: 'human' },
  }),
  update: updateOperation(principalResource, {
    input: principalFields.partial().extend(targetField),
    errors: ['conflict'],
    example: { id: 'ada', label: 'Front desk' },
  }),
  delete: deleteOperation(principalResource, {
    description: 'Its credentials, grants and memberships go with it.',
    errors: ['conflict'],
  }),
};

export const PrincipalGroup = z
  .object({ ...namedFields, members: z.array(z.string()) })
  .meta({ id: 'PrincipalGroup', description: 'Principals that share grants.' });
export type PrincipalGroup = z.output<typeof PrincipalGroup>;

export const principalGroupResource = defineResource({
  name: 'principal_group',
  service: 'identity',
  path: '/principal-groups',
  schema: PrincipalGroup,
  order: 'name',
  read: 'admin',
});

const groupFields = z.strictObject({
  name: Name,
  label: Label.optional(),
  members: z.array(Reference).max(5000).optional().describe('Replaces the members.'),
});

export const principalGroupOperations = {
  ...readOperations(principalGroupResource),
  create: createOperation(principalGroupResource, {
    input: groupFields,
    output: PrincipalGroup,
    errors: ['unknown_reference'],
    example: { name: 'night-shift', members: ['helpdesk'] },
  }),
  update: updateOperation(principalGroupResource, {
    input: groupFields.partial().extend(targetField),
    errors: ['unknown_reference', 'conflict'],
    example: { id: 'night-shift', members: [] },
  }),
  delete: deleteOperation(principalGroupResource, {
    description: 'Its grants go with it.',
    errors: ['conflict', 'in_use'],
  }),
};
