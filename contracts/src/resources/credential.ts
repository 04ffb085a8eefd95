import { z } from 'zod';
import { Duration } from '../duration.ts';
import { Id, identityFields, Label, Reference, shownOnce, Time, TimeInput } from '../fields.ts';
import { createOperation, defineResource, deleteOperation, readOperations } from '../resource.ts';
import { Permissions } from './grant.ts';

export const API_KEY_PREFIX = 'sk_live_';
export const CAPABILITY_PREFIX = 'cap_';

const Network = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);

export const ApiKey = z
  .object({
    ...identityFields,
    label: z.string(),
    principal: z.string(),
    scopes: z
      .array(z.string())
      .nullable()
      .describe("The permissions that it is limited to. Null for all of its principal's."),
    allowed_ips: z.array(z.string()).nullable(),
    expires_at: Time.nullable(),
    source: z.enum(['api', 'launcher', 'deployment']).describe('Who made it.'),
  })
  .meta({ id: 'ApiKey', description: 'A long-lived credential of a principal.' });
export type ApiKey = z.output<typeof ApiKey>;

export const apiKeyResource = defineResource({
  name: 'api_key',
  service: 'identity',
  path: '/auth/api-keys',
  schema: ApiKey,
  order: 'created_at',
  read: 'admin',
  events: ['created', 'deleted'],
});

export const apiKeyOperations = {
  ...readOperations(apiKeyResource),
  create: createOperation(apiKeyResource, {
    description: 'The caller must hold all that the key will be able to do.',
    input: z.strictObject({
      principal: Reference.optional().describe('The caller when absent.'),
      label: Label.optional(),
      scopes: Permissions.nullish(),
      allowed_ips: z
        .array(z.string().refine((entry) => Network.safeParse(entry).success, 'must be an IP address or a CIDR range'))
        .min(1)
        .max(100)
        .nullish()
        .describe('Addresses and CIDR ranges. A key that has them works only over HTTP, where the address is known.'),
      expires_at: TimeInput.nullish(),
    }),
    output: ApiKey.extend({ key: shownOnce('The key.') }),
    errors: ['unknown_reference', 'unacceptable'],
    example: { principal: 'helpdesk' },
  }),
  delete: deleteOperation(apiKeyResource, {
    description: 'The key, and every capability made with it, fails at once.',
  }),
};

export const Capability = z
  .object({
    ...identityFields,
    label: z.string(),
    principal: z.string(),
    parent: Id.describe('The API key or session that made it.'),
    permissions: z.array(z.string()).nullable(),
    location: z.string().nullable(),
    expires_at: Time,
  })
  .meta({ id: 'Capability', description: 'A macaroon: a credential that its holder can narrow offline.' });
export type Capability = z.output<typeof Capability>;

export const capabilityResource = defineResource({
  name: 'capability',
  service: 'identity',
  path: '/auth/capabilities',
  schema: Capability,
  order: 'created_at',
  read: 'operator',
  write: 'operator',
  events: ['created', 'deleted'],
  unfiltered: ['location'],
});

export const capabilityOperations = {
  ...readOperations(capabilityResource),
  create: createOperation(capabilityResource, {
    description: 'It acts as the caller, never beyond the credential that made it, and ends with that credential.',
    input: z.strictObject({
      label: Label.optional(),
      permissions: Permissions.nullish(),
      location: Reference.nullish().describe('Limits it to this subtree.'),
      ttl: Duration.optional().describe('24h when absent.'),
    }),
    output: Capability.extend({ token: shownOnce('The capability.') }),
    errors: ['unknown_reference', 'unacceptable'],
    example: { label: 'Contractor', permissions: ['component:read', 'alarm:*'], location: 'floor-3', ttl: '4h' },
  }),
  delete: deleteOperation(capabilityResource, { description: 'Every narrowed copy fails at once too.' }),
};
