import { isDeepStrictEqual } from 'node:util';
import { ApiError } from '@fleetglass/contracts';
import { connectToMesh } from '@fleetglass/contracts/bus';
import { type Account, encodeAccount, encodeGeneric } from '@nats-io/jwt';
import type { KeyPair } from '@nats-io/nkeys';
import type { NatsConnection } from '@nats-io/transport-node';
import type { NodeAccess } from './access.ts';
import { accountOfCreds, claimsOf, nodeAccount, nodeTag } from './claims.ts';
import { operatorKeyPair } from './keys.ts';

const TIMEOUT_MS = 3000;

/** The node accounts on the NATS server, reached through its system account. */
export class Resolver {
  readonly #access: NodeAccess;
  readonly #signer: KeyPair;
  readonly #meshKey: string;
  #connection: Promise<NatsConnection> | undefined;

  constructor(access: NodeAccess) {
    this.#access = access;
    this.#signer = operatorKeyPair(access.signingSeed);
    this.#meshKey = accountOfCreds(access.meshCreds);
  }

  /** The claims of each of this deployment's node accounts, by token. */
  async list(): Promise<Map<string, Partial<Account>>> {
    const nats = await this.#connect();
    const accounts = new Map<string, Partial<Account>>();
    // The server sends `<key>|<JWT>` for each account, and then an empty message.
    for await (const reply of await nats.requestMany('$SYS.REQ.CLAIMS.PACK', '', { maxWait: 5 * TIMEOUT_MS })) {
      if (reply.data.length === 0) return accounts;
      const { sub, nats: claims } = claimsOf<Account>(reply.string());
      if (claims.tags?.includes(nodeTag(this.#meshKey))) accounts.set(sub, claims);
    }
    throw new ApiError('unavailable', 'The NATS server did not list its accounts.');
  }

  isCurrent(token: string, signingKeys: string[], { type: _, version: __, ...claims }: Partial<Account> = {}): boolean {
    return isDeepStrictEqual(claims, nodeAccount(this.#meshKey, token, signingKeys));
  }

  /** Before it answers, the server disconnects whoever was signed by a key that is no longer listed. */
  async put(token: string, signingKeys: string[]): Promise<void> {
    const claims = nodeAccount(this.#meshKey, token, signingKeys);
    const refusal = await this.#ask('UPDATE', await encodeAccount('node', token, claims, { signer: this.#signer }));
    if (refusal) throw new ApiError('unavailable', `The NATS server refused the node's account: ${refusal}.`);
  }

  /** A server may be set to refuse deletions, so the account is emptied first. */
  async remove(token: string): Promise<void> {
    await this.put(token, []);
    await this.#ask('DELETE', await encodeGeneric('delete', this.#signer, 'generic', { accounts: [token] }));
  }

  async close(): Promise<void> {
    await this.#connection?.then((nats) => nats.close()).catch(() => {});
  }

  /** Gives the server's reason if it refuses. */
  async #ask(verb: string, jwt: string): Promise<string | undefined> {
    const nats = await this.#connect();
    const reply = await nats.request(`$SYS.REQ.CLAIMS.${verb}`, jwt, { timeout: TIMEOUT_MS });
    return reply.json<{ error?: { description: string } }>().error?.description;
  }

  #connect(): Promise<NatsConnection> {
    this.#connection ??= connectToMesh(this.#access.system, 'node accounts').catch((cause: Error) => {
      this.#connection = undefined;
      throw new ApiError('unavailable', `Cannot use the NATS system account (${cause.message}).`, {}, { cause });
    });
    return this.#connection;
  }
}
