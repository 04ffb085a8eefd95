import { hash } from 'node:crypto';

/** From 0 up to 1, and always the same for the same seed. */
export function chance(...seed: (string | number)[]): number {
  return hash('sha1', seed.join(' '), 'buffer').readUInt32BE() / 2 ** 32;
}
