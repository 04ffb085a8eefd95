import { ApiError, accessReplicas, type Operation } from '@fleetglass/contracts';
import {
  busHeaders,
  header,
  LIVE_HEARTBEAT_MS,
  LIVE_IDLE_MS,
  LIVE_PREFIX,
  type LiveEvent,
  readHeaders,
} from '@fleetglass/contracts/bus';
import type { Msg, NatsConnection, Subscription } from '@nats-io/transport-node';
import type { Logger } from '../observability/logger.ts';
import type { Model } from '../replicas/model.ts';
import { asApiError } from '../storage/failures.ts';
import { Bell } from '../timing/bell.ts';
import type { Call, Feed } from './handler.ts';
import { type Answer, hasInbox, problemAnswer, respond } from './replies.ts';

const MAX_SUBSCRIPTIONS = 10_000;

export interface LiveRequest {
  operation: Operation;
  correlationId: string;
  /** The call as it stood when the request was let in. */
  call: Call;
  /** Authenticates and authorizes the same request afresh. */
  admit(): Promise<Call>;
  open(wake: () => void): Promise<Feed<unknown>> | Feed<unknown>;
}

interface LiveRead extends Omit<LiveRequest, 'call' | 'open'> {
  feed: Feed<unknown>;
  bell: Bell;
  inbox: Subscription;
  idle: NodeJS.Timeout;
  isBusy: boolean;
  /** Why it has ended. */
  end?: ApiError;
}

/** The subscriptions that one copy of a service is serving. */
export class LiveReads {
  readonly #nats: NatsConnection;
  readonly #log: Logger;
  readonly #reads = new Set<LiveRead>();
  readonly #stopListening: (() => void)[];

  constructor(nats: NatsConnection, model: Model, log: Logger) {
    this.#nats = nats;
    this.#log = log;
    let scheduled = false;
    const wakeAll = (): void => {
      if (scheduled || this.#reads.size === 0) return;
      scheduled = true;
      setImmediate(() => {
        scheduled = false;
        for (const read of this.#reads) read.bell.ring();
      });
    };
    this.#stopListening = accessReplicas.map((kind) => model.of(kind).onChange(wakeAll));
  }

  /** Gives the first events. The subject for more is unguessable, and is all that a later request needs. */
  async open({ call, open, ...request }: LiveRequest): Promise<Answer> {
    if (this.#reads.size >= MAX_SUBSCRIPTIONS)
      throw new ApiError('overloaded', 'Too many live reads are open.', { retry_after_seconds: 5 });
    const bell = new Bell();
    const feed = await open(bell.ring);
    const inbox = this.#nats.subscribe(`${LIVE_PREFIX}.${crypto.randomUUID()}`, {
      callback: (error, message) => void (error || this.#onRequest(read, message)),
    });
    const idle = setTimeout(
      () => this.#close(read, new ApiError('unavailable', 'The subscriber stopped asking.')),
      LIVE_IDLE_MS,
    );
    const read: LiveRead = { ...request, feed, bell, inbox, idle, isBusy: false };
    this.#reads.add(read);
    try {
      return this.#answer(read, await feed.read(call));
    } catch (error) {
      this.#close(read, asApiError(error));
      throw error;
    }
  }

  stop(): void {
    for (const stop of this.#stopListening) stop();
    const reason = new ApiError('unavailable', 'The service is shutting down. Subscribe again.', {
      retry_after_seconds: 1,
    });
    for (const read of this.#reads) this.#close(read, reason);
  }

  async #onRequest(read: LiveRead, message: Msg): Promise<void> {
    if (header(readHeaders(message.headers), 'cancel'))
      return this.#close(read, new ApiError('unavailable', 'The subscription was cancelled.'));
    if (!hasInbox(message)) return;
    const answer = await this.#next(read).catch((cause: unknown) => {
      const error = asApiError(cause);
      if (error.code === 'internal')
        this.#log.error({ err: cause, correlation_id: read.correlationId }, 'live read failed');
      this.#close(read, error);
      return problemAnswer(error, read.operation, read.correlationId);
    });
    try {
      respond(message, answer, { [busHeaders.correlationId]: read.correlationId });
    } catch (error) {
      this.#close(read, asApiError(error));
    }
  }

  async #next(read: LiveRead): Promise<Answer> {
    if (read.isBusy) throw new ApiError('conflict', 'A subscription takes one request for more at a time.');
    read.isBusy = true;
    read.idle.refresh();
    const deadlineMs = Date.now() + LIVE_HEARTBEAT_MS;
    let events: LiveEvent[] = [];
    while (!read.end) {
      events = await read.feed.read(await read.admit());
      if (events.length > 0 || Date.now() >= deadlineMs) break;
      await read.bell.wait(deadlineMs - Date.now());
    }
    if (read.end) throw read.end;
    read.isBusy = false;
    read.idle.refresh();
    return this.#answer(read, events);
  }

  #answer({ operation, inbox }: LiveRead, events: LiveEvent[]): Answer {
    const checked = events.map((event) => ({ ...event, data: operation.output.parse(event.data) }));
    return { body: JSON.stringify({ events: checked }), headers: { [busHeaders.next]: inbox.getSubject() } };
  }

  #close(read: LiveRead, reason: ApiError): void {
    if (!this.#reads.delete(read)) return;
    read.end = reason;
    clearTimeout(read.idle);
    read.inbox.unsubscribe();
    read.feed.close();
    read.bell.ring();
  }
}
