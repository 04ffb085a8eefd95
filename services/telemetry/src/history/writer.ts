import { type SampleBatch, sampleStream } from '@fleetglass/contracts';
import type { Delivery, Lane, Processor, Reader, ServiceContext } from '@fleetglass/runtime';
import type { Handover } from '../calculations/calculator.ts';
import { compactBucket, dueBuckets } from './compaction.ts';
import { insertStaged, packByBucket } from './staging.ts';

const COMMIT_GAP_MS = 80;
const LOOK_GAP_MS = 1000;
const RETRY_GAP_MS = 5000;

/**
 * Stages a lane's samples, and compacts between commits. So a series has one writer, which the lane's checkpoint
 * fences, and a compaction that falls behind slows the lane instead of letting staged rows pile up.
 */
class HistoryWriter implements Processor<SampleBatch> {
  readonly #context: ServiceContext;
  readonly #lane: Lane;
  readonly #handover: Handover;
  /** Undefined when nothing has been delivered since the last commit. */
  #gathered: SampleBatch[] | undefined;
  #commitAtMs = 0;
  #lookAtMs = 0;

  constructor(context: ServiceContext, lane: Lane, handover: Handover) {
    this.#handover = handover;
    this.#context = context;
    this.#lane = lane;
  }

  async process(deliveries: Delivery<SampleBatch>[]): Promise<void> {
    this.#gathered ??= [];
    for (const { message } of deliveries) this.#gathered.push(message);
  }

  async tick(): Promise<void> {
    if (performance.now() >= this.#commitAtMs) await this.flush();
    if (performance.now() < this.#lookAtMs) return;
    try {
      await this.#compact();
    } catch (error) {
      // The samples stay staged, where reads find them, and the lane goes on.
      this.#context.log.warn({ err: error, lane: this.#lane.partition }, 'compaction will retry');
      this.#lookAtMs = performance.now() + RETRY_GAP_MS;
    }
  }

  async flush(): Promise<void> {
    if (!this.#gathered) return;
    const rows = packByBucket(this.#lane.partition, this.#gathered);
    const handOver = await this.#handover(this.#gathered);
    this.#gathered = undefined;
    this.#commitAtMs = performance.now() + COMMIT_GAP_MS;
    await this.#lane.commit({ operation: 'telemetry.store' }, async ({ sql }) => {
      await insertStaged(sql, rows);
      await handOver(sql);
    });
  }

  /** One bucket at a time keeps commits flowing. Overfull buckets cannot wait their turn. */
  async #compact(): Promise<void> {
    const due = await dueBuckets(this.#context.unscoped.sql, this.#lane.partition);
    for (const { bucket } of due.filter(({ is_overfull }, place) => is_overfull || place === 0)) {
      await this.#lane.write({ operation: 'telemetry.compact' }, ({ sql }) => compactBucket(sql, bucket));
    }
    this.#lookAtMs = due.length > 0 ? 0 : performance.now() + LOOK_GAP_MS;
  }
}

export function historyReader(context: ServiceContext, handover: Handover): Reader<SampleBatch> {
  return { stream: sampleStream, open: (lane) => new HistoryWriter(context, lane, handover) };
}
