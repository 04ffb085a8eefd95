import type { Stream } from '@fleetglass/contracts';
import { epochOf, type Mesh } from './mesh.ts';
import { consumerName } from './reader.ts';

/**
 * Makes the function that drops what every declared reader has committed. While a reader's consumer is missing, nothing
 * is dropped: interest retention would drop it all in that case.
 */
export function streamTrimmer(mesh: Mesh, stream: Stream<unknown>): () => Promise<void> {
  const names = stream.readers.flatMap((service) =>
    Array.from({ length: stream.partitions }, (_, partition) => consumerName(service, stream, partition)),
  );
  // Consumers count new messages a moment after the stream has them, so an idle one vouches only for the last round's end.
  let previous = { epoch: '', lastSequence: 0 };

  return async () => {
    const info = await mesh.ensure(stream);
    const settled = previous.epoch === epochOf(info) ? previous.lastSequence : 0;
    previous = { epoch: epochOf(info), lastSequence: info.state.last_seq };
    if (info.state.messages <= stream.keepMessages) return;

    const doneUpTo = new Map<string, number>();
    for await (const { name, num_pending, num_ack_pending, ack_floor } of mesh.manager.consumers.list(stream.name)) {
      doneUpTo.set(name, num_pending + num_ack_pending === 0 ? settled : ack_floor.stream_seq);
    }
    const upTo = Math.min(settled - stream.keepMessages, ...names.map((name) => doneUpTo.get(name) ?? 0));
    if (upTo > 0 && upTo >= info.state.first_seq) await mesh.manager.streams.purge(stream.name, { seq: upTo + 1 });
  };
}
