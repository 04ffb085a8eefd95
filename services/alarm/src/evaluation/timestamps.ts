import type { SampleBatch } from '@fleetglass/contracts';
import type { Watch } from './watches.ts';

const SERIES_PER_PAGE = 16_384;
/** A u32 series id and an f64 time, little-endian. */
const ENTRY_BYTES = 12;

/** All that a sample needs of its series, behind one lookup. */
export interface Mark {
  newestMs: number;
  savedMs: number;
  /** Unknown until the series is first described. */
  watches: readonly Watch[] | undefined;
}

export interface TimestampPage {
  page: number;
  packed: Buffer;
}

const pageOf = (seriesId: number): number => Math.floor(seriesId / SERIES_PER_PAGE);

/** The newest timestamp of every series, whether or not a rule watches it. */
export class Timestamps {
  readonly #marks = new Map<number, Mark>();

  constructor(pages: Iterable<TimestampPage> = []) {
    for (const { packed } of pages) {
      for (let offset = 0; offset < packed.length; offset += ENTRY_BYTES) {
        const mark = this.of(packed.readUInt32LE(offset));
        mark.newestMs = packed.readDoubleLE(offset + 4);
        mark.savedMs = mark.newestMs;
      }
    }
  }

  of(seriesId: number): Mark {
    let mark = this.#marks.get(seriesId);
    if (!mark) {
      mark = { newestMs: Number.NEGATIVE_INFINITY, savedMs: Number.NEGATIVE_INFINITY, watches: undefined };
      this.#marks.set(seriesId, mark);
    }
    return mark;
  }

  /** For the first samples of a batch, which were evaluated before a crash. */
  relearn({ seriesIds, tsMs }: SampleBatch, count: number): void {
    seriesIds.subarray(0, count).forEach((seriesId, index) => {
      const mark = this.of(seriesId);
      mark.newestMs = Math.max(mark.newestMs, tsMs[index] ?? 0);
    });
  }

  /** The pages that have changed since the last call. */
  takeChangedPages(): TimestampPage[] {
    const pages: TimestampPage[] = [];
    for (const [page, entries] of Map.groupBy(this.#marks, ([seriesId]) => pageOf(seriesId))) {
      if (entries.every(([, { newestMs, savedMs }]) => newestMs === savedMs)) continue;
      const packed = Buffer.alloc(entries.length * ENTRY_BYTES);
      entries.forEach(([seriesId, mark], index) => {
        packed.writeUInt32LE(seriesId, index * ENTRY_BYTES);
        packed.writeDoubleLE(mark.newestMs, index * ENTRY_BYTES + 4);
        mark.savedMs = mark.newestMs;
      });
      pages.push({ page, packed });
    }
    return pages;
  }
}
