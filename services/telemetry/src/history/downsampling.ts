import { EARLIEST_MS, LATEST_MS, partitionOf, sampleStream, viewFeedOperations } from '@fleetglass/contracts';
import { type Handler, onBehalf, type ServiceContext } from '@fleetglass/runtime';
import { Buckets } from './buckets.ts';
import { type Range, readStretch, type SeriesRead } from './reading.ts';

const AWAIT_LANE_MS = 5000;
const CHUNKS_PER_QUERY = 64;

/** The time of the first point that a walk of the range meets. */
async function firstTime(read: SeriesRead, range: Range): Promise<number | undefined> {
  const { points } = await readStretch(read, range, 1);
  return points.tsMs.at(range.descending ? -1 : 0);
}

export function downsampleHandler(context: ServiceContext): Handler {
  return onBehalf(context, viewFeedOperations.downsample, async (input, { store, tenantId }) => {
    const { owner_id, key, instance = '', from, to } = input;
    await context.awaitLane(sampleStream, partitionOf(owner_id), AWAIT_LANE_MS);
    const read = { store, permission: 'metric:read', tenantId, componentId: owner_id, key, instance };
    const asked = { fromMs: from ? Date.parse(from) : EARLIEST_MS, toMs: to ? Date.parse(to) : LATEST_MS };
    const [fromMs, toMs] = await Promise.all([
      from ? asked.fromMs : firstTime(read, { ...asked, descending: false }),
      to ? asked.toMs : firstTime(read, { ...asked, descending: true }),
    ]);
    if (fromMs === undefined || toMs === undefined) return { buckets: [] };

    const buckets = new Buckets(fromMs, toMs, input.points);
    for (let range: Range | undefined = { fromMs, toMs, descending: false }; range; ) {
      const { points, rest } = await readStretch(read, range, CHUNKS_PER_QUERY);
      buckets.add(points);
      range = rest;
    }
    return { buckets: buckets.list() };
  });
}
