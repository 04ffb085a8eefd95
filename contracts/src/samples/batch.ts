/**
 * The columnar form in which samples cross the mesh.
 *
 * Little-endian layout: u32 format, u32 count, u32 header length, the JSON header, padding to 8 bytes, then the
 * columns f64 ts, f64 value, u32 series, u16 key, u16 instance, 16-byte component id, u8 kind. Keys, instances and
 * string values are indexes into the header's `strings`. Each sample names its own series, so a reader needs no other
 * data; it caches by series id and calls `describe` only for a series that is new to it.
 */

export const SAMPLE_PARTITIONS = 4;

const FORMAT = 1;
const PREAMBLE_BYTES = 12;
const BYTES_PER_SAMPLE = 8 + 8 + 4 + 2 + 2 + 16 + 1;
/** Each sample can add three strings, and their indexes have 16 bits. */
export const MAX_BATCH_SAMPLES = 20_000;

export const valueKinds = { number: 0, boolean: 1, string: 2 } as const;

export type SampleValue = number | string | boolean;

export interface Series {
  /** Given by the telemetry service, and unique across tenants. */
  id: number;
  componentId: string;
  key: string;
  /** Empty when the key has a single value. */
  instance: string;
}

/** A series as the encoder wants it: with the component id already in bytes, which the producer caches. */
export interface EncodableSeries extends Series {
  componentBytes: Uint8Array;
}

export interface AdmittedSample {
  series: EncodableSeries;
  tsMs: number;
  value: SampleValue;
}

/** Samples of one tenant and one partition, in timestamp order. Of two with one timestamp, the first received is first. */
export interface SampleBatch {
  tenant_id: string;
  receivedAtMs: number;
  correlationId: string;
  length: number;
  seriesIds: Uint32Array;
  tsMs: Float64Array;
  kinds: Uint8Array;
  /** The value where `kinds` says number. Use `value` for the rest. */
  numbers: Float64Array;
  value(index: number): SampleValue;
  describe(index: number): Series;
}

export type BatchHeader = Pick<SampleBatch, 'tenant_id' | 'receivedAtMs' | 'correlationId'>;

export function idBytes(id: string): Uint8Array {
  return Uint8Array.from(id.match(/[0-9a-f]{2}/gi) ?? [], (pair) => Number.parseInt(pair, 16));
}

function idText(bytes: Uint8Array): string {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return [hex.slice(0, 8), hex.slice(8, 12), hex.slice(12, 16), hex.slice(16, 20), hex.slice(20)].join('-');
}

/** The last digits of an id are random, so they spread components evenly. */
export function partitionOf(componentId: string): number {
  return Number.parseInt(componentId.slice(-4), 16) % SAMPLE_PARTITIONS;
}

const columnsStart = (headerBytes: number): number => Math.ceil((PREAMBLE_BYTES + headerBytes) / 8) * 8;

function columnsAt(buffer: ArrayBufferLike, start: number, count: number) {
  return {
    tsMs: new Float64Array(buffer, start, count),
    numbers: new Float64Array(buffer, start + 8 * count, count),
    seriesIds: new Uint32Array(buffer, start + 16 * count, count),
    keys: new Uint16Array(buffer, start + 20 * count, count),
    instances: new Uint16Array(buffer, start + 22 * count, count),
    components: new Uint8Array(buffer, start + 24 * count, 16 * count),
    kinds: new Uint8Array(buffer, start + 40 * count, count),
  };
}

export function encodeSampleBatch(header: BatchHeader, samples: readonly AdmittedSample[]): Uint8Array {
  if (samples.length > MAX_BATCH_SAMPLES) throw new RangeError(`A batch holds at most ${MAX_BATCH_SAMPLES} samples.`);
  const strings = new Map<string, number>();
  const intern = (text: string): number => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const body = new ArrayBuffer(samples.length * BYTES_PER_SAMPLE);
  const columns = columnsAt(body, 0, samples.length);
  samples.forEach(({ series, tsMs, value }, index) => {
    columns.tsMs[index] = tsMs;
    columns.seriesIds[index] = series.id;
    columns.keys[index] = intern(series.key);
    columns.instances[index] = intern(series.instance);
    columns.components.set(series.componentBytes, 16 * index);
    columns.numbers[index] = typeof value === 'string' ? intern(value) : Number(value);
    if (typeof value !== 'number')
      columns.kinds[index] = typeof value === 'string' ? valueKinds.string : valueKinds.boolean;
  });

  const json = new TextEncoder().encode(JSON.stringify({ ...header, strings: [...strings.keys()] }));
  const start = columnsStart(json.length);
  const message = new Uint8Array(start + body.byteLength);
  new Uint32Array(message.buffer, 0, 3).set([FORMAT, samples.length, json.length]);
  message.set(json, PREAMBLE_BYTES);
  message.set(new Uint8Array(body), start);
  return message;
}

export function decodeSampleBatch(data: Uint8Array): SampleBatch {
  if (data.length < PREAMBLE_BYTES) throw new Error('Not a sample batch: too short.');
  // The copy aligns the columns, and lets go of the socket's buffer.
  const bytes = new Uint8Array(data);
  const [format, length = 0, headerBytes = 0] = new Uint32Array(bytes.buffer, 0, 3);
  const start = columnsStart(headerBytes);
  if (format !== FORMAT || bytes.length !== start + length * BYTES_PER_SAMPLE) {
    throw new Error('Not a sample batch: unknown format or wrong length.');
  }
  const json = new TextDecoder().decode(bytes.subarray(PREAMBLE_BYTES, PREAMBLE_BYTES + headerBytes));
  const { strings, ...header }: BatchHeader & { strings: string[] } = JSON.parse(json);
  const { keys, instances, components, ...columns } = columnsAt(bytes.buffer, start, length);
  const stringAt = (index: number | undefined): string => {
    const text = strings[index ?? -1];
    if (text === undefined) throw new Error('The sample batch points outside its strings.');
    return text;
  };
  return {
    ...header,
    ...columns,
    length,
    value(index) {
      const number = columns.numbers[index] ?? Number.NaN;
      const kind = columns.kinds[index];
      if (kind === valueKinds.number) return number;
      return kind === valueKinds.boolean ? number === 1 : stringAt(number);
    },
    describe: (index) => ({
      id: columns.seriesIds[index] ?? 0,
      componentId: idText(components.subarray(16 * index, 16 * index + 16)),
      key: stringAt(keys[index]),
      instance: stringAt(instances[index]),
    }),
  };
}
