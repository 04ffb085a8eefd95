import { z } from 'zod';
import { Empty, Id, Reference, shownOnce, Target, Time, text } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { verbOperation } from '../resource.ts';
import { principalResource } from './principal.ts';
import { TenantChoice } from './session.ts';

export const MIN_PASSWORD_LENGTH = 12;

/** The page that a one-time link opens. The token follows in the fragment, which browsers do not send. */
export const SET_PASSWORD_PAGE = '/set-password';

const NewPassword = text(1024).min(MIN_PASSWORD_LENGTH, `must have at least ${MIN_PASSWORD_LENGTH} characters`);
const Code = text(32).describe('The six digits from the authenticator app.');
const service = 'identity';

export const passwordOperations = {
  reset: verbOperation(principalResource, 'reset_password', {
    summary: 'Make a one-time link with which a person sets a password',
    description: 'It lasts 24 hours and replaces any earlier link. The caller must hold all that the principal holds.',
    input: Target.extend({
      remove_totp: z.boolean().optional().describe('Also removes the second factor, for a lost phone.'),
    }),
    output: z.object({
      token: shownOnce('For `POST /auth/set-password`.'),
      path: shownOnce('The page to open.'),
      expires_at: Time,
    }),
    errors: ['unacceptable'],
    example: { id: 'ada' },
  }),
  set: defineOperation({
    name: 'auth.set_password',
    service,
    summary: "Set a password with a one-time link's token",
    description: "Ends the principal's sessions.",
    kind: 'mutation',
    access: 'anyone',
    input: z.strictObject({ token: text(512), password: NewPassword }),
    output: z.object({ tenant: z.string(), principal: z.string() }),
    errors: ['unauthenticated', 'overloaded'],
    http: { method: 'POST', path: '/auth/set-password' },
    example: { token: 'link_…', password: 'a long phrase of your own' },
  }),
  change: defineOperation({
    name: 'auth.change_password',
    service,
    summary: "Change the caller's password",
    description: "Needs a session. Ends the caller's other sessions.",
    kind: 'mutation',
    access: 'self',
    input: z.strictObject({ current_password: text(1024), password: NewPassword }),
    output: Empty,
    errors: ['forbidden', 'unacceptable', 'too_many_attempts', 'overloaded'],
    http: { method: 'POST', path: '/auth/change-password', status: 204 },
    example: { current_password: 'a long phrase of your own', password: 'another long phrase' },
  }),
};

export const totpOperations = {
  enroll: defineOperation({
    name: 'totp.enroll',
    service,
    summary: 'Begin adding a second factor',
    description: 'Needs a session and the password. Nothing changes for sign-in until it is confirmed.',
    kind: 'mutation',
    access: 'self',
    input: z.strictObject({ password: text(1024) }),
    output: z.object({
      secret: shownOnce('In base32.'),
      uri: shownOnce('An `otpauth:` URI for an authenticator app.'),
    }),
    errors: ['forbidden', 'conflict', 'unacceptable', 'too_many_attempts', 'overloaded'],
    http: { method: 'POST', path: '/auth/totp:enroll' },
    example: { password: 'a long phrase of your own' },
  }),
  confirm: defineOperation({
    name: 'totp.confirm',
    service,
    summary: 'Turn the second factor on',
    kind: 'mutation',
    access: 'self',
    input: z.strictObject({ code: Code }),
    output: Empty,
    errors: ['forbidden', 'conflict', 'unacceptable', 'too_many_attempts'],
    http: { method: 'POST', path: '/auth/totp:confirm', status: 204 },
    example: { code: '123456' },
  }),
  disable: defineOperation({
    name: 'totp.disable',
    service,
    summary: 'Turn the second factor off',
    kind: 'mutation',
    access: 'self',
    input: z.strictObject({ code: Code }),
    output: Empty,
    errors: ['forbidden', 'conflict', 'unacceptable', 'too_many_attempts'],
    http: { method: 'POST', path: '/auth/totp:disable', status: 204 },
    example: { code: '123456' },
  }),
};

/** For whoever runs the deployment, and so holds the mesh's own credentials. */
export const localOperations = {
  key: defineOperation({
    name: 'auth.local_key',
    service,
    summary: "Keep the launcher's API key if it still stands, and otherwise make one for the first admin",
    kind: 'mutation',
    access: 'mesh',
    input: z.strictObject({ key: z.string().optional() }),
    output: z.object({
      tenant_id: Id,
      key: z.string().nullable().describe('Null when the first admin is gone or disabled.'),
    }),
  }),
  link: defineOperation({
    name: 'auth.local_link',
    service,
    summary: 'Make a one-time password link for an admin who has no password, or who is locked out',
    kind: 'mutation',
    access: 'mesh',
    input: z.strictObject({
      tenant: TenantChoice,
      principal: Reference.optional().describe("The tenant's first admin when absent."),
      recover: z
        .boolean()
        .describe('Also enables the principal, makes them an admin, and removes the second factor and any lockout.'),
    }),
    output: z.object({
      principal: z.string().nullable(),
      path: z.string().nullable().describe('Null when no link is needed.'),
    }),
    errors: ['not_found', 'unacceptable'],
  }),
};
