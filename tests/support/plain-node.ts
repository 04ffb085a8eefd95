import {
  type ConnectionOptions,
  connect,
  credsAuthenticator,
  type JsMsg,
  type NatsConnection,
  type PubAck,
} from 'nats';
import { type Api, type Json, succeeded } from './api.ts';

/** A node as an outsider would write one: the plain `nats` package, and nothing but the enrolment reply. */
export class PlainNode {
  readonly enrolment: Json;
  readonly nats: NatsConnection;

  constructor(enrolment: Json, nats: NatsConnection) {
    this.enrolment = enrolment;
    this.nats = nats;
  }

  get token(): string {
    return this.enrolment.commands.consumer;
  }

  publish(samples: unknown[], msgID?: string): Promise<PubAck> {
    return this.nats.jetstream().publish(this.enrolment.subjects.telemetry, JSON.stringify({ samples }), { msgID });
  }

  /** The reply's body, which is a problem document if the request was refused. */
  async request(subject: 'worklist' | 'heartbeat' | 'register' | 'claim', body?: object): Promise<Json> {
    const payload = body ? JSON.stringify(body) : '';
    return (await this.nats.request(this.enrolment.subjects[subject], payload, { timeout: 25_000 })).json();
  }

  worklist(body?: object): Promise<Json> {
    return this.request('worklist', body);
  }

  heartbeat(body?: object): Promise<Json> {
    return this.request('heartbeat', body);
  }

  /** The next command, not yet acknowledged, or null if none comes in time. `waitMs` is at least 1000. */
  async nextCommand(waitMs = 5000): Promise<JsMsg | null> {
    const { api_prefix, commands } = this.enrolment;
    const queue = await this.nats
      .jetstream({ apiPrefix: api_prefix })
      .consumers.get(commands.stream, commands.consumer);
    return queue.next({ expires: waitMs });
  }

  report(result: object): Promise<PubAck> {
    return this.nats.jetstream().publish(this.enrolment.subjects.result, JSON.stringify(result));
  }

  close(): Promise<void> {
    return this.nats.close();
  }
}

/** It does not reconnect unless `options` say so. */
export async function connectNode(enrolment: Json, options: ConnectionOptions = {}): Promise<PlainNode> {
  const nats = await connect({
    servers: enrolment.nats_url,
    ...(enrolment.creds && { authenticator: credsAuthenticator(new TextEncoder().encode(enrolment.creds)) }),
    ...(enrolment.ca && { tls: { ca: enrolment.ca } }),
    reconnect: false,
    ...options,
  });
  return new PlainNode(enrolment, nats);
}

/** Creates a node with these fields, enrols it and connects. */
export async function startPlainNode(
  api: Api,
  fields: { name: string } & Record<string, unknown>,
  options?: ConnectionOptions,
): Promise<PlainNode> {
  succeeded(await api.post('/nodes', fields));
  return connectNode(succeeded(await api.post(`/nodes/${fields.name}:enroll`, {})), options);
}
