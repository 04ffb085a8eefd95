import { ApiError } from '@fleetglass/contracts';
import type { Caller } from '@fleetglass/runtime';

export interface KeyLimits {
  expires_at?: string | null | undefined;
  allowed_ips?: string[] | null | undefined;
}

/** A credential made by a capability would survive the revocation that ends the capability. */
export function refuseCapability({ credential }: Caller): void {
  if (credential.kind === 'capability')
    throw new ApiError('forbidden', 'A capability cannot make credentials. It can be narrowed offline.');
}

/** A key that expires, or works only from some addresses, passes those limits on to the keys that it makes. */
export function inheritedLimits(caller: Caller, wanted: KeyLimits): KeyLimits {
  refuseCapability(caller);
  const { kind, expiresAt, allowedIps } = caller.credential;
  if (kind === 'session') return wanted;
  if (expiresAt && wanted.expires_at && Date.parse(wanted.expires_at) > Date.parse(expiresAt)) {
    throw new ApiError('forbidden', `This key expires at ${expiresAt}, and cannot make one that lasts longer.`);
  }
  if (allowedIps && wanted.allowed_ips?.some((entry) => !allowedIps.includes(entry))) {
    throw new ApiError('forbidden', `This key can make keys only for its own addresses: ${allowedIps.join(', ')}.`);
  }
  return {
    expires_at: wanted.expires_at ?? expiresAt,
    allowed_ips: wanted.allowed_ips ?? (allowedIps && [...allowedIps]),
  };
}

/** A password has no expiry and no addresses, so a credential that has either cannot hand one out. */
export function demandUnlimited(caller: Caller): void {
  const { expires_at, allowed_ips } = inheritedLimits(caller, {});
  if (expires_at || allowed_ips)
    throw new ApiError('forbidden', 'A key that expires or is tied to addresses cannot make a password link.');
}
