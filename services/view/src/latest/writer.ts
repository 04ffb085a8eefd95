import { type LatestValue, type SampleBatch, sampleStream, telemetryOperations } from '@fleetglass/contracts';
import type { Delivery, Lane, Processor, Reader, ServiceContext } from '@fleetglass/runtime';
import { Rebuild } from '../mirror/rebuild.ts';
import { announceChange } from '../mirror/source.ts';
import { Cells } from './cells.ts';
import { appendLog, LATEST, readLog } from './log.ts';

/** The more values a commit had, the longer until the next, so a busy lane writes each series less often. */
const MIN_GAP_MS = 80;
const MAX_GAP_MS = 400;
const VALUES_PER_GAP_MS = 25;
const SWEEP_GAP_MS = 5000;
const SWEEP_EVERY_MS = 3_600_000;

class LatestWriter implements Processor<SampleBatch> {
  readonly close: () => void;
  readonly #context: ServiceContext;
  readonly #lane: Lane;
  readonly #cells: Cells;
  #rebuild: Rebuild<LatestValue[]> | undefined;
  #hasDeliveries = false;
  #commitAtMs = 0;
  #sweepAtMs = performance.now() + SWEEP_GAP_MS;

  constructor(context: ServiceContext, lane: Lane, cells: Cells, rebuild: Rebuild<LatestValue[]> | undefined) {
    this.#context = context;
    this.#lane = lane;
    this.#cells = cells;
    this.#rebuild = rebuild;
    this.close = context.fleet.onChange((ids) => {
      if (ids.some((id) => this.#isGone(id)))
        this.#sweepAtMs = Math.min(this.#sweepAtMs, performance.now() + SWEEP_GAP_MS);
    });
  }

  async process(deliveries: Delivery<SampleBatch>[]): Promise<void> {
    this.#hasDeliveries = true;
    for (const { message } of deliveries) this.#cells.take(message);
  }

  async tick(): Promise<void> {
    const snapshot = this.#rebuild?.poll();
    if (snapshot) {
      this.#cells.restore(snapshot);
      await this.#commit(this.#rebuild);
      this.#rebuild = undefined;
    }
    if (performance.now() >= this.#sweepAtMs) await this.#sweep();
    if (performance.now() >= this.#commitAtMs) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.#hasDeliveries || this.#cells.hasWrite) await this.#commit(undefined);
  }

  async #commit(rebuilt: Rebuild<LatestValue[]> | undefined): Promise<void> {
    const write = this.#cells.nextWrite();
    const gapMs = Math.min(MIN_GAP_MS + (write?.cells.length ?? 0) / VALUES_PER_GAP_MS, MAX_GAP_MS);
    this.#hasDeliveries = false;
    this.#commitAtMs = performance.now() + gapMs;
    await this.#lane.commit({ operation: 'view.latest' }, async ({ sql }) => {
      if (write) await appendLog(sql, this.#lane.partition, write);
      await rebuilt?.finish(sql);
    });
    if (write) announceChange(this.#context, LATEST);
  }

  #isGone(ownerId: string): boolean {
    const { components, systems } = this.#context.fleet;
    return !components.get(ownerId) && !systems.get(ownerId);
  }

  /** Reads hide a deleted component or system at once. This only frees its room. */
  async #sweep(): Promise<void> {
    const { model } = this.#context;
    this.#sweepAtMs = performance.now() + SWEEP_GAP_MS;
    if (model.missingOwners.length > 0) return;
    await model.catchUp();
    this.#cells.dropWhere((componentId) => this.#isGone(componentId));
    this.#sweepAtMs = performance.now() + SWEEP_EVERY_MS;
  }
}

export function latestReader(context: ServiceContext): Reader<SampleBatch> {
  return {
    stream: sampleStream,
    async open(lane) {
      const { partition } = lane;
      const rebuild = await Rebuild.ifNeeded(context, LATEST, lane, async () =>
        (await Array.fromAsync(context.bus.pages(telemetryOperations.snapshot, { partition }))).flat(),
      );
      const { entries, names } = await readLog(context.unscoped.sql, partition, 0);
      return new LatestWriter(context, lane, new Cells(entries, names), rebuild);
    },
  };
}
