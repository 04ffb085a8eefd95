import { ApiError, enforcementOperations, partitionOf, sampleStream, telemetryStream } from '@fleetglass/contracts';
import { callerless, type Handler, type ServiceContext } from '@fleetglass/runtime';
import { readingsOf, seriesOf } from './store.ts';

const LANE_WAIT_MS = 2000;

/** It refuses to answer from behind a backlog, where an enforcement would take a mended key for a failure. */
export function reportedHandler({ unscoped: { sql }, awaitLane }: ServiceContext): Handler {
  return callerless(enforcementOperations.reported, async ({ keys }) => {
    const lanes = [...new Set(keys.map(({ component_id }) => partitionOf(component_id)))];
    const isCurrent =
      (await awaitLane(telemetryStream, 0, LANE_WAIT_MS)) &&
      (await Promise.all(lanes.map((lane) => awaitLane(sampleStream, lane, LANE_WAIT_MS)))).every(Boolean);
    if (!isCurrent) throw new ApiError('unavailable', 'Samples are still being read.', { retry_after_seconds: 1 });
    const series = await seriesOf(sql, keys);
    const readings = await readingsOf(
      sql,
      series.map(({ id }) => id),
    );
    const items = series.flatMap(({ id, ...name }) => {
      const reading = readings.get(id);
      return reading ? { ...name, ts_ms: reading.tsMs, value: reading.value } : [];
    });
    return { items };
  });
}
