import { type NatsConnection, TimeoutError } from '@nats-io/transport-node';
import type { z } from 'zod';
import { ApiError, isErrorCode, Problem } from '../errors.ts';
import type { Operation } from '../operation.ts';
import { MAX_PAGE_SIZE, type PageSchema } from '../paging.ts';
import { busHeaders, type HeaderMap, type HeaderValues, header, readHeaders, writeHeaders } from './headers.ts';
import { LIVE_HEARTBEAT_MS, type LiveEvent, LiveReply } from './live.ts';
import { isNoResponders, PendingRequests } from './pending-requests.ts';

const DEFAULT_TIMEOUT_MS = 15_000;
/** Headers count towards the server's payload limit. */
const HEADER_ROOM_BYTES = 32 * 1024;

export interface CallOptions {
  token?: string;
  headers?: HeaderValues;
  timeoutMs?: number;
}

export interface Reply {
  body: Uint8Array;
  headers: HeaderMap;
}

export interface Subscription<Data> {
  /** Of the first reply. */
  headers: HeaderMap;
  /** Batches of events. An empty batch is a heartbeat. It ends with an `ApiError`, or after `cancel`. */
  batches: AsyncGenerator<LiveEvent<Data>[]>;
  cancel(): void;
}

/** A problem that a service replied with. */
export class RemoteError extends ApiError {
  readonly headers: HeaderMap;

  constructor({ code, detail, violations, retry_after_seconds, refresh_url }: Problem, headers: HeaderMap) {
    super(isErrorCode(code) ? code : 'internal', detail, { violations, retry_after_seconds, refresh_url });
    this.headers = headers;
  }
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

function decode<S extends z.ZodType>(schema: S, reply: Reply, { service }: Operation): z.output<S> {
  try {
    return schema.parse(JSON.parse(decoder.decode(reply.body)));
  } catch (cause) {
    throw new ApiError('bad_reply', `The ${service} service sent a reply that breaks the contract.`, {}, { cause });
  }
}

export function decodeOutput<O extends z.ZodObject>(operation: Operation<z.ZodObject, O>, reply: Reply): z.output<O> {
  return decode(operation.output, reply, operation);
}

function transportError(cause: unknown, { service }: Operation): ApiError {
  if (cause instanceof TimeoutError) {
    return new ApiError('deadline_exceeded', `The ${service} service did not answer in time.`, {}, { cause });
  }
  const what = isNoResponders(cause) ? `The ${service} service` : 'The bus';
  return new ApiError('unavailable', `${what} is not available.`, { retry_after_seconds: 1 }, { cause });
}

/** Calls operations over NATS. Every failure is an `ApiError`. */
export class BusClient {
  readonly #nats: NatsConnection;
  readonly #pending: PendingRequests;
  #connected = true;

  constructor(nats: NatsConnection) {
    this.#nats = nats;
    this.#pending = new PendingRequests(nats);
    void this.#watchConnection();
  }

  get connected(): boolean {
    return this.#connected && !this.#nats.isClosed();
  }

  get maxBodyBytes(): number {
    return (this.#nats.info?.max_payload ?? 1024 ** 2) - HEADER_ROOM_BYTES;
  }

  async call<I extends z.ZodObject, O extends z.ZodObject>(
    operation: Operation<I, O>,
    input: z.input<I>,
    options?: CallOptions,
  ): Promise<z.output<O>> {
    const reply = await this.send(operation, encoder.encode(JSON.stringify(input)), options);
    return decodeOutput(operation, reply);
  }

  /** Every page of a list, in turn. */
  async *pages<I extends z.ZodObject, Item extends z.ZodObject>(
    operation: Operation<I, PageSchema<Item>>,
    input: z.input<I>,
    options?: CallOptions,
  ): AsyncGenerator<z.output<Item>[]> {
    let page_token = '';
    do {
      const page = await this.call(operation, { page_size: MAX_PAGE_SIZE, ...input, page_token }, options);
      yield page.items;
      page_token = page.next_page_token;
    } while (page_token);
  }

  /** Sends bytes and returns bytes, for projections that need not look inside. */
  send(operation: Operation, body: Uint8Array, options: CallOptions = {}): Promise<Reply> {
    return this.#request(operation, operation.subject, body, options);
  }

  /** Rejects at once if the subscription is refused. */
  async subscribe<I extends z.ZodObject, O extends z.ZodObject>(
    operation: Operation<I, O>,
    input: z.input<I>,
    options?: CallOptions,
  ): Promise<Subscription<z.output<O>>> {
    const first = await this.send(operation, encoder.encode(JSON.stringify(input)), options);
    const next = header(first.headers, 'next');
    if (!next) throw new ApiError('bad_reply', `The ${operation.service} service did not open a subscription.`);
    let cancelled = false;
    const cancel = (): void => {
      if (!cancelled && this.connected)
        this.#nats.publish(next, '', { headers: writeHeaders({ [busHeaders.cancel]: '1' }) });
      cancelled = true;
    };
    const more = (): Promise<Reply> =>
      this.#request(operation, next, new Uint8Array(), { timeoutMs: LIVE_HEARTBEAT_MS + DEFAULT_TIMEOUT_MS });

    async function* batches(): AsyncGenerator<LiveEvent<z.output<O>>[]> {
      try {
        for (let reply = first; !cancelled; reply = await more()) {
          // The service types each event by the same contract.
          yield decode(LiveReply, reply, operation).events as LiveEvent<z.output<O>>[];
          if (cancelled) return;
        }
      } finally {
        cancel();
      }
    }
    return { headers: first.headers, batches: batches(), cancel };
  }

  async #request(operation: Operation, subject: string, body: Uint8Array, options: CallOptions): Promise<Reply> {
    if (!this.connected) throw transportError(undefined, operation);
    if (body.length > this.maxBodyBytes) {
      throw new ApiError('too_large', `The request has ${body.length} bytes, and the limit is ${this.maxBodyBytes}.`);
    }
    const headers = writeHeaders({
      [busHeaders.authorization]: options.token && `Bearer ${options.token}`,
      ...options.headers,
    });
    const request = this.#nats.request(subject, body, { headers, timeout: options.timeoutMs ?? DEFAULT_TIMEOUT_MS });
    const message = await this.#pending
      .guard(operation.service, request)
      .catch((cause: unknown) => Promise.reject(transportError(cause, operation)));
    const reply = { body: message.data, headers: readHeaders(message.headers) };
    if (header(reply.headers, 'errorCode')) throw new RemoteError(decode(Problem, reply, operation), reply.headers);
    return reply;
  }

  async #watchConnection(): Promise<void> {
    for await (const { type } of this.#nats.status()) {
      if (type === 'reconnect') this.#connected = true;
      if (type !== 'disconnect') continue;
      this.#connected = false;
      this.#pending.failAll(new Error('The connection was lost.'));
    }
  }
}
