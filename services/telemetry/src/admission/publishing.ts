import {
  type AdmittedSample,
  ApiError,
  type BatchHeader,
  encodeSampleBatch,
  MAX_BATCH_SAMPLES,
  partitionOf,
  sampleStream,
} from '@fleetglass/contracts';
import { busHeaders, type TraceHeaders, writeHeaders } from '@fleetglass/contracts/bus';
import type { ServiceContext } from '@fleetglass/runtime';

export const MAX_MESSAGE_BYTES = 900_000;
/** JetStream's codes for a stream at its limit, and for a server or an account that is out of room. */
const NO_ROOM_CODES: readonly unknown[] = [10077, 10023, 10002];

function encodeWithinLimit(header: BatchHeader, samples: readonly AdmittedSample[]): Uint8Array[] {
  const message = samples.length <= MAX_BATCH_SAMPLES && encodeSampleBatch(header, samples);
  if (message && message.length <= MAX_MESSAGE_BYTES) return [message];
  const half = samples.length >> 1;
  return [samples.slice(0, half), samples.slice(half)].flatMap((part) => encodeWithinLimit(header, part));
}

/** The messages of each partition, in timestamp order. The sort is stable, so the first received stays first. */
export function messagesOf(header: BatchHeader, samples: readonly AdmittedSample[]): Map<number, Uint8Array[]> {
  const sorted = samples.toSorted((left, right) => left.tsMs - right.tsMs);
  const partitions = Map.groupBy(sorted, ({ series }) => partitionOf(series.componentId));
  return new Map([...partitions].map(([partition, part]) => [partition, encodeWithinLimit(header, part)]));
}

/** Resolves once the stream has stored every sample. After a failure it may hold some of them. */
export async function publishSamples(
  jetStream: ServiceContext['jetStream'],
  header: BatchHeader,
  samples: readonly AdmittedSample[],
  trace: TraceHeaders,
): Promise<void> {
  const publishInOrder = async ([partition, messages]: [number, Uint8Array[]]): Promise<void> => {
    for (const message of messages) {
      const headers = writeHeaders({ [busHeaders.correlationId]: header.correlationId, ...trace });
      await jetStream.publish(`${sampleStream.prefix}.${partition}`, message, { headers });
    }
  };
  try {
    await Promise.all([...messagesOf(header, samples)].map(publishInOrder));
  } catch (cause) {
    if (!(cause instanceof Error && 'code' in cause && NO_ROOM_CODES.includes(cause.code))) throw cause;
    const detail = 'The sample stream is full, because a service that reads it is behind or down. Send these again.';
    throw new ApiError('overloaded', detail, { retry_after_seconds: 5 }, { cause });
  }
}
