import { modelStream, type Replicated } from '@fleetglass/contracts';
import type { JetStreamClient } from '@nats-io/jetstream';

/** How long the stream remembers a deletion. A reader that was away for a good part of this loads everything again. */
export const TOMBSTONE_TTL_HOURS = 7 * 24;

/** The id under which an owner says that all its entries of a kind are on the stream. The body names its database. */
export const COMPLETE = 'complete';

export function modelSubject(kind: string, id: string): string {
  return `${modelStream.prefix}.${kind}.${id}`;
}

export function parseModelSubject(subject: string): { kind: string; id: string } {
  const [kind = '', id = ''] = subject.slice(modelStream.prefix.length + 1).split('.');
  return { kind, id };
}

/** An empty body is a deletion. */
export function publishEntry(
  jetStream: JetStreamClient,
  kind: string,
  id: string,
  entry: Replicated | null,
): Promise<unknown> {
  return entry
    ? jetStream.publish(modelSubject(kind, id), JSON.stringify(entry))
    : jetStream.publish(modelSubject(kind, id), '', { ttl: `${TOMBSTONE_TTL_HOURS}h` });
}
