import type { SampleBatch, Series } from '@fleetglass/contracts';
import type { Fleet } from '@fleetglass/runtime';
import type { Arrival } from './advance.ts';
import { type Plans, sourceOf } from './plans.ts';
import type { Parcel } from './store.ts';

/** Picks out the samples that calculations read. Any other costs one look into an array, or nothing with no rules. */
export class Router {
  readonly #plans: Plans;
  readonly #fleet: Fleet;
  /** By series id: 1 once it is known that no rule reads the series' key. */
  #unread = new Uint8Array(0);

  constructor(plans: Plans, fleet: Fleet) {
    this.#plans = plans;
    this.#fleet = fleet;
    plans.rules.onChange(() => this.#unread.fill(0));
  }

  route(batches: readonly SampleBatch[], nowMs: number): Parcel[] {
    const picked = new Map<number, { series: Series; source: string; samples: Arrival[] }>();
    for (const batch of batches) {
      if (this.#plans.rulesIn(batch.tenant_id).size === 0) continue;
      for (let index = 0; index < batch.length; index++) {
        const id = batch.seriesIds[index] ?? 0;
        if (this.#unread[id] === 1) continue;
        let entry = picked.get(id);
        if (!entry) {
          const series = batch.describe(index);
          if (!this.#plans.isRead(batch.tenant_id, series.key)) {
            this.#noteUnread(id);
            continue;
          }
          entry = { series, source: sourceOf(series), samples: [] };
          picked.set(id, entry);
        }
        const { source, samples } = entry;
        samples.push({ source, tsMs: batch.tsMs[index] ?? 0, value: batch.value(index), arrivedAtMs: nowMs });
      }
    }
    return [...picked.values()].flatMap(({ series: { componentId }, source, samples }) =>
      [componentId, ...Array.from(this.#fleet.systemsOf(componentId), ({ id }) => id)].flatMap((owner_id) =>
        [...this.#plans.of(owner_id)]
          .filter(([, plan]) => plan.sources.has(source))
          .map(([key]) => ({ owner_id, key, samples })),
      ),
    );
  }

  #noteUnread(id: number): void {
    if (id >= this.#unread.length) {
      const grown = new Uint8Array(2 * id + 1);
      grown.set(this.#unread);
      this.#unread = grown;
    }
    this.#unread[id] = 1;
  }
}
