import { ApiError } from '@fleetglass/contracts';
import { type ConsumerConfig, type ConsumerMessages, DeliverPolicy, type JsMsg } from '@nats-io/jetstream';
import { Bell } from '../timing/bell.ts';
import type { Mesh } from './mesh.ts';

const HEARTBEAT_MS = 2000;
const FATAL_NOTICES = new Set([
  'consumer_deleted',
  'consumer_not_found',
  'stream_not_found',
  'heartbeats_missed',
  'no_responders',
]);

/**
 * Reads a stream from a given sequence through a consumer made for the purpose. It never repairs anything: on a gap, a
 * lost connection or a deleted consumer it fails, and its owner starts another from its own position.
 */
export class Follower {
  readonly #messages: ConsumerMessages;
  readonly #link: AbortSignal;
  readonly #prefetch: number;
  readonly #arrived = new Bell();
  readonly #taken = new Bell();
  #queue: JsMsg[] = [];
  #waitingOnServer: number;
  #failure: Error | undefined;

  private constructor(messages: ConsumerMessages, link: AbortSignal, prefetch: number, waitingOnServer: number) {
    this.#messages = messages;
    this.#link = link;
    this.#prefetch = prefetch;
    this.#waitingOnServer = waitingOnServer;
    link.addEventListener('abort', this.#onLinkLost);
    if (link.aborted) this.#onLinkLost();
    this.#pump().catch((error: unknown) => this.#fail(String(error)));
    void this.#watch();
  }

  static async open(
    mesh: Mesh,
    stream: string,
    afterSequence: number,
    prefetch: number,
    config: Partial<ConsumerConfig>,
  ): Promise<Follower> {
    const { link } = mesh;
    const info = await mesh.manager.consumers.add(stream, {
      ...config,
      deliver_policy: DeliverPolicy.StartSequence,
      opt_start_seq: afterSequence + 1,
    });
    const consumer = mesh.jetStream.consumers.getConsumerFromInfo(info);
    const messages = await consumer.consume({
      max_messages: prefetch,
      idle_heartbeat: HEARTBEAT_MS,
      abort_on_missing_resource: true,
    });
    return new Follower(messages, link, prefetch, info.num_pending);
  }

  /** Whether messages are known to be waiting, here or on the server. */
  get hasBacklog(): boolean {
    return this.#queue.length > 0 || this.#waitingOnServer > 0;
  }

  /** Whatever has arrived, in order, after waiting up to `timeoutMs` for anything to. */
  async take(timeoutMs: number, signal: AbortSignal): Promise<JsMsg[]> {
    if (this.#queue.length === 0 && !this.#failure) await this.#arrived.wait(timeoutMs, signal);
    if (this.#failure) throw this.#failure;
    const batch = this.#queue;
    this.#queue = [];
    this.#taken.ring();
    return batch;
  }

  close(): void {
    this.#fail('it was closed');
  }

  readonly #onLinkLost = (): void => this.#fail('the connection was lost');

  #fail(reason: string): void {
    this.#failure ??= new ApiError('unavailable', `Reading the stream stopped: ${reason}.`);
    this.#link.removeEventListener('abort', this.#onLinkLost);
    this.#messages.stop();
    this.#arrived.ring();
    this.#taken.ring();
  }

  async #pump(): Promise<void> {
    let delivered = 0;
    for await (const message of this.#messages) {
      if (this.#failure) return;
      if (message.info.deliverySequence !== ++delivered) return this.#fail('a message went missing');
      this.#waitingOnServer = message.info.pending;
      if (!message.redelivered) this.#queue.push(message);
      this.#arrived.ring();
      // While this waits, the client asks the server for no more.
      while (this.#queue.length >= this.#prefetch && !this.#failure) await this.#taken.wait(HEARTBEAT_MS);
    }
    this.#fail('the consumer ended');
  }

  async #watch(): Promise<void> {
    for await (const notice of this.#messages.status()) {
      // With a full queue no request is open, so no heartbeat is due.
      if (notice.type === 'heartbeats_missed' && this.#queue.length >= this.#prefetch) continue;
      if (FATAL_NOTICES.has(notice.type)) this.#fail(notice.type.replaceAll('_', ' '));
      if (notice.type !== 'heartbeat') continue;
      if (notice.lastConsumerSequence > this.#messages.getReceived()) this.#fail('a message went missing');
      // A heartbeat means that the server has nothing to send, whatever it counted earlier.
      else if (this.#messages.getPending() === 0) this.#waitingOnServer = 0;
    }
  }
}
