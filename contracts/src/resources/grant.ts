import { z } from 'zod';
import { Id, identityFields, Label, Name, namedFields, Reference, text } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
  verbOperation,
} from '../resource.ts';
import { principalResource } from './principal.ts';

export const Permissions = z
  .array(text(128))
  .min(1)
  .max(500)
  .describe('Permissions such as `alarm:ack`. `alarm:*` stands for all of one resource, and `*:read` for one verb.');

export const Role = z
  .object({ ...namedFields, built_in: z.boolean(), permissions: z.array(z.string()) })
  .meta({ id: 'Role', description: 'A set of permissions.' });
export type Role = z.output<typeof Role>;

export const roleResource = defineResource({
  name: 'role',
  service: 'identity',
  path: '/roles',
  schema: Role,
  order: 'name',
  read: 'viewer',
});

const roleFields = z.strictObject({ name: Name, label: Label.optional(), permissions: Permissions });

export const roleOperations = {
  ...readOperations(roleResource),
  create: createOperation(roleResource, {
    description: 'Wildcards are expanded when the role is saved, so an upgrade never widens it.',
    input: roleFields,
    output: Role,
    errors: ['unacceptable'],
    example: { name: 'responder', permissions: ['alarm:read', 'alarm:ack'] },
  }),
  update: updateOperation(roleResource, {
    input: roleFields.partial().extend(targetField),
    errors: ['unacceptable', 'conflict'],
    example: { id: 'responder', permissions: ['alarm:read'] },
  }),
  delete: deleteOperation(roleResource, { errors: ['in_use', 'conflict'] }),
};

const name = z.string().optional();

const GrantScope = z
  .object({ location: name, group: name, system: name, component: name })
  .nullable()
  .describe('Has one of these. Null for the whole tenant.');

export const Grant = z
  .object({
    ...identityFields,
    principal: z.string().nullable(),
    group: z.string().nullable(),
    role: z.string(),
    scope: GrantScope,
  })
  .meta({ id: 'Grant', description: 'Gives a principal, or a group of them, a role within a scope.' });
export type Grant = z.output<typeof Grant>;

export const grantResource = defineResource({
  name: 'grant',
  service: 'identity',
  path: '/grants',
  schema: Grant,
  order: 'created_at',
  read: 'admin',
  events: ['created', 'deleted'],
});

export const grantOperations = {
  ...readOperations(grantResource),
  create: createOperation(grantResource, {
    description: "The caller must hold each of the role's permissions throughout the scope.",
    input: z.strictObject({
      principal: Reference.optional(),
      group: Reference.optional().describe('A group of principals, in place of `principal`.'),
      role: Reference,
      scope: z
        .strictObject({ location: Reference, group: Reference, system: Reference, component: Reference })
        .partial()
        .nullish()
        .describe('One of these. The whole tenant when absent.'),
    }),
    output: Grant,
    errors: ['unknown_reference', 'conflict'],
    example: { principal: 'helpdesk', role: 'operator', scope: { location: 'floor-3' } },
  }),
  delete: deleteOperation(grantResource, { errors: ['conflict'] }),
  explain: verbOperation(principalResource, 'explain', {
    summary: 'Say why a principal may or may not do something',
    kind: 'query',
    input: z.strictObject({
      ...targetField,
      permission: text(128),
      location: Reference.optional(),
      component: Reference.optional().describe(
        'With neither this nor `location`, the question is about the whole tenant.',
      ),
    }),
    output: z.object({
      allowed: z.boolean(),
      reason: z.string(),
      grants: z.array(
        z.object({
          id: Id,
          role: z.string(),
          group: z.string().nullable(),
          scope: GrantScope,
          holds_permission: z.boolean(),
          covers_target: z.boolean(),
        }),
      ),
    }),
    errors: ['unknown_reference', 'unacceptable'],
    example: { id: 'helpdesk', permission: 'alarm:ack', component: 'amp-1' },
  }),
};
