import type { Sample } from '@fleetglass/contracts';
import type { Logger } from 'pino';
import { newMessageId } from '../link/connection.ts';
import { Bell } from '../timing/bell.ts';
import { reasonOf } from '../timing/retry.ts';
import { type Entry, type Progress, SpoolFile } from './spool-file.ts';

/** A sample takes over 80 bytes, so a batch also stays within the limit on samples in a push. */
export const BATCH_BYTES = 250_000;
const ENTRY_BYTES = 32_000;
const MAX_UNWRITTEN_BYTES = 4 * 1024 ** 2;
const COMPLAIN_EVERY_MS = 60_000;

export interface Batch {
  id: string;
  body: string;
}

function* entriesOf(samples: readonly Sample[]): Generator<Omit<Entry, 'position'>> {
  let texts: string[] = [];
  let bytes = 0;
  for (const [index, sample] of samples.entries()) {
    const text = JSON.stringify(sample);
    texts.push(text);
    bytes += Buffer.byteLength(text);
    if (bytes < ENTRY_BYTES && index < samples.length - 1) continue;
    yield { count: texts.length, json: texts.join() };
    [texts, bytes] = [[], 0];
  }
}

/** Samples that the server has not yet stored, oldest first. What the disk refuses waits in memory, behind the rest. */
export class Spool {
  readonly arrivals = new Bell();
  readonly #file: SpoolFile;
  readonly #maxBytes: number;
  readonly #log: Logger;
  readonly #complainedAtMs = new Map<string, number>();
  #progress: Progress;
  #savedProgress: Progress;
  #unwritten: Entry[] = [];
  #unwrittenBytes = 0;
  #samples: number;
  #lastPosition: number;
  /** Entries up to here have been delivered or dropped. */
  #goneThrough = 0;

  constructor(path: string, maxBytes: number, log: Logger) {
    this.#file = new SpoolFile(path);
    this.#maxBytes = maxBytes;
    this.#log = log;
    const { samples, last, ...progress } = this.#file.summary();
    this.#progress = this.#savedProgress = progress;
    this.#samples = samples;
    this.#lastPosition = Math.max(last, progress.batch_end);
  }

  get status(): { spooled_samples: number; dropped_samples: number } {
    return { spooled_samples: this.#samples, dropped_samples: this.#progress.dropped };
  }

  append(samples: readonly Sample[]): void {
    for (const entry of entriesOf(samples)) {
      this.#unwritten.push({ ...entry, position: ++this.#lastPosition });
      this.#unwrittenBytes += entry.json.length;
      this.#samples += entry.count;
    }
    let isSaved = this.#save();
    while (isSaved && this.#samples > 0 && this.#file.usedBytes > this.#maxBytes) isSaved = this.#dropOldest();
    // On a full disk, the room that the oldest entries leave may let the newest in.
    while (this.#unwrittenBytes > MAX_UNWRITTEN_BYTES) this.#dropOldest();
    this.arrivals.ring();
  }

  /** The oldest samples. Until `delivered`, it gives the same batch with the same id, also after a restart. */
  nextBatch(): Batch | undefined {
    let entries = this.#oldest(Infinity, this.#progress.batch_end);
    if (entries.length === 0) {
      entries = this.#oldest(BATCH_BYTES);
      const last = entries.at(-1);
      if (!last) return undefined;
      this.#progress = { ...this.#progress, batch_id: newMessageId(), batch_end: last.position };
      this.#save();
    }
    return { id: this.#progress.batch_id, body: `{"samples":[${entries.map(({ json }) => json).join()}]}` };
  }

  delivered(): void {
    this.#forget(this.#oldest(Infinity, this.#progress.batch_end));
    this.#save();
  }

  close(): void {
    this.#save();
    this.#file.close();
  }

  /** Stops at the entry that reaches `bytes`. */
  #oldest(bytes: number, through = Infinity): Entry[] {
    const entries: Entry[] = [];
    for (const source of [this.#file.after(this.#goneThrough), this.#unwritten]) {
      for (const entry of source) {
        if (bytes <= 0 || entry.position > through) return entries;
        entries.push(entry);
        bytes -= Buffer.byteLength(entry.json) + 1;
      }
    }
    return entries;
  }

  #forget(entries: readonly Entry[]): number {
    const count = entries.reduce((sum, entry) => sum + entry.count, 0);
    this.#samples -= count;
    this.#goneThrough = entries.at(-1)?.position ?? this.#goneThrough;
    this.#unwritten = this.#unwritten.filter(({ position }) => position > this.#goneThrough);
    this.#unwrittenBytes = this.#unwritten.reduce((sum, { json }) => sum + json.length, 0);
    return count;
  }

  #dropOldest(): boolean {
    const dropped = this.#progress.dropped + this.#forget(this.#oldest(ENTRY_BYTES));
    this.#progress = { ...this.#progress, dropped };
    this.#complain('the spool is full, so its oldest samples are being dropped', { dropped_samples: dropped });
    return this.#save();
  }

  #save(): boolean {
    const progress = this.#progress === this.#savedProgress ? undefined : this.#progress;
    try {
      this.#file.write({ removeThrough: this.#goneThrough, entries: this.#unwritten, progress });
    } catch (error) {
      this.#complain('cannot write the spool, so new samples wait in memory', { reason: reasonOf(error) });
      return false;
    }
    [this.#unwritten, this.#unwrittenBytes, this.#savedProgress] = [[], 0, this.#progress];
    return true;
  }

  #complain(message: string, fields: object): void {
    if (performance.now() - (this.#complainedAtMs.get(message) ?? -Infinity) < COMPLAIN_EVERY_MS) return;
    this.#complainedAtMs.set(message, performance.now());
    this.#log.error(fields, message);
  }
}
