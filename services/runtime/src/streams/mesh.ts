import { setMaxListeners } from 'node:events';
import { type StreamSpec, streams } from '@fleetglass/contracts';
import { BusClient } from '@fleetglass/contracts/bus';
import {
  DiscardPolicy,
  JetStreamApiCodes,
  JetStreamApiError,
  type JetStreamClient,
  type JetStreamManager,
  jetstreamManager,
  RetentionPolicy,
  StorageType,
  type StreamInfo,
} from '@nats-io/jetstream';
import { type NatsConnection, nanos } from '@nats-io/transport-node';

const STREAM_NAME_IN_USE = 10058;

export function hasApiCode(error: unknown, code: number): boolean {
  return error instanceof JetStreamApiError && error.code === code;
}

/** Tells a stream from an earlier one of the same name, whose sequences mean nothing in this one. */
export function epochOf(info: StreamInfo): string {
  return info.config.metadata?.epoch ?? info.created;
}

/** One process's connection to NATS. */
export class Mesh {
  readonly nats: NatsConnection;
  readonly bus: BusClient;
  readonly manager: JetStreamManager;
  readonly jetStream: JetStreamClient;
  readonly #streamReplicas: number;
  #link = new AbortController();

  private constructor(nats: NatsConnection, manager: JetStreamManager, streamReplicas: number) {
    this.nats = nats;
    this.bus = new BusClient(nats);
    this.manager = manager;
    this.jetStream = manager.jetstream();
    this.#streamReplicas = streamReplicas;
    void this.#watchLink();
  }

  /** Creates every stream that is missing, so that nothing is published into the void. */
  static async open(nats: NatsConnection, streamReplicas: number): Promise<Mesh> {
    const mesh = new Mesh(nats, await jetstreamManager(nats), streamReplicas);
    await Promise.all(streams.map((stream) => mesh.ensure(stream)));
    return mesh;
  }

  /** Aborts when the present connection is lost, and with it whatever was in flight. */
  get link(): AbortSignal {
    return this.#link.signal;
  }

  /** The stream's state, after creating the stream if it is missing. An operator's later edits to it are left alone. */
  async ensure(stream: StreamSpec): Promise<StreamInfo> {
    if (!this.bus.connected) throw Object.assign(new Error('The bus is not connected.'), { code: 'CONNECTION_CLOSED' });
    try {
      return await this.manager.streams.info(stream.name);
    } catch (error) {
      if (!hasApiCode(error, JetStreamApiCodes.StreamNotFound)) throw error;
    }
    try {
      return await this.manager.streams.add({
        name: stream.name,
        description: stream.description,
        subjects: [`${stream.prefix}.>`],
        storage: StorageType.File,
        discard: DiscardPolicy.New,
        max_bytes: stream.maxBytes,
        num_replicas: this.#streamReplicas,
        metadata: { epoch: crypto.randomUUID() },
        ...(stream.compacted && { max_msgs_per_subject: 1, allow_msg_ttl: true }),
        ...(stream.workQueue && {
          retention: RetentionPolicy.Workqueue,
          allow_msg_ttl: true,
          duplicate_window: nanos(stream.workQueue.remembersIdsMs),
        }),
        ...(stream.maxMessageBytes && { max_msg_size: stream.maxMessageBytes }),
      });
    } catch (error) {
      if (!hasApiCode(error, STREAM_NAME_IN_USE)) throw error;
      return this.manager.streams.info(stream.name);
    }
  }

  async #watchLink(): Promise<void> {
    setMaxListeners(0, this.link);
    for await (const { type } of this.nats.status()) {
      if (type === 'disconnect') this.#link.abort();
      if (type !== 'reconnect') continue;
      this.#link = new AbortController();
      setMaxListeners(0, this.link);
    }
  }
}
