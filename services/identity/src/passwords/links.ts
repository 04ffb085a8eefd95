import { ApiError, SET_PASSWORD_PAGE } from '@fleetglass/contracts';
import { hashToken, randomToken, type WriteStore } from '@fleetglass/runtime';
import { type PrincipalRow, principals } from '../tables.ts';

const LINK_TTL_MS = 86_400_000;

export function canHavePassword({ kind, provider_id }: PrincipalRow): boolean {
  return kind === 'human' && provider_id === null;
}

/** Replaces any earlier link. The old password works until the link is used. */
export async function issueLink(
  store: WriteStore,
  principal: PrincipalRow,
  removeTotp: boolean,
): Promise<{ token: string; path: string; expires_at: string }> {
  if (!canHavePassword(principal)) {
    throw new ApiError(
      'unacceptable',
      `"${principal.name}" ${principal.kind === 'service' ? 'is a service' : 'uses single sign-on'}, and cannot have a password.`,
    );
  }
  const token = randomToken('link_');
  const expires_at = new Date(Date.now() + LINK_TTL_MS).toISOString();
  await store.update(principals, principal, {
    link_hash: hashToken(token),
    link_expires_at: expires_at,
    ...(removeTotp && { has_totp: false, sealed_totp: null }),
  });
  return { token, path: `${SET_PASSWORD_PAGE}#${token}`, expires_at };
}
