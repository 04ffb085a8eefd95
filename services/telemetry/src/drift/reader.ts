import { ApiError, type SampleBatch } from '@fleetglass/contracts';
import { type Delivery, type Lane, newId, type Processor, type Reader, type ServiceContext } from '@fleetglass/runtime';
import { publishSamples } from '../admission/publishing.ts';
import type { SeriesRegistry } from '../series/registry.ts';
import type { Reading } from './watch.ts';
import { type Watched, Watchlist } from './watchlist.ts';

/** A backlog may hold the sample that makes a correction needless, but one that never ends must not hold it up. */
const MAX_SETTLE_DELAY_MS = 5000;
const FULL_RETRY_MS = 1000;

type Verdict = { watched: Watched; reading: Reading };

/** Publishes `drift` samples before history commits what caused them, so a crash repeats them and loses none. */
class DriftProcessor implements Processor<SampleBatch> {
  readonly #context: ServiceContext;
  readonly #lane: Lane;
  readonly #history: Processor<SampleBatch>;
  readonly #list: Watchlist;
  #unpublished: Verdict[] = [];
  #settledAtMs = performance.now();
  #publishAtMs = 0;

  constructor(context: ServiceContext, lane: Lane, history: Processor<SampleBatch>, list: Watchlist) {
    this.#context = context;
    this.#lane = lane;
    this.#history = history;
    this.#list = list;
  }

  async process(deliveries: Delivery<SampleBatch>[]): Promise<void> {
    const { bySeries, unsettled } = this.#list;
    if (bySeries.size > 0 && deliveries.some(({ message }) => message.seriesIds.some((id) => bySeries.has(id)))) {
      await this.#context.model.catchUp();
      for (const { message: batch } of deliveries) {
        batch.seriesIds.forEach((id, index) => {
          const watched = bySeries.get(id);
          if (!watched) return;
          const sample = { tsMs: batch.tsMs[index] ?? 0, value: batch.value(index) };
          if (id === watched.drift.id) watched.watch.hear(sample);
          else this.#note(watched, watched.watch.report(sample));
          unsettled.add(watched);
        });
      }
      await this.#publish();
    }
    await this.#history.process(deliveries);
  }

  async tick(): Promise<void> {
    const list = this.#list;
    if (list.isIncomplete) {
      await this.flush();
      await list.complete();
    }
    if (!this.#lane.hasBacklog || performance.now() - this.#settledAtMs > MAX_SETTLE_DELAY_MS) {
      for (const watched of list.unsettled) this.#note(watched, watched.watch.settle());
      list.unsettled.clear();
      this.#settledAtMs = performance.now();
    }
    await this.#publish();
    await this.#history.tick?.();
  }

  async flush(): Promise<void> {
    await this.#history.flush?.();
  }

  close(): void {
    this.#list.close();
    this.#history.close?.();
  }

  #note(watched: Watched, reading: Reading | undefined): void {
    if (reading) this.#unpublished.push({ watched, reading });
  }

  async #publish(): Promise<void> {
    if (this.#unpublished.length === 0 || performance.now() < this.#publishAtMs) return;
    try {
      for (const [tenant_id, verdicts] of Map.groupBy(this.#unpublished, ({ watched }) => watched.tenantId)) {
        const header = { tenant_id, receivedAtMs: Date.now(), correlationId: newId() };
        const samples = verdicts.map(({ watched, reading }) => ({ series: watched.drift, ...reading }));
        await publishSamples(this.#context.jetStream, header, samples, {});
      }
      this.#unpublished = [];
    } catch (error) {
      // A full stream drains only if this lane goes on.
      if (!(error instanceof ApiError && error.code === 'overloaded')) throw error;
      this.#publishAtMs = performance.now() + FULL_RETRY_MS;
    }
  }
}

/** Derives drift in the lanes of the reader that stores history, so that one copy at a time judges a component. */
export function withDrift(
  context: ServiceContext,
  registry: SeriesRegistry,
  history: Reader<SampleBatch>,
): Reader<SampleBatch> {
  return {
    stream: history.stream,
    async open(lane) {
      const list = new Watchlist(context, registry);
      try {
        await list.open(lane.partition);
        if (list.isIncomplete) await list.complete();
        return new DriftProcessor(context, lane, await history.open(lane), list);
      } catch (error) {
        list.close();
        throw error;
      }
    },
  };
}
