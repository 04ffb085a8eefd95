import { z } from 'zod';
import { Empty, Id, identityFields, Reference, Time, text } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { defineResource, deleteOperation, readOperations } from '../resource.ts';

export const Session = z
  .object({
    ...identityFields,
    principal: z.string(),
    method: z.enum(['password', 'password+totp', 'sso']),
    address: z.string().nullable().describe('Where the sign-in came from, if over HTTP.'),
    expires_at: Time,
  })
  .meta({ id: 'Session', description: 'One sign-in, with all the tokens that follow from it.' });
export type Session = z.output<typeof Session>;

export const sessionResource = defineResource({
  name: 'session',
  service: 'identity',
  path: '/auth/sessions',
  schema: Session,
  order: 'created_at desc',
  read: 'admin',
  events: ['created', 'refreshed', 'deleted'],
});

export const SigningKey = z
  .object({ ...identityFields, public_key: z.string() })
  .meta({ id: 'SigningKey', description: 'The public half of a key that signs access tokens.' });
export type SigningKey = z.output<typeof SigningKey>;

export const signingKeyResource = defineResource({
  name: 'signing_key',
  service: 'identity',
  path: '/auth/jwks',
  schema: SigningKey,
  order: 'created_at',
  read: 'platform-admin',
  events: ['created'],
});

export const Tokens = z
  .object({
    access_token: z.string().describe('An Ed25519 JWT.'),
    token_type: z.literal('Bearer'),
    expires_in: z.int().describe('Seconds until the access token expires.'),
    refresh_token: z.string().describe('Works once. Using it again ends the session.'),
    session: Id,
  })
  .meta({ id: 'Tokens' });
export type Tokens = z.output<typeof Tokens>;

export const TenantChoice = Reference.optional().describe('The first tenant when absent.');

const Standing = z.object({
  principal: z.object({ id: Id, name: z.string(), kind: z.enum(['human', 'service']) }),
  tenant: z.object({ id: Id, name: z.string() }),
  credential: z.object({ kind: z.enum(['api_key', 'session', 'capability']), id: Id, expires_at: Time.nullable() }),
});

const service = 'identity';

export const sessionOperations = {
  ...readOperations(sessionResource),
  delete: deleteOperation(sessionResource, {
    description: 'Its tokens, and every capability made with them, fail at once.',
  }),
};

export const authOperations = {
  login: defineOperation({
    name: 'auth.login',
    service,
    summary: 'Sign in with a password',
    kind: 'mutation',
    access: 'anyone',
    input: z.strictObject({
      tenant: TenantChoice,
      principal: Reference,
      password: text(1024),
      totp: text(32).optional().describe('The current code, for a principal with a second factor.'),
    }),
    output: Tokens,
    errors: ['unauthenticated', 'second_factor_required', 'too_many_attempts', 'overloaded'],
    http: { method: 'POST', path: '/auth/login' },
    example: { principal: 'ada', password: 'a long phrase of your own' },
  }),
  refresh: defineOperation({
    name: 'auth.refresh',
    service,
    summary: 'Exchange a refresh token for new tokens',
    kind: 'mutation',
    access: 'anyone',
    input: z.strictObject({ refresh_token: text(512) }),
    output: Tokens,
    errors: ['unauthenticated'],
    http: { method: 'POST', path: '/auth/refresh' },
    example: { refresh_token: 'rt_…' },
  }),
  logout: defineOperation({
    name: 'auth.logout',
    service,
    summary: "End the caller's session, or another of their sessions",
    kind: 'mutation',
    access: 'self',
    input: z.strictObject({ session: Id.optional().describe('One from `GET /auth/me`. The present one when absent.') }),
    output: Empty,
    errors: ['forbidden', 'not_found'],
    http: { method: 'POST', path: '/auth/logout', status: 204 },
  }),
  validate: defineOperation({
    name: 'auth.validate',
    service,
    summary: 'Check the credential that is sent, and say whose it is',
    kind: 'query',
    access: 'self',
    input: Empty,
    output: Standing,
    http: { method: 'GET', path: '/auth/validate' },
  }),
  me: defineOperation({
    name: 'auth.me',
    service,
    summary: 'Say who the caller is, and what this credential may do',
    kind: 'query',
    access: 'self',
    input: Empty,
    output: Standing.extend({
      permissions: z.array(
        z.object({
          permission: z.string(),
          locations: z
            .array(z.string())
            .nullable()
            .describe('The subtrees where it is held. Null for the whole tenant.'),
        }),
      ),
      sessions: z.array(Session).describe("The caller's own, when the credential is a session."),
    }),
    http: { method: 'GET', path: '/auth/me' },
  }),
  jwks: defineOperation({
    name: 'auth.jwks',
    service,
    summary: 'Get the public keys that sign access tokens',
    kind: 'query',
    access: 'anyone',
    input: Empty,
    output: z.object({
      keys: z.array(
        z.object({
          kty: z.string(),
          crv: z.string(),
          x: z.string(),
          kid: z.string(),
          alg: z.string(),
          use: z.string(),
        }),
      ),
    }),
    http: { method: 'GET', path: '/auth/jwks' },
  }),
};
