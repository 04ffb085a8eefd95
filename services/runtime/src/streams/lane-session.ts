import { AckPolicy, JetStreamApiCodes, type JsMsg } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import type { Pool } from '../storage/database.ts';
import type { Outbox } from '../storage/outbox.ts';
import type { Cause, Transaction } from '../storage/transaction.ts';
import { Checkpoint } from './checkpoint.ts';
import { Follower } from './follower.ts';
import { hasApiCode, type Mesh } from './mesh.ts';
import { consumerName, type Lane, laneName, laneSubject, type Reader } from './reader.ts';

/** The stored position decides what is read again, so the server need never redeliver. */
const ACK_WAIT_MS = 7 * 86_400_000;

export interface LaneSetting {
  service: string;
  mesh: Mesh;
  pool: Pool;
  outbox: Outbox;
}

/** A lane from its claim to its first failure. */
export class LaneSession implements Lane {
  readonly partition: number;
  readonly missedMessages: boolean;
  readonly follower: Follower;
  /** The newest message that the processor has been given, or that was skipped. */
  delivered: JsMsg | undefined;
  /** Messages taken from the follower that the processor has not been given yet. */
  heldBack = 0;
  readonly #checkpoint: Checkpoint;
  readonly #outbox: Outbox;

  private constructor(
    partition: number,
    missedMessages: boolean,
    follower: Follower,
    checkpoint: Checkpoint,
    outbox: Outbox,
  ) {
    this.partition = partition;
    this.missedMessages = missedMessages;
    this.follower = follower;
    this.#checkpoint = checkpoint;
    this.#outbox = outbox;
  }

  static async open(
    { service, mesh, pool, outbox }: LaneSetting,
    { stream }: Reader,
    partition: number,
  ): Promise<LaneSession> {
    const [checkpoint, { state }] = await Checkpoint.claim(pool, laneName(stream, partition), () =>
      mesh.ensure(stream),
    );
    const name = consumerName(service, stream, partition);
    await mesh.manager.consumers.delete(stream.name, name).catch((error: unknown) => {
      if (!hasApiCode(error, JetStreamApiCodes.ConsumerNotFound)) throw error;
    });
    // The consumer is durable only so that its acknowledgements show how far the stream may be trimmed.
    const follower = await Follower.open(mesh, stream.name, checkpoint.sequence, stream.prefetch, {
      durable_name: name,
      filter_subject: laneSubject(stream, partition),
      ack_policy: AckPolicy.All,
      ack_wait: nanos(ACK_WAIT_MS),
      max_ack_pending: -1,
    });
    // In a partitioned stream the sequences in between may all have been another partition's.
    const trimmedPast = stream.partitions === 1 && state.first_seq > checkpoint.sequence + 1;
    return new LaneSession(partition, checkpoint.isFresh || trimmedPast, follower, checkpoint, outbox);
  }

  get committed(): number {
    return this.positionOf(this.#checkpoint.sequence);
  }

  get hasBacklog(): boolean {
    return this.heldBack > 0 || this.follower.hasBacklog;
  }

  positionOf(sequence: number): number {
    return this.#checkpoint.base + sequence;
  }

  async commit<T>(cause: Cause, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const { delivered } = this;
    const sequence = delivered?.seq ?? this.#checkpoint.sequence;
    const result = await this.#transact(sequence, cause, work);
    this.#checkpoint.sequence = sequence;
    delivered?.ack();
    return result;
  }

  write<T>(cause: Cause, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.#transact(this.#checkpoint.sequence, cause, work);
  }

  #transact<T>(sequence: number, cause: Cause, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.#outbox.transact(cause, async (transaction) => {
      await this.#checkpoint.store(transaction.sql, sequence);
      return work(transaction);
    });
  }
}
