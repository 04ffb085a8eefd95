import { once } from 'node:events';
import { nodeReplica } from '@fleetglass/contracts';
import { lockForTransaction, type ServiceContext } from '@fleetglass/runtime';
import type { NodeAccess } from './access.ts';
import { ensureQueue, listQueues, QUEUE_DELETED, removeQueue } from './queues.ts';
import { Resolver } from './resolver.ts';
import { inForce, type Signer } from './signers.ts';

const TICK_MS = 250;
const REVIEW_EVERY_MS = 30_000;

/**
 * Keeps each node's account and queue on the NATS server as the database says. A request settles its own node after
 * its commit. A review of all nodes makes up for a request that failed there, and for a server that has lost them.
 */
export class AccountKeeper {
  readonly access: NodeAccess;
  readonly #context: ServiceContext;
  readonly #resolver: Resolver;
  #reviewAtMs = 0;

  constructor(context: ServiceContext, access: NodeAccess) {
    const { background, model, nats } = context;
    this.access = access;
    this.#context = context;
    this.#resolver = new Resolver(access);
    background.every('node accounts', TICK_MS, () => this.#reviewIfDue());

    const deletions = nats.subscribe(QUEUE_DELETED, { callback: () => this.#reviewBy(0) });
    // The copy that took the request may have died before it settled the node.
    const stopListening = model.of(nodeReplica).onChange((before, after) => {
      if (before?.token && (!after || after.status === 'revoked')) this.#reviewBy(0);
    });
    background.track(
      once(background.signal, 'abort').then(() => {
        deletions.unsubscribe();
        stopListening();
        return this.#resolver.close();
      }),
    );
    void this.#reviewOnReconnect();
  }

  /** Copies take turns and read the row in their turn, so the last to write has written the newest state. */
  async settle(token: string): Promise<void> {
    const { unscoped, jetStream } = this.#context;
    try {
      await unscoped.sql.begin(async (sql) => {
        await lockForTransaction(sql, `account ${token}`);
        const [node] = await sql<{ signers: Signer[] }[]>`select signers from nodes where token = ${token}`;
        await (node ? this.#resolver.put(token, this.#keysOf(node.signers)) : this.#resolver.remove(token));
        await (node ? ensureQueue : removeQueue)(jetStream, token);
      });
    } catch (error) {
      this.#reviewBy(0);
      throw error;
    }
  }

  /** Also sees to a review when the first of them ends. */
  #keysOf(signers: Signer[]): string[] {
    const current = inForce(signers, Date.now());
    for (const { until } of current) this.#reviewBy(until ?? Infinity);
    return current.map(({ key }) => key);
  }

  #reviewBy(timeMs: number): void {
    this.#reviewAtMs = Math.min(this.#reviewAtMs, timeMs);
  }

  async #reviewIfDue(): Promise<void> {
    if (Date.now() < this.#reviewAtMs) return;
    this.#reviewAtMs = Date.now() + REVIEW_EVERY_MS;
    const failures: unknown[] = [];
    const note = (error: unknown): string[] => {
      failures.push(error);
      return [];
    };
    // One node that cannot be settled must not keep another's revocation waiting.
    for (const token of await this.#unsettled().catch(note)) {
      if (!this.#context.background.signal.aborted) await this.settle(token).catch(note);
    }
    if (failures.length === 0) return;
    this.#reviewBy(0);
    throw failures[0];
  }

  async #unsettled(): Promise<string[]> {
    const { unscoped, jetStream } = this.#context;
    const [accounts, queues, nodes] = await Promise.all([
      this.#resolver.list(),
      listQueues(jetStream),
      unscoped.sql<{ token: string; signers: Signer[] }[]>`select token, signers from nodes where token is not null`,
    ]);
    const tokens = new Set([...accounts.keys(), ...queues]);
    for (const { token, signers } of nodes) {
      if (this.#resolver.isCurrent(token, this.#keysOf(signers), accounts.get(token)) && queues.has(token))
        tokens.delete(token);
      else tokens.add(token);
    }
    return [...tokens];
  }

  async #reviewOnReconnect(): Promise<void> {
    for await (const { type } of this.#context.nats.status()) if (type === 'reconnect') this.#reviewBy(0);
  }
}
