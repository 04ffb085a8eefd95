import { EARLIEST_MS, LATEST_MS, partitionOf, sampleStream, viewFeedOperations } from '@fleetglass/contracts';
import { type Handler, onBehalf, type ServiceContext } from '@fleetglass/runtime';
import { Buckets } from './buckets.ts';
import { readStretch, type SeriesRead, type Stretch } from './reading.ts';

const AWAIT_LANE_MS = 5000;
const CHUNKS_PER_QUERY = 64;

/** The time of the last point, given the first stretch of a walk. */
async function lastTime(read: SeriesRead, { points, rest }: Stretch): Promise<number | undefined> {
  const later = rest && (await readStretch(read, { ...rest, descending: true }, 1));
  return later?.points.tsMs.at(-1) ?? points.tsMs.at(-1);
}

export function downsampleHandler(context: ServiceContext): Handler {
  return onBehalf(context, viewFeedOperations.downsample, async (input, { store, tenantId }) => {
    const { owner_id, key, instance = '', from, to } = input;
    await context.awaitLane(sampleStream, partitionOf(owner_id), AWAIT_LANE_MS);
    const read = { store, permission: 'metric:read', tenantId, componentId: owner_id, key, instance };
    const asked = { fromMs: from ? Date.parse(from) : EARLIEST_MS, toMs: to ? Date.parse(to) : LATEST_MS };
    let stretch = await readStretch(read, { ...asked, descending: false }, CHUNKS_PER_QUERY);
    const fromMs = from ? asked.fromMs : stretch.points.tsMs[0];
    const toMs = to ? asked.toMs : await lastTime(read, stretch);
    if (fromMs === undefined || toMs === undefined) return { buckets: [] };

    const buckets = new Buckets(fromMs, toMs, input.points);
    buckets.add(stretch.points);
    while (stretch.rest) {
      stretch = await readStretch(read, stretch.rest, CHUNKS_PER_QUERY);
      buckets.add(stretch.points);
    }
    return { buckets: buckets.list() };
  });
}
