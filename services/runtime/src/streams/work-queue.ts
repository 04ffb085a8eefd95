import type { StreamSpec } from '@fleetglass/contracts';
import { type HeaderValues, writeHeaders } from '@fleetglass/contracts/bus';
import type { NextMsgRequest, SeqMsgRequest, StoredMsg } from '@nats-io/jetstream';
import { epochOf, type Mesh } from './mesh.ts';

const ID_HEADER = 'Nats-Msg-Id';

export interface QueueMessage {
  id: string;
  body: string;
  /** The server drops the message by itself after this, rounded up to a second. */
  ttlMs: number;
  headers: HeaderValues;
}

/** The publisher's side of a work queue stream, which has one queue for each token. */
export class WorkQueue {
  readonly #mesh: Mesh;
  readonly #stream: StreamSpec;

  constructor(mesh: Mesh, stream: StreamSpec) {
    this.#mesh = mesh;
    this.#stream = stream;
  }

  /** Changes when the stream is made anew, and so has lost its messages. */
  async epoch(): Promise<string> {
    return epochOf(await this.#mesh.ensure(this.#stream));
  }

  /** Returns the message's sequence. Repeating an id adds nothing, and gives the first one's. */
  async put(token: string, { id, body, ttlMs, headers }: QueueMessage): Promise<number> {
    const options = { msgID: id, ttl: `${Math.max(1, Math.ceil(ttlMs / 1000))}s`, headers: writeHeaders(headers) };
    return (await this.#mesh.jetStream.publish(`${this.#stream.prefix}.${token}`, body, options)).seq;
  }

  /** The sequence of each message in one queue, by id. It takes a request for each. */
  async sequences(token: string): Promise<Map<string, number>> {
    const found = new Map<string, number>();
    for (let seq = 1; ; ) {
      const query: NextMsgRequest & SeqMsgRequest = { seq, next_by_subj: `${this.#stream.prefix}.${token}` };
      const message = await this.#get(query);
      if (!message) return found;
      found.set(message.header.get(ID_HEADER), message.seq);
      seq = message.seq + 1;
    }
  }

  /** Does nothing if the message has gone. The id is compared because a new stream uses the same sequences again. */
  async remove(id: string, seq: number): Promise<void> {
    const isThere = async (): Promise<boolean> => (await this.#get({ seq }))?.header.get(ID_HEADER) === id;
    if (!(await isThere())) return;
    await this.#mesh.manager.streams.deleteMessage(this.#stream.name, seq, false).catch(async (error: unknown) => {
      // Its consumer may have acknowledged it meanwhile.
      if (await isThere()) throw error;
    });
  }

  #get(query: SeqMsgRequest): Promise<StoredMsg | null> {
    return this.#mesh.manager.streams.getMessage(this.#stream.name, query);
  }
}
