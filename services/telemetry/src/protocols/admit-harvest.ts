import { type AdmittedSample, type EncodableSeries, MAX_PUSH_SAMPLES, type Rejection } from '@fleetglass/contracts';
import { admit, type Catalog, type Speaker } from '../admission/admission.ts';
import type { Harvest } from './harvest.ts';
import { type Address, quoted } from './naming.ts';

/** A sender's log is all that its operator sees, so the reason names the component. */
function explain({ code, detail }: Rejection, { component, key }: Address): string {
  if (code === 'invalid_sample') return `${quoted(key)} of ${quoted(component)}: ${detail}.`;
  if (code !== 'unknown_component') return `${quoted(component)}: ${detail}`;
  return `There is no component ${quoted(component)}: create it, or name one in the label "component".`;
}

/** Admits each series once, under the rules of a push, and gives its samples that verdict. Refusals go to the harvest. */
export async function admitHarvest(catalog: Catalog, speaker: Speaker, harvest: Harvest): Promise<AdmittedSample[]> {
  const { addresses } = harvest;
  const seriesAt = new Array<EncodableSeries | undefined>(addresses.length);
  const refusals = new Map<number, Omit<Rejection, 'index'>>();
  for (let start = 0; start < addresses.length; start += MAX_PUSH_SAMPLES) {
    // Admission reorders what it keeps, so each stand-in carries its slot as its value.
    const standIns = addresses
      .slice(start, start + MAX_PUSH_SAMPLES)
      .map(({ component, key, instance }, index) => ({ component, key, instance, value: start + index }));
    const { admitted, rejected } = await admit(catalog, speaker, standIns, harvest.nowMs);
    for (const { series, value } of admitted) seriesAt[Number(value)] = series;
    for (const rejection of rejected) {
      const standIn = standIns[rejection.index];
      if (standIn) refusals.set(standIn.value, { code: rejection.code, detail: explain(rejection, standIn) });
    }
  }

  const admitted: AdmittedSample[] = [];
  for (const { slot, item, tsMs, value } of harvest.samples) {
    const series = seriesAt[slot];
    if (series) admitted.push({ series, tsMs, value });
    const refusal = series ? undefined : refusals.get(slot);
    if (refusal) harvest.reject(item, refusal.code, refusal.detail);
  }
  return admitted;
}
