import { ApiError, authOperations, passwordOperations as operations } from '@fleetglass/contracts';
import {
  callerless,
  causeOf,
  type Handler,
  hashToken,
  mutation,
  type ServiceContext,
  type WriteCall,
} from '@fleetglass/runtime';
import { demandUnlimited } from '../credentials/limits.ts';
import { demandSession } from '../sessions/operations.ts';
import { endSessions, type Sessions } from '../sessions/sessions.ts';
import { type PrincipalRow, principals } from '../tables.ts';
import { findTenant } from '../tenants/lookup.ts';
import { hashPassword } from './hashing.ts';
import { issueLink } from './links.ts';
import type { SecretsCheck } from './secrets-check.ts';

const NO_LINK = { link_hash: null, link_expires_at: null };

const wrongCredentials = (): ApiError =>
  new ApiError('unauthenticated', 'The name, the password or the code is wrong.');
const deadLink = (): ApiError =>
  new ApiError('unauthenticated', 'The link has been used, has expired or has been replaced by a newer one.');

/** The caller's own row, locked. Only a sign-in may change how its principal signs in. */
export function ownPrincipal({ caller, store }: WriteCall): Promise<PrincipalRow> {
  demandSession(caller);
  return store.unscoped().target(principals, caller.principal.id);
}

export function passwordHandlers(
  { unscoped, grants }: ServiceContext,
  secrets: SecretsCheck,
  sessions: Sessions,
): Handler[] {
  return [
    callerless(authOperations.login, async (input, request) => {
      const tenant = await findTenant(unscoped, input.tenant);
      const principal = tenant && (await unscoped.storeIn(tenant.id).find(principals, input.principal));
      const account = `${tenant?.id ?? input.tenant} ${input.principal}`.toLowerCase();
      const verdict = await secrets.signIn(principal, account, input.password, input.totp, request.clientAddress);
      if (verdict === 'incomplete')
        throw new ApiError('second_factor_required', 'Send the code from your authenticator app as `totp`.');
      if (verdict === 'wrong' || !principal) throw wrongCredentials();
      return unscoped.transact(causeOf(request), async (transaction) => {
        // A change of password ends the sessions, and one must not slip in behind it.
        const [current] = await transaction
          .storeIn(principal.tenant_id)
          .lockAll(principals, (sql) => sql`t.id = ${principal.id}`);
        if (current?.password_hash !== principal.password_hash) throw wrongCredentials();
        return sessions.start(
          transaction,
          principal,
          principal.has_totp ? 'password+totp' : 'password',
          request.clientAddress,
        );
      });
    }),

    mutation(operations.reset, async ({ id, remove_totp = false }, { caller, store }) => {
      const principal = await store.target(principals, id);
      demandUnlimited(caller);
      caller.demandAll(grants.holdings(principal.id), `reset the password of "${principal.name}"`);
      return issueLink(store, principal, remove_totp);
    }),

    callerless(operations.set, async ({ token, password }, request) => {
      const linkHash = hashToken(token);
      const [holder] = await unscoped.sql<{ tenant_id: string; tenant: string }[]>`
        select p.tenant_id, t.name as tenant from principals p join tenants t on t.id = p.tenant_id
        where p.link_hash = ${linkHash} and p.link_expires_at > now()`;
      if (!holder) throw deadLink();
      const password_hash = await hashPassword(password);
      const principal = await unscoped.transact(causeOf(request), async (transaction) => {
        const store = transaction.storeIn(holder.tenant_id);
        const [before] = await store.lockAll(principals, (sql) => sql`t.link_hash = ${linkHash}`);
        if (!before) throw deadLink();
        transaction.actAs(before);
        await endSessions(store, (sql) => sql`t.principal_id = ${before.id}`);
        return store.update(principals, before, { password_hash, ...NO_LINK });
      });
      await secrets.throttle.clear(principal.id);
      return { tenant: holder.tenant, principal: principal.name };
    }),

    mutation(operations.change, async ({ current_password, password }, call) => {
      const principal = await ownPrincipal(call);
      await secrets.demandPassword(principal, 'current_password', current_password);
      await call.store
        .unscoped()
        .update(principals, principal, { password_hash: await hashPassword(password), ...NO_LINK });
      await endSessions(
        call.store,
        (sql) => sql`t.principal_id = ${principal.id} and t.id <> ${call.caller.credential.id}`,
      );
      return {};
    }),
  ];
}
