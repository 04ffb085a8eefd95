import { MAX_INGEST_LABELS } from '@fleetglass/contracts';
import { LRUCache } from 'lru-cache';
import protobuf, { type Reader } from 'protobufjs';
import type { Harvest } from '../harvest.ts';
import { type Address, type Fault, type Label, shortened } from '../naming.ts';
import { decoding, numberOf } from '../protobuf.ts';
import { addressOf } from './address.ts';

const MAX_CACHE_BYTES = 64 * 1024 ** 2;
const ENTRY_OVERHEAD_BYTES = 300;
const MAX_CACHED_LABEL_BYTES = 4096;

const varint = (field: number): number => field << 3;
const double = (field: number): number => (field << 3) | 1;
const delimited = (field: number): number => (field << 3) | 2;

/** The tags of prompb's messages. Metadata, exemplars and the buckets of native histograms are passed over. */
const REQUEST = { series: delimited(1) };
const SERIES = { label: delimited(1), sample: delimited(2), histogram: delimited(4) };
const LABEL = { name: delimited(1), value: delimited(2) };
const SAMPLE = { value: double(1), timestamp: varint(2) };
const HISTOGRAM = { count: varint(1), floatCount: double(2), sum: double(3), timestamp: varint(15) };

/** Confines the reader to the message that starts here. Returns the limit to restore once it has been read. */
function enter(reader: Reader): number {
  const [size, outer] = [reader.size(), reader.len];
  if (reader.pos + size > outer) throw new RangeError('A message is longer than the one that holds it.');
  reader.len = reader.pos + size;
  return outer;
}

const skip = (reader: Reader, tag: number): unknown => reader.skipType(tag & 7, 0, tag >>> 3);

function readLabel(reader: Reader): Label {
  const outer = enter(reader);
  let [name, value] = ['', ''];
  while (reader.pos < reader.len) {
    const tag = reader.tag();
    if (tag === LABEL.name) name = reader.stringVerify();
    else if (tag === LABEL.value) value = reader.stringVerify();
    else skip(reader, tag);
  }
  reader.len = outer;
  return [name, value];
}

function readAddress(fields: Buffer): Address | Fault {
  const reader = protobuf.Reader.create(fields);
  const labels: Label[] = [];
  while (reader.pos < reader.len && labels.length <= MAX_INGEST_LABELS) {
    const tag = reader.tag();
    if (tag === SERIES.label) labels.push(readLabel(reader));
    else skip(reader, tag);
  }
  return addressOf(labels);
}

function readSample(reader: Reader, address: Address | Fault, harvest: Harvest): void {
  const outer = enter(reader);
  let [value, tsMs] = [0, 0];
  while (reader.pos < reader.len) {
    const tag = reader.tag();
    if (tag === SAMPLE.value) value = reader.double();
    else if (tag === SAMPLE.timestamp) tsMs = numberOf(reader.int64());
    else skip(reader, tag);
  }
  reader.len = outer;
  harvest.nextItem();
  harvest.add(address, tsMs, value);
}

function readHistogram(reader: Reader, address: Address | Fault, harvest: Harvest): void {
  const outer = enter(reader);
  let [count, sum, tsMs] = [0, 0, 0];
  while (reader.pos < reader.len) {
    const tag = reader.tag();
    if (tag === HISTOGRAM.count) count = numberOf(reader.uint64());
    else if (tag === HISTOGRAM.floatCount) count = reader.double();
    else if (tag === HISTOGRAM.sum) sum = reader.double();
    else if (tag === HISTOGRAM.timestamp) tsMs = numberOf(reader.int64());
    else skip(reader, tag);
  }
  reader.len = outer;
  const part = (suffix: string): Address | Fault =>
    'fault' in address ? address : { ...address, key: shortened(address.key + suffix) };
  // A stale histogram has the marker as its sum, and a count of zero that is no measurement.
  const isStale = Number.isNaN(sum) && count === 0;
  harvest.nextItem();
  harvest.add(part('_count'), tsMs, isStale ? Number.NaN : count);
  harvest.add(part('_sum'), tsMs, sum);
}

/** Prometheus repeats a series' labels with every sample, so their address is remembered by their bytes. */
export class RemoteWriteReader {
  readonly #addresses = new LRUCache<string, Address | Fault>({
    maxSize: MAX_CACHE_BYTES,
    sizeCalculation: (_, key) => 2 * key.length + ENTRY_OVERHEAD_BYTES,
  });

  read(bytes: Buffer, harvest: Harvest): void {
    decoding('prometheus.WriteRequest', () => {
      const reader = protobuf.Reader.create(bytes);
      while (reader.pos < reader.len) {
        const tag = reader.tag();
        if (tag === REQUEST.series) this.#readSeries(reader, bytes, harvest);
        else skip(reader, tag);
      }
    });
  }

  /** Two passes, because fields may come in any order. */
  #readSeries(reader: Reader, bytes: Buffer, harvest: Harvest): void {
    const outer = enter(reader);
    const start = reader.pos;
    let [labelsEnd, valuesStart] = [start, reader.len];
    while (reader.pos < reader.len) {
      const [at, tag] = [reader.pos, reader.tag()];
      skip(reader, tag);
      if (tag === SERIES.label) labelsEnd = reader.pos;
      else if (tag === SERIES.sample || tag === SERIES.histogram) valuesStart = Math.min(valuesStart, at);
    }
    if (valuesStart < reader.len) {
      const address = this.#addressOf(bytes, start, labelsEnd);
      reader.pos = valuesStart;
      while (reader.pos < reader.len) {
        const tag = reader.tag();
        if (tag === SERIES.sample) readSample(reader, address, harvest);
        else if (tag === SERIES.histogram) readHistogram(reader, address, harvest);
        else skip(reader, tag);
      }
    }
    reader.len = outer;
  }

  #addressOf(bytes: Buffer, start: number, end: number): Address | Fault {
    if (end - start > MAX_CACHED_LABEL_BYTES) return readAddress(bytes.subarray(start, end));
    const key = bytes.toString('latin1', start, end);
    let address = this.#addresses.get(key);
    if (!address) {
      address = readAddress(bytes.subarray(start, end));
      this.#addresses.set(key, address);
    }
    return address;
  }
}
