import type { Campus, Device, Kind } from './campus.ts';
import { faultsAt } from './faults.ts';
import { type Readings, readingsOf } from './readings.ts';

/** The campus as it is now: the schedule, and what commands have done to it since the start. */
export class Simulation {
  readonly #campus: Campus;
  readonly #startMs: number;
  readonly #mendedMs = new Map<string, number>();
  readonly #settings = new Map<string, Readings>();

  constructor(campus: Campus, startMs: number) {
    this.#campus = campus;
    this.#startMs = startMs;
  }

  devices(...kinds: Kind[]): Device[] {
    return this.#campus.devices.filter(({ kind }) => kinds.includes(kind));
  }

  read(device: Device): Readings {
    const nowMs = Date.now();
    const mendedMs = this.#mendedMs.get(device.name) ?? 0;
    const faults = faultsAt(this.#campus, this.#startMs, nowMs);
    const isFaulty = faults.some((fault) => fault.device === device.name && fault.fromMs > mendedMs);
    return { ...readingsOf(device, nowMs, isFaulty), ...this.#settings.get(device.name) };
  }

  /** Ends the device's present fault, and not a later one. */
  mend({ name }: Device): void {
    this.#mendedMs.set(name, Date.now());
  }

  /** What a command has set stays so, whatever the room is doing. */
  set({ name }: Device, settings: Readings): void {
    this.#settings.set(name, { ...this.#settings.get(name), ...settings });
  }
}
