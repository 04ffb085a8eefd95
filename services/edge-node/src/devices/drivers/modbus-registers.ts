import type { wordOrders } from '@fleetglass/contracts';
import { invalidInput } from '../bindings.ts';

export type WordOrder = (typeof wordOrders)[number];
export type RegisterType = `${'int' | 'uint'}${16 | 32 | 64}` | `float${32 | 64}`;

export function wordCount(type: RegisterType): number {
  return Number(type.slice(-2)) / 16;
}

/** Converts between the wire's order and high word first. Within a word the high byte always comes first. */
function reordered(bytes: Buffer, order: WordOrder): Buffer {
  return order === 'high_first' ? bytes : Buffer.from(bytes).reverse().swap16();
}

/** Null for a float that is no number, which is how meters say that they have no value. */
export function decodeRegisters(wire: Buffer, type: RegisterType, order: WordOrder): number | null {
  const bytes = reordered(wire, order);
  if (type === 'float32' || type === 'float64') {
    // Seven digits are what a float32 holds: 230.1 and not 230.10000610351562.
    const value = type === 'float32' ? shortest(bytes.readFloatBE()) : bytes.readDoubleBE();
    return Number.isFinite(value) ? value : null;
  }
  const unsigned = BigInt(`0x${bytes.toString('hex')}`);
  return Number(type.startsWith('int') ? BigInt.asIntN(bytes.length * 8, unsigned) : unsigned);
}

function shortest(float: number): number {
  const short = Number(float.toPrecision(7));
  return Math.fround(short) === float ? short : float;
}

export function encodeRegisters(text: string, type: RegisterType, order: WordOrder): number[] {
  const bits = wordCount(type) * 16;
  let bytes = Buffer.alloc(bits / 8);
  if (type === 'float32' || type === 'float64') {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (!Number.isFinite(type === 'float32' ? Math.fround(value) : value))
      throw invalidInput('value', `does not fit ${type}`);
    if (type === 'float32') bytes.writeFloatBE(value);
    else bytes.writeDoubleBE(value);
  } else {
    const wrap = type.startsWith('int') ? BigInt.asIntN : BigInt.asUintN;
    if (!/^-?\d{1,20}$/.test(text) || wrap(bits, BigInt(text)) !== BigInt(text))
      throw invalidInput('value', `does not fit ${type}`);
    bytes = Buffer.from(
      BigInt.asUintN(bits, BigInt(text))
        .toString(16)
        .padStart(bits / 4, '0'),
      'hex',
    );
  }
  const wire = reordered(bytes, order);
  return Array.from({ length: bits / 16 }, (_, word) => wire.readUInt16BE(word * 2));
}
