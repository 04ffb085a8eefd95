import { createPrivateKey, createPublicKey, randomBytes, sign, verify } from 'node:crypto';
import { fromPublic, fromSeed, type KeyPair, Prefix } from '@nats-io/nkeys';

// The nkeys package does Ed25519 in JavaScript, which would hold up every other request. It does not export its
// encoding, so that is here too, and a test holds the two equal.

const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const PKCS8_ED25519 = Buffer.from('302e020100300506032b657004220420', 'hex');
const KEY_BYTES = 32;

/** Base32 of the bytes and their CRC-16/XMODEM. */
function encode(bytes: number[]): string {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  const bits = [...bytes, crc & 0xff, crc >> 8].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{1,5}/g, (group) => BASE32.charAt(Number.parseInt(group.padEnd(5, '0'), 2)));
}

function decode(text: string): Buffer {
  const bits = text.replace(/./g, (letter) => BASE32.indexOf(letter).toString(2).padStart(5, '0'));
  return Buffer.from((bits.match(/.{8}/g) ?? []).map((group) => Number.parseInt(group, 2)));
}

/** A new pair, unless `secret` is given. */
export function keyPair(role: Prefix, secret: Buffer = randomBytes(KEY_BYTES)): KeyPair {
  const key = createPrivateKey({ key: Buffer.concat([PKCS8_ED25519, secret]), format: 'der', type: 'pkcs8' });
  const publicBytes = createPublicKey(key).export({ format: 'der', type: 'spki' }).subarray(-KEY_BYTES);
  const publicKey = encode([role, ...publicBytes]);
  return {
    getPublicKey: () => publicKey,
    getSeed: () => Buffer.from(encode([Prefix.Seed | (role >> 5), (role & 31) << 3, ...secret])),
    getPrivateKey: () => Buffer.from(encode([Prefix.Private, ...secret, ...publicBytes])),
    sign: (input) => sign(null, input, key),
    verify: (input, signature) => verify(null, input, key, signature),
    clear: () => void secret.fill(0),
    seal: cannotEncrypt,
    open: cannotEncrypt,
  };
}

function cannotEncrypt(): never {
  throw new Error('A signing key cannot encrypt.');
}

function succeeds(parse: () => unknown): boolean {
  try {
    return Boolean(parse());
  } catch {
    return false;
  }
}

export function operatorKeyPair(seed: string): KeyPair {
  if (!/^SO[A-Z2-7]{56}$/.test(seed) || !succeeds(() => fromSeed(Buffer.from(seed))))
    throw new Error('The NATS signing key must be the seed of an operator key, which starts with SO.');
  return keyPair(Prefix.Operator, decode(seed).subarray(2, 2 + KEY_BYTES));
}

export function hasValidChecksum(publicKey: string): boolean {
  return succeeds(() => fromPublic(publicKey));
}
