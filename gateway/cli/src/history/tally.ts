import { printable, quote } from '../failure.ts';
import type { Fault } from '../tables/lines.ts';
import type { Chunk } from './history.ts';

const MAX_LISTED_FAULTS = 20;
const MAX_LISTED_NAMES = 10;

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

function listed(names: string[]): string {
  return names.slice(0, MAX_LISTED_NAMES).join(', ') + (names.length > MAX_LISTED_NAMES ? ', ...' : '');
}

/** What an import has done so far. */
export class Tally {
  rows = 0;
  accepted = 0;
  rejected = 0;
  readonly created: string[] = [];
  readonly #faults: Fault[] = [];
  readonly #stateKeys = new Set<string>();
  #firstMs = Infinity;
  #lastMs = -Infinity;

  read({ rows, samples, faults }: Chunk): void {
    this.rows += rows;
    for (const fault of faults) this.reject(fault);
    for (const { tsMs, key, value } of samples) {
      this.#firstMs = Math.min(this.#firstMs, tsMs);
      this.#lastMs = Math.max(this.#lastMs, tsMs);
      if (typeof value !== 'number' && this.#stateKeys.size <= MAX_LISTED_NAMES) this.#stateKeys.add(key);
    }
  }

  /** Keeps the earliest lines, though the server's rejections arrive after later lines were read. */
  reject(fault: Fault): void {
    this.rejected++;
    this.#faults.splice(this.#faults.findLastIndex(({ line }) => line <= fault.line) + 1, 0, fault);
    this.#faults.length = Math.min(this.#faults.length, MAX_LISTED_FAULTS);
  }

  faultLines(): string[] {
    const lines = this.#faults.map(({ line, cause }) => `line ${line}: ${printable(cause)}`);
    const more = this.rejected - lines.length;
    return more > 0 ? [...lines, `... and ${more.toLocaleString('en-US')} more`] : lines;
  }

  summaryLines(isDryRun: boolean): string[] {
    const outcome = `${counted(this.accepted, 'sample')} ${isDryRun ? 'ready' : 'accepted'}`;
    const lines = [`Read ${counted(this.rows, 'row')}: ${outcome}, ${this.rejected.toLocaleString('en-US')} rejected.`];
    if (this.#firstMs <= this.#lastMs) {
      lines.push(`Times run from ${new Date(this.#firstMs).toISOString()} to ${new Date(this.#lastMs).toISOString()}.`);
    }
    if (this.#stateKeys.size > 0) lines.push(`Read as states: ${listed([...this.#stateKeys].map(quote))}.`);
    if (this.created.length > 0)
      lines.push(`Created ${counted(this.created.length, 'component')}: ${listed(this.created)}.`);
    return isDryRun ? [...lines, 'This was a dry run: nothing was sent.'] : lines;
  }
}
