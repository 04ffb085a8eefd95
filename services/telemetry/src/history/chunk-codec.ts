import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { ByteReader, ByteWriter, unzigzag, zigzag } from './bytes.ts';
import { decimalPlaces, readDecimals, writeDecimals } from './decimals.ts';
import type { Points } from './points.ts';

/** A chunk is its form, its count, the change in each time step, then the values in that form. */
const forms = { decimals: 1, doubles: 2, deflatedJson: 3 } as const;
/** A time takes up to 8 bytes, and a number up to 10. */
const MAX_BYTES_PER_POINT = 18;

function writeTimes(writer: ByteWriter, times: readonly number[]): void {
  writer.varint(times.length);
  let [previous, step] = [0, 0];
  times.forEach((time, index) => {
    writer.varint(zigzag(time - previous - step));
    step = index === 0 ? 0 : time - previous;
    previous = time;
  });
}

function readTimes(reader: ByteReader): number[] {
  const count = reader.varint();
  const times = [unzigzag(reader.varint())];
  for (let time = times[0] ?? 0, step = 0; times.length < count; times.push(time)) {
    step += unzigzag(reader.varint());
    time += step;
  }
  return times;
}

/** Takes at least one point. */
export function encodeChunk({ tsMs, values }: Points): Buffer {
  const writer = new ByteWriter(8 + MAX_BYTES_PER_POINT * tsMs.length);
  if (!values.every((value) => typeof value === 'number')) {
    writer.byte(forms.deflatedJson);
    writeTimes(writer, tsMs);
    return Buffer.concat([writer.written, deflateRawSync(JSON.stringify(values))]);
  }
  const places = decimalPlaces(values);
  writer.byte(places === undefined ? forms.doubles : forms.decimals);
  writeTimes(writer, tsMs);
  if (places === undefined) for (const value of values) writer.double(value);
  else {
    writer.byte(places);
    writeDecimals(writer, values, places);
  }
  return writer.written;
}

export function decodeChunk(data: Buffer): Points {
  const reader = new ByteReader(data);
  const form = reader.byte();
  const tsMs = readTimes(reader);
  switch (form) {
    case forms.decimals:
      return { tsMs, values: readDecimals(reader, tsMs.length, reader.byte()) };
    case forms.doubles:
      return { tsMs, values: tsMs.map(() => reader.double()) };
    case forms.deflatedJson:
      return { tsMs, values: JSON.parse(inflateRawSync(reader.rest).toString()) };
    default:
      throw new Error(`A chunk has the unknown form ${form}.`);
  }
}
