import { createHash, createHmac } from 'node:crypto';
import { ApiError, isRecord, type Place } from '@fleetglass/contracts';
import type { Caller } from '../access/caller.ts';
import type { Pool, Sql } from '../storage/database.ts';

const KEEP = '24 hours';
const MAX_KEY_LENGTH = 255;

/** What a replay needs: the reply without its secrets, and where the permission was used, to be checked afresh. */
export interface Outcome {
  output: Record<string, unknown>;
  places: Place[];
}

/** JSON in which the order of keys does not matter. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([left], [right]) => (left < right ? -1 : 1))) : part,
  );
}

/** One principal's use of one idempotency key. */
export class IdempotencyEntry {
  readonly #caller: Caller;
  readonly #keyHash: Buffer;
  readonly #fingerprint: Buffer;

  /** The fingerprint is keyed, because the input can hold a password. */
  constructor(caller: Caller, key: string, request: unknown, fingerprintKey: Uint8Array) {
    if (key.length === 0 || key.length > MAX_KEY_LENGTH) {
      throw ApiError.onField('invalid_input', 'Idempotency-Key', `must have 1 to ${MAX_KEY_LENGTH} characters`);
    }
    this.#caller = caller;
    this.#keyHash = createHash('sha256').update(key).digest();
    this.#fingerprint = createHmac('sha256', fingerprintKey)
      .update(this.#keyHash)
      .update(canonicalJson(request))
      .digest();
  }

  /**
   * Claims the key for this transaction, or gives the outcome of the one that did. A concurrent duplicate waits on the
   * insert until the first commits, or takes over if that one fails.
   */
  async claim(sql: Sql): Promise<Outcome | undefined> {
    const { tenantId, principal } = this.#caller;
    const { count } = await sql`
      insert into idempotency (tenant_id, principal_id, key_hash, fingerprint)
      values (${tenantId}, ${principal.id}, ${this.#keyHash}, ${this.#fingerprint})
      on conflict (principal_id, key_hash) do update set fingerprint = excluded.fingerprint, outcome = null, created_at = now()
      where idempotency.created_at < now() - ${KEEP}::interval`;
    if (count > 0) return undefined;
    const [first] = await sql<[{ fingerprint: Buffer; outcome: string }]>`
      select fingerprint, outcome::text from idempotency where principal_id = ${principal.id} and key_hash = ${this.#keyHash}`;
    if (first.fingerprint.equals(this.#fingerprint)) return JSON.parse(first.outcome);
    throw new ApiError('idempotency_conflict', 'This Idempotency-Key was already used for another request.');
  }

  async store(sql: Sql, outcome: Outcome): Promise<void> {
    await sql`
      update idempotency set outcome = ${JSON.stringify(outcome)}::text::json
      where principal_id = ${this.#caller.principal.id} and key_hash = ${this.#keyHash}`;
  }
}

export async function pruneIdempotency(pool: Pool): Promise<void> {
  await pool`delete from idempotency where created_at < now() - ${KEEP}::interval`;
}
