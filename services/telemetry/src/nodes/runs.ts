import { type AdmittedSample, MAX_PUSH_SAMPLES } from '@fleetglass/contracts';

const MAX_SPAN_MS = 100;

/**
 * Batches of one tenant that arrived together, to be published as one. Publishing sorts by time, so a batch joins only
 * if that cannot put it before an earlier one of its node: what is late stays late, however the batches were grouped.
 */
export class Run {
  readonly samples: AdmittedSample[] = [];
  receivedAtMs = 0;
  #startedAtMs: number | undefined;
  readonly #newestMs = new Map<string, number>();

  /** False, with nothing added, when the batch must start another run. An empty run takes any. */
  add(nodeId: string, samples: readonly AdmittedSample[], storedAtMs: number): boolean {
    this.#startedAtMs ??= storedAtMs;
    if (storedAtMs - this.#startedAtMs > MAX_SPAN_MS || this.samples.length + samples.length > MAX_PUSH_SAMPLES)
      return false;
    const earlierMs = this.#newestMs.get(nodeId) ?? -Infinity;
    let newestMs = earlierMs;
    for (const { tsMs } of samples) {
      if (tsMs < earlierMs) return false;
      if (tsMs > newestMs) newestMs = tsMs;
    }
    for (const sample of samples) this.samples.push(sample);
    this.#newestMs.set(nodeId, newestMs);
    this.receivedAtMs = storedAtMs;
    return true;
  }
}
