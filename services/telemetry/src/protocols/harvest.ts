import {
  ApiError,
  type IngestReport,
  MAX_FUTURE_MS,
  MAX_INGEST_REASONS,
  MAX_INGEST_SAMPLES,
  type SampleValue,
} from '@fleetglass/contracts';
import { faultOf, TIME_FAULT, timeOf } from '../admission/sample-check.ts';
import { type Address, type Fault, quoted } from './naming.ts';

export interface HarvestedSample {
  /** An index into `addresses`. */
  slot: number;
  item: number;
  tsMs: number;
  value: SampleValue;
}

/**
 * What a parser finds in one request. An item is what its protocol counts: a sample, a line or a data point.
 * Samples that share an address object have their series admitted once.
 */
export class Harvest {
  readonly addresses: Address[] = [];
  readonly samples: HarvestedSample[] = [];
  readonly nowMs: number;
  readonly #slots = new Map<Address, number>();
  readonly #rejectedItems = new Set<number>();
  readonly #reasons = new Map<string, string>();
  #item = 0;
  #seen = 0;
  #skipped = 0;

  constructor(nowMs: number) {
    this.nowMs = nowMs;
  }

  /** What follows belongs to a new item. */
  nextItem(): void {
    this.#item++;
  }

  /** NaN says that there is no value. Prometheus's staleness marker is one. */
  add(address: Address | Fault, ts: number, value: SampleValue): void {
    this.#count();
    const tsMs = timeOf(ts, this.nowMs);
    if (Number.isNaN(value)) this.#skipped++;
    else if ('fault' in address) this.reject(this.#item, 'invalid_sample', address.fault);
    else if (Number.isNaN(tsMs)) this.#rejectAt(address, 'invalid_sample', TIME_FAULT);
    else if (tsMs > this.nowMs + MAX_FUTURE_MS)
      this.#rejectAt(address, 'future_timestamp', 'ts: is over 10 minutes in the future');
    else {
      const fault = Number.isFinite(value) ? undefined : faultOf({ ...address, value });
      if (fault) this.#rejectAt(address, 'invalid_sample', fault);
      else this.samples.push({ slot: this.#slotOf(address), item: this.#item, tsMs, value });
    }
  }

  /** For an item that gives no sample at all. */
  refuse(code: 'malformed' | 'invalid_sample', detail: string): void {
    this.#count();
    this.reject(this.#item, code, detail);
  }

  reject(item: number, code: string, detail: string): void {
    this.#rejectedItems.add(item);
    if (this.#reasons.size < MAX_INGEST_REASONS) this.#reasons.set(detail, code);
  }

  report(accepted: number): IngestReport {
    const reasons = Array.from(this.#reasons, ([detail, code]) => ({ code, detail }));
    return { accepted, skipped: this.#skipped, rejected: this.#rejectedItems.size, reasons };
  }

  #count(): void {
    if (++this.#seen > MAX_INGEST_SAMPLES)
      throw new ApiError('too_large', `A request takes up to ${MAX_INGEST_SAMPLES} samples. Send smaller batches.`);
  }

  #rejectAt({ component, key }: Address, code: string, fault: string): void {
    this.reject(this.#item, code, `${quoted(key)} of ${quoted(component)}: ${fault}.`);
  }

  #slotOf(address: Address): number {
    let slot = this.#slots.get(address);
    if (slot === undefined) {
      slot = this.addresses.push(address) - 1;
      this.#slots.set(address, slot);
    }
    return slot;
  }
}
