import { ApiError, modelStream, type ReplicaKind, type Replicated } from '@fleetglass/contracts';
import { AckPolicy, type JsMsg } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import type { Logger } from '../observability/logger.ts';
import { Follower } from '../streams/follower.ts';
import { epochOf, type Mesh } from '../streams/mesh.ts';
import { Bell } from '../timing/bell.ts';
import { coalesce } from '../timing/coalesce.ts';
import { COMPLETE, parseModelSubject, TOMBSTONE_TTL_HOURS } from './model-messages.ts';
import { Replica } from './replica.ts';

const PREFETCH = 2000;
const CATCH_UP_TIMEOUT_MS = 3000;
const MAX_ABSENCE_MS = (TOMBSTONE_TTL_HOURS / 2) * 3_600_000;

/**
 * A process's replicas of other services' data. They follow one compacted stream, which holds the newest state of each
 * entry and so is its own snapshot: a replica can be built while its owner is down.
 */
export class Model {
  readonly #mesh: Mesh;
  readonly #log: Logger;
  readonly #kinds = new Map<string, { kind: ReplicaKind; replica: Replica<Replicated> }>();
  /** For each kind that is complete on the stream, the database that it came from. */
  readonly #sources = new Map<string, string>();
  readonly #progress = new Bell();
  /** During a full load: entries held from before that the stream has not confirmed yet. */
  #unconfirmed: Set<Replicated> | undefined;
  #epoch = '';
  #applied = 0;
  #followedAtMs = 0;

  constructor(mesh: Mesh, kinds: readonly ReplicaKind[], log: Logger) {
    this.#mesh = mesh;
    this.#log = log;
    for (const kind of kinds) this.#kinds.set(kind.name, { kind, replica: new Replica() });
  }

  of<Entry extends Replicated>(kind: ReplicaKind<Entry>): Replica<Entry> {
    const held = this.#kinds.get(kind.name);
    if (!held) throw new Error(`No service in this process declares a replica of ${kind.name}.`);
    // Only entries parsed by this kind's schema are put in it.
    return held.replica as unknown as Replica<Entry>;
  }

  /** The owners that have not yet put all their entries on the stream. */
  get missingOwners(): string[] {
    const missing = [...this.#kinds.values()].filter(({ kind }) => !this.#sources.has(kind.name));
    return [...new Set(missing.map(({ kind }) => kind.owner))];
  }

  sourceOf(kind: ReplicaKind): string | undefined {
    return this.#sources.get(kind.name);
  }

  /** Resolves once every change that had been published when it was called has been applied. */
  readonly catchUp: () => Promise<void> = coalesce(async () => {
    const deadlineMs = Date.now() + CATCH_UP_TIMEOUT_MS;
    const info = await this.#mesh.ensure(modelStream);
    while (this.#epoch !== epochOf(info) || this.#applied < info.state.last_seq || this.#unconfirmed) {
      if (Date.now() >= deadlineMs) {
        const awaited = this.missingOwners.map((owner) => `the ${owner} service`).join(' and ') || 'the bus';
        throw new ApiError('unavailable', `Still waiting for data from ${awaited}.`, { retry_after_seconds: 1 });
      }
      await this.#progress.wait(deadlineMs - Date.now());
    }
  });

  /** Follows the stream until it fails or the signal aborts. Calling it again carries on where it stopped. */
  async follow(signal: AbortSignal): Promise<void> {
    const info = await this.#mesh.ensure(modelStream);
    const isBroken = epochOf(info) !== this.#epoch || info.state.last_seq < this.#applied;
    if (isBroken || Date.now() - this.#followedAtMs > MAX_ABSENCE_MS) this.#startOver(epochOf(info));
    const follower = await Follower.open(this.#mesh, modelStream.name, this.#applied, PREFETCH, {
      name: `model-${crypto.randomUUID()}`,
      ack_policy: AckPolicy.None,
      inactive_threshold: nanos(30_000),
      mem_storage: true,
      num_replicas: 1,
    });
    try {
      while (!signal.aborted) {
        if (!follower.hasBacklog) this.#settle(info.state.last_seq);
        this.#progress.ring();
        for (const message of await follower.take(1000, signal)) {
          this.#apply(message);
          if (this.#epoch === '') return;
        }
      }
    } finally {
      follower.close();
    }
  }

  #startOver(epoch: string): void {
    this.#epoch = epoch;
    this.#applied = 0;
    this.#sources.clear();
    this.#unconfirmed = new Set([...this.#kinds.values()].flatMap(({ replica }) => [...replica.values()]));
  }

  #settle(endAtStart: number): void {
    this.#followedAtMs = Date.now();
    // The stream's last message may be a deletion that has expired, and so will never arrive.
    this.#applied = Math.max(this.#applied, endAtStart);
    if (!this.#unconfirmed || this.missingOwners.length > 0) return;
    for (const { replica } of this.#kinds.values()) {
      for (const entry of [...replica.values()]) if (this.#unconfirmed.has(entry)) replica.apply(entry.id, undefined);
    }
    this.#unconfirmed = undefined;
  }

  #apply(message: JsMsg): void {
    const { kind, id } = parseModelSubject(message.subject);
    this.#applied = message.seq;
    if (id === COMPLETE) {
      // The owner has another database now, and has dropped its old entries without a deletion for each.
      if ((this.#sources.get(kind) ?? message.string()) !== message.string()) this.#epoch = '';
      this.#sources.set(kind, message.string());
      return;
    }
    const held = this.#kinds.get(kind);
    try {
      held?.replica.apply(id, message.data.length > 0 ? held.kind.schema.parse(message.json()) : undefined);
    } catch (error) {
      this.#log.error({ err: error, subject: message.subject }, 'replica entry was skipped');
    }
  }
}
