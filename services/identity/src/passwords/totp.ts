import { ApiError, totpOperations as operations } from '@fleetglass/contracts';
import { type Handler, mutation } from '@fleetglass/runtime';
import { principals } from '../tables.ts';
import { ownPrincipal } from './operations.ts';
import type { SecretsCheck } from './secrets-check.ts';

export function totpHandlers(secrets: SecretsCheck): Handler[] {
  return [
    mutation(operations.enroll, async ({ password }, call) => {
      const principal = await ownPrincipal(call);
      if (principal.has_totp) throw new ApiError('conflict', 'A second factor is already on. Turn it off first.');
      await secrets.demandPassword(principal, 'password', password);
      const { sealed, secret, uri } = await secrets.newTotp(principal);
      await call.store.unscoped().update(principals, principal, { sealed_totp: sealed });
      return { secret, uri };
    }),

    mutation(operations.confirm, async ({ code }, call) => {
      const principal = await ownPrincipal(call);
      if (principal.has_totp || !principal.sealed_totp)
        throw new ApiError('conflict', 'No second factor is waiting to be confirmed.');
      await secrets.demandCode(principal, code);
      await call.store.unscoped().update(principals, principal, { has_totp: true });
      return {};
    }),

    mutation(operations.disable, async ({ code }, call) => {
      const principal = await ownPrincipal(call);
      if (!principal.has_totp) throw new ApiError('conflict', 'No second factor is on.');
      await secrets.demandCode(principal, code);
      await call.store.unscoped().update(principals, principal, { has_totp: false, sealed_totp: null });
      return {};
    }),
  ];
}
