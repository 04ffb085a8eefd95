import { createPublicKey, type KeyObject } from 'node:crypto';
import { signingKeyReplica } from '@fleetglass/contracts';
import { compactVerify } from 'jose';
import { z } from 'zod';
import type { Model } from '../replicas/model.ts';

/** The `iss` and `aud` of access tokens. */
export const TOKEN_ISSUER = 'fleetglass';

const Claims = z.object({
  iss: z.literal(TOKEN_ISSUER),
  aud: z.literal(TOKEN_ISSUER),
  sid: z.string(),
  exp: z.number(),
});
export type AccessClaims = z.output<typeof Claims>;

export function publicJwk(publicKey: string): { kty: 'OKP'; crv: 'Ed25519'; x: string } {
  return { kty: 'OKP', crv: 'Ed25519', x: publicKey };
}

/** Checks the signature and the claims' shape. Expiry is left to the caller, who caches the result. */
export async function openAccessToken(model: Model, token: string): Promise<AccessClaims> {
  const keyFor = ({ kid }: { kid?: string }): KeyObject => {
    const key = model.of(signingKeyReplica).get(kid);
    if (!key) throw new Error('Unknown signing key');
    return createPublicKey({ key: publicJwk(key.public_key), format: 'jwk' });
  };
  const { payload } = await compactVerify(token, keyFor, { algorithms: ['EdDSA'] });
  return Claims.parse(JSON.parse(Buffer.from(payload).toString()));
}
