import { ApiError, ssoOperations as operations } from '@fleetglass/contracts';
import { callerless, causeOf, type Handler, notFound, type ServiceContext, type Vault } from '@fleetglass/runtime';
import type { Sessions } from '../sessions/sessions.ts';
import { providers } from '../tables.ts';
import { findTenant } from '../tenants/lookup.ts';
import { principalFor, syncMemberships } from './accounts.ts';
import { type Checks, RelyingParty } from './relying-party.ts';

const FLOW_PURPOSE = 'sso flow';
const FLOW_TTL_MS = 600_000;

/** The browser keeps this, sealed, so any copy can finish what another began. */
interface Flow extends Checks {
  tenantId: string;
  providerId: string;
  untilMs: number;
}

function openFlow(vault: Vault, sealed: string): Flow | undefined {
  try {
    const flow: Flow = JSON.parse(vault.open(FLOW_PURPOSE, sealed));
    return flow.untilMs > Date.now() ? flow : undefined;
  } catch {
    return undefined;
  }
}

export function ssoHandlers({ unscoped, vault }: ServiceContext, sessions: Sessions): Handler[] {
  const party = new RelyingParty(vault);
  return [
    callerless(operations.start, async (input) => {
      const tenant = await findTenant(unscoped, input.tenant);
      const provider = tenant && (await unscoped.storeIn(tenant.id).find(providers, input.provider));
      if (!provider) throw notFound('identity provider', input.provider);
      const { url, checks } = await party.begin(provider);
      const flow: Flow = {
        ...checks,
        tenantId: provider.tenant_id,
        providerId: provider.id,
        untilMs: Date.now() + FLOW_TTL_MS,
      };
      return { authorization_url: url, flow: vault.seal(FLOW_PURPOSE, JSON.stringify(flow)) };
    }),

    callerless(operations.finish, async (input, request) => {
      const flow = openFlow(vault, input.flow);
      const provider = flow && (await unscoped.storeIn(flow.tenantId).find(providers, flow.providerId));
      if (!flow || !provider)
        throw new ApiError(
          'unauthenticated',
          'This sign-in has expired, or was begun in another browser. Start again.',
        );
      const claims = await party.finish(provider, input.callback_url, flow);
      return unscoped.transact(causeOf(request), async (transaction) => {
        const store = transaction.storeIn(provider.tenant_id);
        await store.serialize('access');
        const principal = await principalFor(store, provider, claims);
        if (principal.disabled) throw new ApiError('unauthenticated', `"${principal.name}" is disabled.`);
        await syncMemberships(store, provider, principal.id, claims);
        return sessions.start(transaction, principal, 'sso', request.clientAddress);
      });
    }),
  ];
}
