import { type LatestValue, pageSize, telemetryOperations } from '@fleetglass/contracts';
import { callerless, type Handler, type ServiceContext } from '@fleetglass/runtime';
import { BUCKETS_PER_LANE } from '../history/staging.ts';
import { latestInBucket } from './store.ts';

/** Covers all that this service has committed, and so all that may have left the stream. */
export function snapshotHandler({ unscoped }: ServiceContext): Handler {
  return callerless(telemetryOperations.snapshot, async (input, { pageTokens }) => {
    const firstBucket = input.partition * BUCKETS_PER_LANE;
    let [bucket, afterId] = pageTokens.read<[number, number]>(input.page_token) ?? [firstBucket, 0];
    const size = pageSize(input);
    const items: LatestValue[] = [];
    while (bucket < firstBucket + BUCKETS_PER_LANE) {
      if (items.length === size) return { items, next_page_token: pageTokens.write([bucket, afterId]) };
      const found = await latestInBucket(unscoped.sql, bucket, afterId, size - items.length);
      items.push(...found.items);
      [bucket, afterId] = found.lastId === undefined ? [bucket + 1, 0] : [bucket, found.lastId];
    }
    return { items, next_page_token: '' };
  });
}
