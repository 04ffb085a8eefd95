import { z } from 'zod';
import { Registration } from '../edge/messages.ts';
import { Id, identityFields, Label, Reference, shownOnce, Time, TimeInput } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { createOperation, defineResource, deleteOperation, readOperations } from '../resource.ts';

export const PROVISIONING_TOKEN_PREFIX = 'prov_';

export const ProvisioningToken = z
  .object({
    ...identityFields,
    label: z.string(),
    location: z.string(),
    node: z.string().nullable().describe('The only node that may use it. Null for any in the tenant.'),
    expires_at: Time,
    max_uses: z.int().nullable(),
    uses: z.int().describe('How many components have been made with it.'),
  })
  .meta({ id: 'ProvisioningToken', description: 'Lets a node register its own devices under one location.' });
export type ProvisioningToken = z.output<typeof ProvisioningToken>;

export const provisioningTokenResource = defineResource({
  name: 'provisioning_token',
  service: 'component',
  path: '/provisioning-tokens',
  schema: ProvisioningToken,
  order: 'created_at',
  read: 'operator',
  write: 'operator',
  events: ['created', 'used', 'deleted'],
});

export const provisioningTokenOperations = {
  ...readOperations(provisioningTokenResource),
  create: createOperation(provisioningTokenResource, {
    description: 'The caller also needs `component:create` at the location.',
    input: z.strictObject({
      label: Label.optional(),
      location: Reference,
      node: Reference.nullish(),
      expires_at: TimeInput.optional().describe('In 7 days when absent.'),
      max_uses: z.int32().min(1).nullish(),
    }),
    output: ProvisioningToken.extend({ token: shownOnce('The token.') }),
    errors: ['unknown_reference', 'unacceptable'],
    example: { location: 'floor-3', max_uses: 20 },
  }),
  delete: deleteOperation(provisioningTokenResource, { description: 'The components that were made with it stay.' }),
  register: defineOperation({
    name: 'node.register',
    service: 'component',
    summary: "Add a device to the calling node, under a provisioning token's location",
    description: 'A device that the node already has is left as it is. No input can name a secret.',
    kind: 'mutation',
    access: 'node',
    input: Registration,
    output: z.object({ id: Id, name: z.string(), created: z.boolean() }),
    errors: ['forbidden', 'name_taken', 'unknown_reference', 'unacceptable'],
  }),
};
