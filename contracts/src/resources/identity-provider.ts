import { z } from 'zod';
import { Label, Name, namedFields, Reference, text } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';
import { TenantChoice, Tokens } from './session.ts';

export const IdentityProvider = z
  .object({
    ...namedFields,
    issuer: z.string(),
    client_id: z.string(),
    redirect_uri: z.string(),
    scopes: z.array(z.string()),
    groups_claim: z.string(),
    groups: z.array(z.object({ claim: z.string(), group: z.string() })),
  })
  .meta({ id: 'IdentityProvider', description: 'An OpenID Connect provider that people sign in with.' });
export type IdentityProvider = z.output<typeof IdentityProvider>;

export const identityProviderResource = defineResource({
  name: 'identity_provider',
  service: 'identity',
  path: '/auth/providers',
  schema: IdentityProvider,
  order: 'name',
  read: 'admin',
});

const WebUrl = z.url({ protocol: /^https?$/ }).max(8192);

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  issuer: WebUrl.describe('Must use https, unless it is on loopback.'),
  client_id: text(512).min(1),
  client_secret: text(1024).min(1).describe('Stored encrypted, and never returned.'),
  redirect_uri: WebUrl.describe("As registered with the provider: this server's `/sign-in`, or a page of your own."),
  scopes: z
    .array(z.string().regex(/^[!#-[\]-~]{1,128}$/))
    .max(20)
    .optional()
    .describe('Beside `openid`. `profile` and `email` when absent.'),
  groups_claim: text(256).min(1).optional().describe('`groups` when absent.'),
  groups: z
    .array(z.strictObject({ claim: text(512), group: Reference }))
    .max(200)
    .optional()
    .describe("Maps the provider's groups to groups of principals. Each sign-in brings those memberships up to date."),
});

export const identityProviderOperations = {
  ...readOperations(identityProviderResource),
  create: createOperation(identityProviderResource, {
    description: 'The caller must hold all that the mapped groups hold.',
    input: settable,
    output: IdentityProvider,
    errors: ['unknown_reference', 'unacceptable'],
    example: {
      name: 'company',
      issuer: 'https://login.example.com',
      client_id: 'fleetglass',
      client_secret: 'from the provider',
      redirect_uri: 'https://fleetglass.example.com/sign-in',
    },
  }),
  update: updateOperation(identityProviderResource, {
    description: 'The issuer cannot change, because people are known by their subject at that issuer.',
    input: settable.omit({ issuer: true }).partial().extend(targetField),
    errors: ['unknown_reference'],
    example: { id: 'company', groups: [{ claim: 'av-team', group: 'night-shift' }] },
  }),
  delete: deleteOperation(identityProviderResource, { errors: ['in_use'] }),
};

export const ssoOperations = {
  start: defineOperation({
    name: 'sso.start',
    service: 'identity',
    summary: 'Begin a single sign-on',
    kind: 'query',
    access: 'anyone',
    input: z.strictObject({ tenant: TenantChoice, provider: Reference }),
    output: z.object({
      authorization_url: z.string().describe('Send the browser here.'),
      flow: z.string().describe('Keep it in the browser, for `sso.finish`. It lasts 10 minutes.'),
    }),
    errors: ['not_found'],
    http: { method: 'POST', path: '/auth/sso:start' },
    example: { provider: 'company' },
  }),
  finish: defineOperation({
    name: 'sso.finish',
    service: 'identity',
    summary: 'Finish a single sign-on',
    kind: 'mutation',
    access: 'anyone',
    input: z.strictObject({
      flow: text(2048),
      callback_url: WebUrl.describe('Where the provider sent the browser back to.'),
    }),
    output: Tokens,
    errors: ['unauthenticated'],
    http: { method: 'POST', path: '/auth/sso:finish' },
    example: { flow: '…', callback_url: 'https://fleetglass.example.com/sign-in?code=abc&state=xyz' },
  }),
};
