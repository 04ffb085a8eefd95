import { isDeepStrictEqual } from 'node:util';
import { AuthorizationError } from '@nats-io/transport-node';
import type { Logger } from 'pino';
import { Bell, pause } from '../timing/bell.ts';
import { reasonOf, retryDelayMs } from '../timing/retry.ts';
import { Connection } from './connection.ts';
import { type CredentialSource, type Credentials, readCredentials } from './credentials.ts';

const REREAD_EVERY_MS = 1000;
const STEADY_AFTER_MS = 5000;
const REFUSED_DELAY_MS = 10_000;
const REFUSED =
  "the server refuses this node's credentials: they have been revoked or replaced, or the node has been deleted. " +
  'Enrol it again and replace the creds file. Collection goes on meanwhile';

/** The server gives a slow handshake the same kind of error as bad credentials. */
function isRefusal(error: unknown): boolean {
  return error instanceof AuthorizationError && !/timeout/i.test(error.message);
}

/** Keeps one connection open, with whatever credentials the file holds now. */
export class Link {
  credentials: Credentials;
  onNewCredentials: () => void = () => {};
  readonly #source: CredentialSource;
  readonly #log: Logger;
  readonly #replaced = new Bell();
  #connection: Connection | undefined;

  constructor(source: CredentialSource, log: Logger) {
    this.credentials = readCredentials(source);
    this.#source = source;
    this.#log = log;
  }

  /** Runs `session` on each connection in turn, until the signal aborts. A session ends when its connection does. */
  async run(signal: AbortSignal, session: (connection: Connection) => Promise<unknown>): Promise<void> {
    void this.#watchFile(signal);
    signal.addEventListener('abort', () => void this.#connection?.nats.close());
    for (let failures = 0, lastReason = ''; !signal.aborted; failures++) {
      const { credentials } = this;
      let delayMs = retryDelayMs(failures);
      try {
        const connection = await Connection.open(credentials, failures);
        const openedAtMs = performance.now();
        lastReason = '';
        await this.#use(connection, signal, session);
        if (performance.now() - openedAtMs > STEADY_AFTER_MS) [failures, delayMs] = [-1, retryDelayMs(0)];
      } catch (error) {
        const reason = reasonOf(error);
        if (isRefusal(error)) delayMs = Math.min(delayMs * 4, REFUSED_DELAY_MS);
        if (reason !== lastReason && isRefusal(error)) this.#log.error({ creds: this.#source.creds }, REFUSED);
        else if (reason !== lastReason) this.#log.warn({ reason }, 'cannot reach the server, and will keep trying');
        lastReason = reason;
      }
      await this.#replaced.wait(signal, delayMs);
    }
  }

  async #use(
    connection: Connection,
    signal: AbortSignal,
    session: (connection: Connection) => Promise<unknown>,
  ): Promise<void> {
    const isWanted = (): boolean => !signal.aborted && connection.credentials === this.credentials;
    this.#connection = connection;
    try {
      if (!isWanted()) return;
      this.#log.info({ server: connection.nats.getServer() }, 'connected');
      await session(connection);
      if (isWanted()) this.#log.warn('lost the connection');
    } finally {
      await connection.nats.close();
    }
  }

  /** Reading sees every way of replacing a file, which a watch on it does not. */
  async #watchFile(signal: AbortSignal): Promise<void> {
    for (let lastReason = ''; !signal.aborted; await pause(REREAD_EVERY_MS, signal)) {
      try {
        const credentials = readCredentials(this.#source);
        lastReason = '';
        if (isDeepStrictEqual(credentials, this.credentials)) continue;
        this.#log.info('the creds file has changed, and is used from now on');
        this.credentials = credentials;
        this.onNewCredentials();
        void this.#connection?.nats.close();
        this.#replaced.ring();
      } catch (error) {
        if (reasonOf(error) !== lastReason) this.#log.warn({ reason: reasonOf(error) }, 'keeping the last credentials');
        lastReason = reasonOf(error);
      }
    }
  }
}
