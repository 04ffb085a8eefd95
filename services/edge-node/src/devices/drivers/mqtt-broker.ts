import { setTimeout as sleep } from 'node:timers/promises';
import type { Call, Collected } from '../driver.ts';
import { Inbox, type Message, matchesFilter } from './mqtt-inbox.ts';
import { type BrokerAddress, Link } from './mqtt-link.ts';

/** Retained messages follow the confirmation of a subscription, with nothing to mark their end. */
const RETAINED_WAIT_MS = 200;
/** A subscription that has missed this many polls belongs to a task that is gone. */
const IDLE_POLLS = 3;

/** What all components with one broker and the same credentials share. It connects when it is used. */
export class Broker {
  readonly #address: BrokerAddress;
  readonly #onUnused: () => void;
  readonly #pollers = new Map<string, { inbox: Inbox; idle: NodeJS.Timeout }>();
  readonly #byFilter = new Map<string, Set<Inbox>>();
  readonly #wildcards = new Set<string>();
  #link: Link | undefined;
  #publishing = 0;

  constructor(address: BrokerAddress, onUnused: () => void) {
    this.#address = address;
    this.#onUnused = onUnused;
  }

  async collect(pollerId: string, filter: string, everyMs: number, { signal, timeoutMs }: Call): Promise<Collected> {
    const inbox = this.#inboxOf(`${pollerId} ${filter}`, filter, IDLE_POLLS * everyMs + timeoutMs);
    const link = this.#open();
    if (!inbox.isSubscribed) {
      await link.subscribe(filter, signal);
      inbox.isSubscribed = link === this.#link;
      await sleep(Math.min(RETAINED_WAIT_MS, timeoutMs / 4), undefined, { signal });
    }
    await link.connected(signal);
    return inbox.take();
  }

  async publish(topic: string, payload: string, retain: boolean, { signal }: Call): Promise<void> {
    this.#publishing++;
    try {
      await this.#open().publish(topic, payload, retain, signal);
    } finally {
      this.#publishing--;
      this.#closeIfUnused();
    }
  }

  close(): void {
    for (const { idle } of this.#pollers.values()) clearTimeout(idle);
    this.#link?.end();
  }

  #open(): Link {
    this.#link ??= new Link(
      this.#address,
      (message) => this.#deliver(message),
      () => {
        this.#link = undefined;
        for (const { inbox } of this.#pollers.values()) inbox.disconnected();
      },
    );
    return this.#link;
  }

  #deliver(message: Message): void {
    const filters = [...this.#wildcards].filter((filter) => matchesFilter(filter, message.topic));
    for (const filter of new Set([message.topic, ...filters])) {
      for (const inbox of this.#byFilter.get(filter) ?? []) inbox.add(message);
    }
  }

  #inboxOf(key: string, filter: string, idleMs: number): Inbox {
    const { inbox = new Inbox(filter), idle } = this.#pollers.get(key) ?? {};
    clearTimeout(idle);
    this.#pollers.set(key, { inbox, idle: setTimeout(() => this.#drop(key, inbox), idleMs) });
    this.#byFilter.set(filter, (this.#byFilter.get(filter) ?? new Set()).add(inbox));
    if (/[+#]/.test(filter)) this.#wildcards.add(filter);
    return inbox;
  }

  #drop(key: string, inbox: Inbox): void {
    const { filter } = inbox;
    this.#pollers.delete(key);
    this.#byFilter.get(filter)?.delete(inbox);
    if (this.#byFilter.get(filter)?.size) return;
    this.#byFilter.delete(filter);
    this.#wildcards.delete(filter);
    this.#link?.unsubscribe(filter);
    this.#closeIfUnused();
  }

  #closeIfUnused(): void {
    if (this.#pollers.size > 0 || this.#publishing > 0) return;
    this.close();
    this.#onUnused();
  }
}
