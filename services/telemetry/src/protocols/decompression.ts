import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { ApiError, MAX_INGEST_BYTES, type RawBody } from '@fleetglass/contracts';
import protobuf from 'protobufjs';
import snappy from 'snappyjs';

const inflate = promisify(gunzip);

const tooLarge = (): ApiError =>
  new ApiError('too_large', `Decompressed, the body is over ${MAX_INGEST_BYTES} bytes. Send smaller batches.`);

/**
 * Checks that a block's elements add up to its declared length, without producing them. snappyjs does not: it pads a
 * short block, works through all of a long one, and loops for ever on a literal whose length has the top bit set.
 */
function checkSnappyBlock(block: Buffer): void {
  const preamble = protobuf.Reader.create(block);
  const declared = preamble.uint32();
  if (declared > MAX_INGEST_BYTES) throw tooLarge();
  let [at, produced] = [preamble.pos, 0];
  while (at < block.length && produced <= declared) {
    const tag = block[at++] ?? 0;
    const [kind, size] = [tag & 3, tag >> 2];
    if (kind === 0) {
      const lengthBytes = Math.max(size - 59, 0);
      const length = (lengthBytes > 0 ? block.readUIntLE(at, lengthBytes) : size) + 1;
      at += lengthBytes + length;
      produced += length;
    } else {
      if (kind === 3 && block.readUInt32LE(at) > produced) throw new RangeError('A copy starts before the output.');
      at += kind === 3 ? 4 : kind;
      produced += kind === 1 ? (size & 7) + 4 : size + 1;
    }
  }
  if (at !== block.length || produced !== declared)
    throw new RangeError('The block does not have its declared length.');
}

/** Never produces more than the limit. */
export async function decompress({ bytes, encoding }: RawBody): Promise<Buffer> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    if (encoding === 'gzip') return await inflate(buffer, { maxOutputLength: MAX_INGEST_BYTES });
    if (encoding === 'snappy') {
      checkSnappyBlock(buffer);
      return snappy.uncompress(buffer, MAX_INGEST_BYTES);
    }
  } catch (cause) {
    if (cause instanceof ApiError) throw cause;
    if (cause instanceof Object && 'code' in cause && cause.code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw new ApiError('malformed', `The body is not valid ${encoding}.`, {}, { cause });
  }
  if (buffer.length > MAX_INGEST_BYTES) throw tooLarge();
  return buffer;
}
