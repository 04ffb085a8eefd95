import type { Row } from '../mirror/row.ts';

/** A set of a mirror's rows, at one bit each. */
export class RowSet {
  #bits = new Uint8Array(0);

  has({ slot }: Row): boolean {
    return ((this.#bits[slot >> 3] ?? 0) & (1 << (slot & 7))) !== 0;
  }

  set({ slot }: Row, isMember: boolean): void {
    const at = slot >> 3;
    if (at >= this.#bits.length) {
      const grown = new Uint8Array(2 * at + 8);
      grown.set(this.#bits);
      this.#bits = grown;
    }
    const [byte, bit] = [this.#bits[at] ?? 0, 1 << (slot & 7)];
    this.#bits[at] = isMember ? byte | bit : byte & ~bit;
  }
}
