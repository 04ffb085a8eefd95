import {
  type AdmittedSample,
  ApiError,
  type componentReplica,
  type EntryOf,
  MAX_FUTURE_MS,
  MAX_PUSH_SAMPLES,
  MAX_SERIES_PER_COMPONENT,
  type Rejection,
  type SampleValue,
} from '@fleetglass/contracts';
import type { Replica } from '@fleetglass/runtime';
import type { SeriesName, SeriesRegistry } from '../series/registry.ts';
import { type CheckedSample, faultOf, TIME_FAULT, timeOf } from './sample-check.ts';

export type Component = EntryOf<typeof componentReplica>;

/** Whoever sent the samples: a caller, a node, another protocol. */
export interface Speaker {
  tenantId: string;
  /** `hidden` is answered as a component that does not exist is. */
  standing(component: Component): 'allowed' | 'forbidden' | 'hidden';
}

export interface Admission {
  /** In the order sent, for each series. */
  admitted: AdmittedSample[];
  rejected: Rejection[];
}

export interface Catalog {
  components: Pick<Replica<Component>, 'find'>;
  series: Pick<SeriesRegistry, 'cached' | 'resolve'>;
}

type Unresolved = SeriesName & { index: number; tsMs: number; value: SampleValue };

/** Sorts samples into those to keep, each with its series, and those to report. It publishes nothing. */
export async function admit(
  catalog: Catalog,
  speaker: Speaker,
  samples: readonly unknown[],
  nowMs: number,
): Promise<Admission> {
  if (samples.length > MAX_PUSH_SAMPLES)
    throw new ApiError('too_large', `A push takes up to ${MAX_PUSH_SAMPLES} samples, and this has ${samples.length}.`);
  const { admitted, rejected, unresolved } = screen(catalog, speaker, samples, nowMs);
  if (unresolved.length === 0) return { admitted, rejected };

  const found = await catalog.series.resolve(speaker.tenantId, unresolved);
  unresolved.forEach(({ index, tsMs, value }, place) => {
    const series = found[place];
    if (series) admitted.push({ series, tsMs, value });
    else {
      const detail = `The component already has ${MAX_SERIES_PER_COMPONENT} series, which is the limit.`;
      rejected.push({ index, code: 'too_many_series', detail });
    }
  });
  return { admitted, rejected: rejected.sort((left, right) => left.index - right.index) };
}

/** The cache cannot change during this loop, so a series' samples are either all admitted or all unresolved. */
function screen(
  catalog: Catalog,
  speaker: Speaker,
  samples: readonly unknown[],
  nowMs: number,
): Admission & { unresolved: Unresolved[] } {
  const admitted: AdmittedSample[] = [];
  const rejected: Rejection[] = [];
  const unresolved: Unresolved[] = [];
  // Neighbours often share a time or a component.
  let lastTs: unknown;
  let tsMs = nowMs;
  let lastReference = '';
  let component: Component | undefined;
  let standing = 'hidden';

  for (let index = 0; index < samples.length; index++) {
    const fault = faultOf(samples[index]);
    if (fault) {
      rejected.push({ index, code: 'invalid_sample', detail: fault });
      continue;
    }
    // `faultOf` has found it to be one.
    const { component: reference, key, instance, ts, value } = samples[index] as CheckedSample;
    if (ts !== lastTs) tsMs = timeOf(ts, nowMs);
    lastTs = ts;
    if (reference !== lastReference) {
      component = catalog.components.find(speaker.tenantId, reference);
      standing = component ? speaker.standing(component) : 'hidden';
    }
    lastReference = reference;

    if (Number.isNaN(tsMs)) rejected.push({ index, code: 'invalid_sample', detail: TIME_FAULT });
    else if (tsMs > nowMs + MAX_FUTURE_MS)
      rejected.push({ index, code: 'future_timestamp', detail: 'ts: is over 10 minutes in the future' });
    else if (!component || standing === 'hidden')
      rejected.push({ index, code: 'unknown_component', detail: 'There is no such component.' });
    else if (standing === 'forbidden')
      rejected.push({ index, code: 'forbidden', detail: 'You may not push samples for this component.' });
    else {
      const series = catalog.series.cached(component.id, key, instance ?? '');
      if (series) admitted.push({ series, tsMs, value });
      else unresolved.push({ componentId: component.id, key, instance: instance ?? '', index, tsMs, value });
    }
  }
  return { admitted, rejected, unresolved };
}
