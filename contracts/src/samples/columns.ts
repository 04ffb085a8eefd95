import { type SampleValue, valueKinds } from './batch.ts';

const PREAMBLE_BYTES = 8;
const BYTES_PER_SAMPLE = 8 + 8 + 4 + 1;

/**
 * Samples of many series as one block of bytes, for services that store thousands of them in a row.
 *
 * Layout: u32 count, 4 spare bytes, the columns f64 ts, f64 value, u32 id and u8 kind, then the string values as JSON.
 */
export class SampleColumns {
  readonly length: number;
  readonly ids: Uint32Array;
  readonly tsMs: Float64Array;
  readonly #numbers: Float64Array;
  readonly #kinds: Uint8Array;
  readonly #fixed: Uint8Array;
  readonly #strings: string[];
  #filled = 0;

  private constructor(fixed: Uint8Array, strings: string[]) {
    const { buffer } = fixed;
    const [length = 0] = new Uint32Array(buffer, 0, 1);
    this.length = length;
    this.tsMs = new Float64Array(buffer, PREAMBLE_BYTES, length);
    this.#numbers = new Float64Array(buffer, PREAMBLE_BYTES + 8 * length, length);
    this.ids = new Uint32Array(buffer, PREAMBLE_BYTES + 16 * length, length);
    this.#kinds = new Uint8Array(buffer, PREAMBLE_BYTES + 20 * length, length);
    this.#fixed = fixed;
    this.#strings = strings;
  }

  /** To be filled by exactly `length` calls of `push`. */
  static allocate(length: number): SampleColumns {
    const fixed = new Uint8Array(PREAMBLE_BYTES + length * BYTES_PER_SAMPLE);
    new Uint32Array(fixed.buffer, 0, 1)[0] = length;
    return new SampleColumns(fixed, []);
  }

  static decode(data: Uint8Array): SampleColumns {
    const end = PREAMBLE_BYTES + new DataView(data.buffer, data.byteOffset).getUint32(0, true) * BYTES_PER_SAMPLE;
    // The copy aligns the columns.
    const fixed = new Uint8Array(data.subarray(0, end));
    return new SampleColumns(fixed, JSON.parse(new TextDecoder().decode(data.subarray(end))));
  }

  push(id: number, tsMs: number, value: SampleValue): void {
    const index = this.#filled++;
    this.ids[index] = id;
    this.tsMs[index] = tsMs;
    this.#numbers[index] = typeof value === 'string' ? this.#strings.push(value) - 1 : Number(value);
    if (typeof value !== 'number')
      this.#kinds[index] = typeof value === 'string' ? valueKinds.string : valueKinds.boolean;
  }

  value(index: number): SampleValue {
    const number = this.#numbers[index] ?? Number.NaN;
    const kind = this.#kinds[index];
    if (kind === valueKinds.number) return number;
    return kind === valueKinds.boolean ? number === 1 : (this.#strings[number] ?? '');
  }

  encode(): Uint8Array {
    const json = new TextEncoder().encode(JSON.stringify(this.#strings));
    const data = new Uint8Array(this.#fixed.length + json.length);
    data.set(this.#fixed);
    data.set(json, this.#fixed.length);
    return data;
  }
}
