import {
  ApiError,
  authOperations,
  locationReplica,
  type OutputOf,
  sessionOperations,
  signingKeyReplica,
  tenantReplica,
} from '@fleetglass/contracts';
import {
  type Caller,
  callerless,
  causeOf,
  type Handler,
  type Model,
  mutation,
  notFound,
  publicJwk,
  query,
  type ServiceContext,
  serveDelete,
  serveReads,
} from '@fleetglass/runtime';
import { removeCapabilitiesOf } from '../credentials/capabilities.ts';
import { type SessionRow, sessions } from '../tables.ts';
import { endSessions, type Sessions } from './sessions.ts';

const MAX_LISTED_SESSIONS = 100;

export function demandSession({ credential }: Caller): void {
  if (credential.kind !== 'session')
    throw new ApiError('forbidden', 'This needs the access token of a sign-in, not an API key or a capability.');
}

function standing(model: Model, { principal, credential, tenantId }: Caller): OutputOf<typeof authOperations.validate> {
  return {
    principal,
    tenant: { id: tenantId, name: model.of(tenantReplica).get(tenantId)?.name ?? '' },
    credential: { kind: credential.kind, id: credential.id, expires_at: credential.expiresAt },
  };
}

export function sessionHandlers({ model, unscoped }: ServiceContext, issuer: Sessions): Handler[] {
  const ownSessions = ({ principal, credential, tenantId }: Caller): Promise<SessionRow[]> | [] =>
    credential.kind === 'session'
      ? unscoped
          .storeIn(tenantId)
          .select(
            sessions,
            (sql) => sql`t.principal_id = ${principal.id} and t.expires_at > now()`,
            MAX_LISTED_SESSIONS,
          )
      : [];

  return [
    ...serveReads(sessionOperations, sessions),
    serveDelete(sessionOperations.delete, sessions, (session, { store }) => removeCapabilitiesOf(store, session.id)),

    callerless(authOperations.refresh, async ({ refresh_token }, request) => {
      const outcome = await unscoped.transact(causeOf(request), (transaction) =>
        issuer.refresh(transaction, refresh_token),
      );
      if (outcome === 'invalid')
        throw new ApiError('unauthenticated', 'The refresh token is not valid. Sign in again.');
      if (outcome === 'reused')
        throw new ApiError(
          'unauthenticated',
          'The refresh token was used before, so its session has been ended. Sign in again.',
        );
      return outcome;
    }),

    mutation(authOperations.logout, async ({ session }, { caller, store }) => {
      demandSession(caller);
      const id = session ?? caller.credential.id;
      const ended = await endSessions(store, (sql) => sql`t.id = ${id} and t.principal_id = ${caller.principal.id}`);
      if (ended === 0) throw notFound('session', id);
      return {};
    }),

    query(authOperations.validate, (_, { caller }) => standing(model, caller)),

    query(authOperations.me, async (_, { caller }) => ({
      ...standing(model, caller),
      permissions: Array.from(caller.holdings(), ([permission, reach]) => ({
        permission,
        locations:
          reach === 'tenant' ? null : reach.flatMap((id) => model.of(locationReplica).get(id)?.name ?? []).sort(),
      })),
      sessions: await ownSessions(caller),
    })),

    callerless(authOperations.jwks, async () => {
      await model.catchUp();
      return {
        keys: Array.from(model.of(signingKeyReplica).values(), (key) => ({
          ...publicJwk(key.public_key),
          kid: key.id,
          alg: 'EdDSA',
          use: 'sig',
        })),
      };
    }),
  ];
}
