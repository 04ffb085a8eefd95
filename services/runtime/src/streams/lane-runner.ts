import { deadLetterStream } from '@fleetglass/contracts';
import { readHeaders, startSpan } from '@fleetglass/contracts/bus';
import type { JsMsg } from '@nats-io/jetstream';
import { type Span, SpanKind } from '@opentelemetry/api';
import type { Logger } from '../observability/logger.ts';
import { isTransient } from '../storage/failures.ts';
import { pause } from '../timing/bell.ts';
import { sendDeadLetter } from './dead-letters.ts';
import { LaneSession, type LaneSetting } from './lane-session.ts';
import { type Delivery, laneName, type Processor, type Reader } from './reader.ts';

const TICK_MS = 100;
const MAX_ATTEMPTS = 3;
const MAX_RESTART_DELAY_MS = 1000;

/** Keeps one lane going: reopens it after a failure, and isolates a message that causes one. */
export class LaneRunner {
  readonly name: string;
  isReading = false;
  readonly #setting: LaneSetting;
  readonly #reader: Reader;
  readonly #partition: number;
  readonly #log: Logger;
  /** After a failure, messages up to this position go one at a time, to find the one at fault. */
  #suspectUpTo = 0;
  readonly #failures = new Map<number, { count: number; error: unknown }>();

  constructor(setting: LaneSetting, reader: Reader, partition: number, log: Logger) {
    this.name = laneName(reader.stream, partition);
    this.#setting = setting;
    this.#reader = reader;
    this.#partition = partition;
    this.#log = log.child({ lane: this.name });
  }

  async run(signal: AbortSignal): Promise<void> {
    let lastFailure = '';
    for (let delayMs = 0; !signal.aborted; await pause(delayMs, signal)) {
      const startedMs = Date.now();
      try {
        await this.#read(signal);
      } catch (error) {
        if (Date.now() - startedMs > 10 * MAX_RESTART_DELAY_MS) [delayMs, lastFailure] = [0, ''];
        if (String(error) !== lastFailure && !signal.aborted) {
          this.#log[isTransient(error) ? 'warn' : 'error']({ err: error }, 'lane restarts from its checkpoint');
        }
        lastFailure = String(error);
        delayMs = Math.min(delayMs + 50, MAX_RESTART_DELAY_MS);
      }
    }
  }

  async #read(signal: AbortSignal): Promise<void> {
    const lane = await LaneSession.open(this.#setting, this.#reader, this.#partition);
    let processor: Processor<unknown> | undefined;
    try {
      processor = await this.#reader.open(lane);
      this.isReading = true;
      while (!signal.aborted) {
        const messages = await lane.follower.take(TICK_MS, signal);
        while (messages.length > 0) {
          const isSuspect = lane.positionOf(messages[0]?.seq ?? 0) <= this.#suspectUpTo;
          const batch = messages.splice(0, isSuspect ? 1 : messages.length);
          lane.heldBack = messages.length;
          await this.#process(lane, processor, batch, isSuspect);
        }
        await processor.tick?.();
        for (const position of this.#failures.keys()) if (position <= lane.committed) this.#failures.delete(position);
      }
      await processor.flush?.();
    } catch (error) {
      if (!isTransient(error))
        this.#suspectUpTo = Math.max(this.#suspectUpTo, lane.positionOf(lane.delivered?.seq ?? 0));
      throw error;
    } finally {
      this.isReading = false;
      lane.follower.close();
      processor?.close?.();
    }
  }

  async #process(lane: LaneSession, processor: Processor<unknown>, batch: JsMsg[], isSuspect: boolean): Promise<void> {
    const deliveries: Delivery<unknown>[] = [];
    const spans: Span[] = [];
    for (const raw of batch) {
      const position = lane.positionOf(raw.seq);
      const message = await this.#decode(raw, position);
      if (message === undefined) continue;
      const name = `${this.#setting.service} reads ${this.#reader.stream.name}`;
      const { span, headers } = startSpan(name, SpanKind.CONSUMER, readHeaders(raw.headers));
      spans.push(span);
      deliveries.push({ message, position, trace: headers });
    }
    lane.delivered = batch.at(-1);
    try {
      await processor.process(deliveries);
      // A processor that puts off its writes would otherwise fail later, on an innocent message.
      if (isSuspect) await processor.flush?.();
    } catch (error) {
      const position = deliveries[0]?.position;
      if (isSuspect && position !== undefined && !isTransient(error)) {
        this.#failures.set(position, { count: (this.#failures.get(position)?.count ?? 0) + 1, error });
      }
      throw error;
    } finally {
      for (const span of spans) span.end();
    }
  }

  /** Undefined for a message that has gone to the dead letters instead. */
  async #decode(raw: JsMsg, position: number): Promise<unknown> {
    let message: unknown;
    try {
      message = this.#reader.stream.decode(raw.data, raw.subject, raw.time.getTime());
      const failure = this.#failures.get(position);
      if (failure && failure.count >= MAX_ATTEMPTS) throw failure.error;
      return message;
    } catch (error) {
      this.#log.error({ err: error, sequence: raw.seq }, 'message goes to the dead letters');
      const { mesh, service } = this.#setting;
      if (this.#reader.stream.name !== deadLetterStream.name) await sendDeadLetter(mesh, service, raw, message, error);
      return undefined;
    }
  }
}
