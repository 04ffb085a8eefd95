import type { Stream } from '@fleetglass/contracts';
import type { TraceHeaders } from '@fleetglass/contracts/bus';
import type { Cause, Transaction } from '../storage/transaction.ts';

export interface Delivery<Message> {
  message: Message;
  /** Rises with each message of the lane, also across restarts and when the stream is made anew. */
  position: number;
  /** Continues the publisher's trace. */
  trace: TraceHeaders;
}

/** One partition of a stream, read by exactly one copy of the service at a time. */
export interface Lane {
  readonly partition: number;
  /** The last position that was committed. Reading resumes after it. */
  readonly committed: number;
  /** Whether more messages are waiting. */
  readonly hasBacklog: boolean;
  /** The lane is new, or messages have left the stream unread: a read model should load its owner's snapshot. */
  readonly missedMessages: boolean;
  /**
   * Runs the work, and in the same transaction marks everything delivered so far as done. That is what makes each
   * message count once. It fails if another copy has taken the lane. The work is run again after a deadlock.
   */
  commit<T>(cause: Cause, work: (transaction: Transaction) => Promise<T>): Promise<T>;
  /** The same, but leaves the position alone, for a processor that checkpoints less often than it writes. */
  write<T>(cause: Cause, work: (transaction: Transaction) => Promise<T>): Promise<T>;
}

/**
 * Works on one lane. Its methods never overlap. After any of them throws it is dropped, and a new one is opened at the
 * committed position, so its memory need never be repaired. A message that it throws on three times, for a reason
 * other than an outage, goes to the dead letters.
 */
export interface Processor<Message> {
  /** Gets whatever has arrived, in order. It may commit now or in a later call. */
  process(deliveries: Delivery<Message>[]): Promise<void>;
  /** Called after each `process`, and every 100 ms when nothing arrives. */
  tick?(): Promise<void>;
  /** The last chance to commit, at shutdown or before the lane goes to another copy. */
  flush?(): Promise<void>;
  /** Lets go of listeners. Always called. */
  close?(): void;
}

export interface Reader<Message = unknown> {
  stream: Stream<Message>;
  open(lane: Lane): Promise<Processor<Message>> | Processor<Message>;
}

/** A reader with no memory of its own: each batch is handled and committed in one transaction. */
export function transactionalReader<Message>(
  stream: Stream<Message>,
  operation: string,
  handle: (deliveries: Delivery<Message>[], transaction: Transaction) => Promise<void>,
): Reader<Message> {
  return {
    stream,
    open: (lane) => ({
      process: (deliveries) => lane.commit({ operation }, (transaction) => handle(deliveries, transaction)),
    }),
  };
}

export function consumerName(service: string, stream: Stream<unknown>, partition: number): string {
  return stream.partitions > 1 ? `${service}-${partition}` : service;
}

export function laneName(stream: Stream<unknown>, partition: number): string {
  return `${stream.name}/${partition}`;
}

export function laneSubject(stream: Stream<unknown>, partition: number): string {
  return `${stream.prefix}.${stream.partitions > 1 ? partition : '>'}`;
}
