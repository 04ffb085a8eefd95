import type { Campus } from './campus.ts';
import { chance } from './chance.ts';

const MINUTE_MS = 60_000;

/** Each kind of device has one way to fail, which `readingsOf` knows. */
export interface Fault {
  device: string;
  fromMs: number;
  untilMs: number;
}

/** One fault begins in each slot, and lasts for one to `LONGEST_SLOTS` of them, times `share`. */
const PAST = { slotMs: 120 * MINUTE_MS, share: 0.25 };
const LIVE = { slotMs: 3 * MINUTE_MS, share: 1 };
const LONGEST_SLOTS = 3;

/** These are on the first floor, so a campus of any size has them. */
export const openingFaults = {
  display: 'demo-a101-display',
  mic: 'demo-a102-mic-1',
  projector: 'demo-a105-projector',
  switch: 'demo-floor-a1-switch',
};

/** The faults at `nowMs` of a simulation that went live at `startMs`, before any is mended. */
export function faultsAt({ devices }: Campus, startMs: number, nowMs: number): Fault[] {
  const opening = Object.values(openingFaults);
  // A device with an opening fault has no other, so one that has been mended stays so.
  const fallible = devices.filter(({ name, kind }) => kind !== 'occupancy' && !opening.includes(name));
  const { slotMs, share } = nowMs < startMs ? PAST : LIVE;
  const faults = opening.map((device, index) => ({
    device,
    fromMs: startMs - (25 + 15 * index) * MINUTE_MS,
    untilMs: startMs + (60 + 15 * index) * MINUTE_MS,
  }));
  const present = Math.floor((nowMs - startMs) / slotMs);
  for (let slot = present - LONGEST_SLOTS; slot <= present; slot++) {
    const device = fallible[Math.floor(chance('device', slotMs, slot) * fallible.length)];
    const fromMs = startMs + (slot + chance('start', slotMs, slot)) * slotMs;
    const untilMs = fromMs + (1 + (LONGEST_SLOTS - 1) * chance('length', slotMs, slot)) * share * slotMs;
    if (device && fromMs < startMs === nowMs < startMs) faults.push({ device: device.name, fromMs, untilMs });
  }
  return faults.filter(({ fromMs, untilMs }) => fromMs <= nowMs && nowMs < untilMs);
}
