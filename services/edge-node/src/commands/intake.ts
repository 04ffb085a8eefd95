import { CommandMessage } from '@fleetglass/contracts';
import type { Consumer, JsMsg } from '@nats-io/jetstream';
import type { Logger } from 'pino';
import { type Connection, jsonOf } from '../link/connection.ts';
import { Bell, pause } from '../timing/bell.ts';
import { persist } from '../timing/retry.ts';
import type { Journal } from './journal.ts';

const PULL_MESSAGES = 200;
/** Short, because the server may answer a pull whose connection has gone. */
const PULL_MS = 2000;
const MAX_OPEN_COMMANDS = 50_000;
const CHECK_EVERY_MS = 200;

/** Moves commands from the server's queue to the journal at once, so that none waits behind another device's. */
export class Intake {
  /**
   * False while the server may have sent a command that never arrived. It will send that one again, after later ones,
   * so nothing may start until then.
   */
  isComplete = false;
  readonly #journal: Journal;
  readonly #connection: Connection;
  readonly #onReady: () => void;
  readonly #log: Logger;
  readonly #doubt = new Bell();
  #deliveries = 0;
  #arrived: JsMsg[] = [];

  constructor(journal: Journal, connection: Connection, onReady: () => void, log: Logger) {
    this.#journal = journal;
    this.#connection = connection;
    this.#onReady = onReady;
    this.#log = log;
  }

  async run(): Promise<void> {
    const { signal, jetstream, credentials } = this.#connection;
    const { stream, consumer: name } = credentials.commands;
    const consumer = await persist('find the command queue', signal, this.#log, () =>
      jetstream.consumers.get(stream, name),
    );
    if (!consumer) return;
    const repeat = async (what: string, work: () => Promise<void>): Promise<void> => {
      while (!signal.aborted) await persist(what, signal, this.#log, work);
    };
    await Promise.all([
      repeat('take commands', () => this.#pull(consumer)),
      repeat('check the command queue', () => this.#confirm(consumer)),
    ]);
  }

  async #pull(consumer: Consumer): Promise<void> {
    if (this.isComplete && this.#journal.openCount >= MAX_OPEN_COMMANDS) return pause(PULL_MS, this.#connection.signal);
    for await (const message of await consumer.fetch({ max_messages: PULL_MESSAGES, expires: PULL_MS })) {
      if (message.info.deliverySequence !== this.#deliveries + 1) this.#suspectLoss();
      this.#deliveries = message.info.deliverySequence;
      // Those that arrive together share one sync.
      if (this.#arrived.push(message) === 1) setImmediate(() => this.#store());
    }
  }

  #store(): void {
    const messages = this.#arrived.splice(0);
    if (this.#connection.signal.aborted) return;
    try {
      const deliveries = messages.flatMap((message) => {
        const { data: command } = CommandMessage.safeParse(jsonOf(message.string()));
        if (!command) this.#log.warn({ sequence: message.seq }, 'skipping a message that is not a command');
        return command ? { sequence: message.seq, command } : [];
      });
      this.#journal.add(deliveries);
      for (const message of messages) message.ack();
      if (this.isComplete) this.#onReady();
    } catch (error) {
      this.#suspectLoss();
      this.#log.error({ reason: String(error) }, 'cannot write commands to the journal, so they stay in the queue');
    }
  }

  #suspectLoss(): void {
    this.isComplete = false;
    this.#doubt.ring();
  }

  async #confirm(consumer: Consumer): Promise<void> {
    const { signal } = this.#connection;
    if (this.isComplete) return this.#doubt.wait(signal);
    const { num_ack_pending, delivered } = await consumer.info();
    if (num_ack_pending > 0 || delivered.consumer_seq < this.#deliveries) {
      // The second case is an answer overtaken by a delivery, or a queue that has been made anew.
      if (num_ack_pending === 0) this.#deliveries = 0;
      return pause(CHECK_EVERY_MS, signal);
    }
    this.#deliveries = delivered.consumer_seq;
    this.isComplete = true;
    this.#onReady();
  }
}
