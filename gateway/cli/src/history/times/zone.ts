import { Info, type Zone } from 'luxon';
import { Failure, quote } from '../../failure.ts';
import { DAY_MS } from './spellings.ts';

/** Turns clock readings into instants, whatever the zone of this machine. */
export class ClockZone {
  readonly #zone: Zone;
  /** Asking the zone is slow, so the offsets in force around each day are kept. */
  readonly #offsetsByDay = new Map<number, number[]>();

  constructor(name: string) {
    this.#zone = Info.normalizeZone(/^[-+]\d/.test(name) ? `UTC${name}` : name);
    // Intl would take BST as Bangladesh, and IST as India.
    if (!this.#zone.isValid || /^(?!utc|gmt|[cew]et)[a-z]{3}$/i.test(name)) {
      throw new Failure(`--timezone: ${quote(name)} is not a zone such as Europe/Berlin or an offset such as +02:00.`);
    }
  }

  get changesClocks(): boolean {
    return !this.#zone.isUniversal;
  }

  /** None for a time that the clocks skipped, and two, in order, for one that they showed twice. */
  instantsOf(wallMs: number): number[] {
    const day = Math.floor(wallMs / DAY_MS);
    const offsetsMs = this.#offsetsByDay.get(day) ?? [
      ...new Set([day - 1, day + 2].map((edge) => this.#offsetMs(edge * DAY_MS))),
    ];
    this.#offsetsByDay.set(day, offsetsMs);
    const instants = offsetsMs.map((offsetMs) => wallMs - offsetMs);
    return instants.length === 1 ? instants : instants.filter((ms) => ms + this.#offsetMs(ms) === wallMs);
  }

  #offsetMs(instantMs: number): number {
    return Math.round(this.#zone.offset(instantMs) * 60_000);
  }
}
