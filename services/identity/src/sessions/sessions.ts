import { createHmac, timingSafeEqual } from 'node:crypto';
import { isId, type Tokens } from '@fleetglass/contracts';
import {
  newId,
  randomToken,
  TOKEN_ISSUER,
  type Transaction,
  type Vault,
  type Where,
  type WriteStore,
} from '@fleetglass/runtime';
import { SignJWT } from 'jose';
import { removeCapabilitiesOf } from '../credentials/capabilities.ts';
import { type PrincipalRow, principals, type SessionRow, sessions } from '../tables.ts';
import type { Signer } from './signing.ts';

const SESSION_TTL_MS = 30 * 86_400_000;

export async function endSessions(store: WriteStore, where: Where): Promise<number> {
  const ended = await store.unscoped().removeAll(sessions, where);
  for (const { id } of ended) await removeCapabilitiesOf(store, id);
  return ended.length;
}

/** Starts sessions and rotates their tokens. */
export class Sessions {
  readonly #signer: Signer;
  readonly #refreshKey: Buffer;
  readonly #accessTokenTtlMs: number;

  constructor(signer: Signer, vault: Vault, accessTokenTtlMs: number) {
    this.#signer = signer;
    this.#refreshKey = vault.derive('refresh tokens');
    this.#accessTokenTtlMs = accessTokenTtlMs;
  }

  async start(
    transaction: Transaction,
    principal: PrincipalRow,
    method: SessionRow['method'],
    address: string | undefined,
  ): Promise<Tokens> {
    transaction.actAs(principal);
    const expires_at = new Date(Date.now() + SESSION_TTL_MS).toISOString();
    const columns = { principal_id: principal.id, method, address, expires_at, salt: randomToken('') };
    return this.#tokens(await transaction.storeIn(principal.tenant_id).insert(sessions, columns));
  }

  /**
   * Gives the next tokens, or says why not. A genuine token of an earlier generation means that two parties hold the
   * session, so it is ended; that must be committed, which is why this does not throw.
   */
  async refresh(transaction: Transaction, token: string): Promise<Tokens | 'invalid' | 'reused'> {
    const [, id = '', generation] = /^rt_([^_]+)_(\d{1,9})_[0-9a-f]{64}$/.exec(token) ?? [];
    const [owner] = isId(id)
      ? await transaction.sql<{ tenant_id: string }[]>`select tenant_id from sessions where id = ${id} for update`
      : [];
    if (!owner) return 'invalid';
    const store = transaction.storeIn(owner.tenant_id);
    const session = await store.get(sessions, id);
    const [given, expected] = [
      Buffer.from(token),
      Buffer.from(this.#refreshToken({ ...session, generation: Number(generation) })),
    ];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return 'invalid';
    if (Number(generation) !== session.generation) {
      await endSessions(store, (sql) => sql`t.id = ${id}`);
      return 'reused';
    }
    const principal = await store.get(principals, session.principal_id);
    if (principal.disabled || Date.parse(session.expires_at) <= Date.now()) return 'invalid';
    transaction.actAs(principal);
    return this.#tokens(await store.update(sessions, session, { generation: session.generation + 1 }, 'refreshed'));
  }

  #refreshToken({ id, generation, salt }: SessionRow): string {
    return `rt_${id}_${generation}_${createHmac('sha256', this.#refreshKey).update(`${id} ${generation} ${salt}`).digest('hex')}`;
  }

  async #tokens(session: SessionRow): Promise<Tokens> {
    const expires_in = Math.ceil(this.#accessTokenTtlMs / 1000);
    const issuedAt = Math.floor(Date.now() / 1000);
    const access_token = await new SignJWT({ sid: session.id, tenant: session.tenant_id })
      .setProtectedHeader({ alg: 'EdDSA', typ: 'JWT', kid: this.#signer.id })
      .setIssuer(TOKEN_ISSUER)
      .setAudience(TOKEN_ISSUER)
      .setSubject(session.principal_id)
      .setJti(newId())
      .setIssuedAt(issuedAt)
      .setExpirationTime(issuedAt + expires_in)
      .sign(this.#signer.privateKey);
    return {
      access_token,
      token_type: 'Bearer',
      expires_in,
      refresh_token: this.#refreshToken(session),
      session: session.id,
    };
  }
}
