import { telemetryOperations } from '@fleetglass/contracts';
import type { z } from 'zod';
import type { Call } from './api.ts';
import type { Campus } from './campus.ts';
import { faultsAt } from './faults.ts';
import { readingsOf } from './readings.ts';

const DAY_MS = 86_400_000;
const STEP_MS = 600_000;
const PUSH_SAMPLES = 10_000;

type Sample = z.input<typeof telemetryOperations.push.input>['samples'][number];

/** The day before `startMs`, oldest first. */
function* historyOf(campus: Campus, startMs: number): Generator<Sample> {
  for (let ts = startMs - DAY_MS; ts < startMs; ts += STEP_MS) {
    const faulty = faultsAt(campus, startMs, ts).map(({ device }) => device);
    for (const device of campus.devices) {
      const readings = { reachable: true, ...readingsOf(device, ts, faulty.includes(device.name)) };
      for (const [series, value] of Object.entries(readings)) {
        const [key = '', instance] = series.split('/');
        yield { component: device.name, key, ts, value, ...(instance && { instance }) };
      }
    }
  }
}

/** One push at a time, since alarms ignore a sample that is older than its series' newest. A repeat is stored once. */
export async function pushHistory(call: Call, campus: Campus, startMs: number): Promise<void> {
  const history = historyOf(campus, startMs);
  for (let samples: Sample[] = []; ; samples = []) {
    for (let next = history.next(); !next.done; next = history.next()) {
      if (samples.push(next.value) === PUSH_SAMPLES) break;
    }
    if (samples.length === 0) return;
    const { rejected } = await call(telemetryOperations.push, { samples });
    if (rejected[0]) throw new Error(`A sample of the history was rejected: ${rejected[0].detail}`);
  }
}
