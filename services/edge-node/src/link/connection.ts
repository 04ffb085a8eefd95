import { randomBytes } from 'node:crypto';
import { Problem } from '@fleetglass/contracts';
import { type JetStreamClient, jetstream } from '@nats-io/jetstream';
import { connect, credsAuthenticator, type NatsConnection } from '@nats-io/transport-node';
import type { z } from 'zod';
import { type Credentials, serversOf } from './credentials.ts';

const CONNECT_TIMEOUT_MS = 5000;
const PING_EVERY_MS = 10_000;
const REQUEST_TIMEOUT_MS = 10_000;
/** Long enough for a full batch on a slow link. */
const PUBLISH_TIMEOUT_MS = 30_000;

/** Ids are deduplicated across a whole stream, so another node must not be able to guess one. */
export function newMessageId(): string {
  return randomBytes(18).toString('base64url');
}

/** One connection, which never reconnects: when it ends, whatever waits on it fails, and nothing is sent later. */
export class Connection {
  readonly nats: NatsConnection;
  readonly jetstream: JetStreamClient;
  readonly credentials: Credentials;
  /** Aborts when the connection has ended. */
  readonly signal: AbortSignal;

  private constructor(nats: NatsConnection, credentials: Credentials) {
    const ended = new AbortController();
    void nats.closed().then(() => ended.abort());
    this.nats = nats;
    this.jetstream = jetstream(nats, { apiPrefix: credentials.api_prefix });
    this.credentials = credentials;
    this.signal = ended.signal;
  }

  /** Successive attempts take the listed servers in turn. */
  static async open(credentials: Credentials, attempt = 0): Promise<Connection> {
    const { nats_url, ca, pinned, creds } = credentials;
    const servers = serversOf(nats_url);
    // The list is never empty.
    const { protocol, host, hostname } = servers[attempt % servers.length] as URL;
    // Without `host`, Node would check the certificate of a server named by its IP address against "localhost".
    const byName = { host: hostname.replace(/^\[|\]$/g, ''), ...(ca && { ca }) };
    const tls = pinned ? { ca: pinned, allowPartialTrustChain: true, checkServerIdentity: () => undefined } : byName;
    const nats = await connect({
      name: 'fleetglass-node',
      servers: host,
      ...((protocol === 'tls:' || ca || pinned) && { tls }),
      authenticator: credsAuthenticator(Buffer.from(creds)),
      reconnect: false,
      ignoreClusterUpdates: true,
      timeout: CONNECT_TIMEOUT_MS,
      pingInterval: PING_EVERY_MS,
      noAsyncTraces: true,
    });
    return new Connection(nats, credentials);
  }

  async request<Output>(
    name: 'worklist' | 'heartbeat' | 'register' | 'claim',
    input: object,
    output: z.ZodType<Output>,
    waitMs = 0,
  ): Promise<Output> {
    const timeout = REQUEST_TIMEOUT_MS + waitMs;
    const reply = await this.nats.request(this.credentials.subjects[name], JSON.stringify(input), { timeout });
    const body = jsonOf(reply.string());
    if (reply.headers?.has('Nats-Service-Error-Code'))
      throw new Error(Problem.safeParse(body).data?.detail ?? `The server refused the ${name} request.`);
    const parsed = output.safeParse(body);
    if (parsed.success) return parsed.data;
    throw new Error(
      `This agent does not understand the ${name} reply, at "${parsed.error.issues[0]?.path.join('.')}".`,
    );
  }

  /** Resolves once the stream has stored it. */
  async publish(name: 'telemetry' | 'result', id: string, body: string): Promise<void> {
    await this.jetstream.publish(this.credentials.subjects[name], body, { msgID: id, timeout: PUBLISH_TIMEOUT_MS });
  }
}

/** A parser's own message could quote a secret. */
export function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
