import { MAX_FUTURE_MS } from '@fleetglass/contracts';
import { quote } from '../../failure.ts';
import { type DateOrder, type TimeUnit, Unusable } from '../options.ts';
import { isCount, readCount } from './counts.ts';
import { readStamp } from './spellings.ts';
import type { ClockZone } from './zone.ts';

export interface TimeRules {
  order: DateOrder | undefined;
  unit: TimeUnit | undefined;
  zone: ClockZone | undefined;
  /** Absent when a server will judge what lies in the future, by its own clock. */
  nowMs: number | undefined;
  notes: Set<string>;
}

const LAST_MS = Date.UTC(9999, 11, 31);

/** The instant that the text names, or both when the clocks showed that time twice. */
export function readTime(text: string, { order, unit, zone, nowMs, notes }: TimeRules): number[] | Unusable {
  if (!text) return new Unusable('the time is empty');
  const isNumber = isCount(text);
  const stamp = isNumber ? readCount(text, unit) : readStamp(text, order);
  if (!stamp || stamp.wallMs > LAST_MS) {
    return new Unusable(`${quote(text)} is not a valid date and time${isNumber ? ' (see --time-unit)' : ''}`);
  }
  const { wallMs, offsetMinutes } = stamp;
  let instants = [wallMs];
  if (typeof offsetMinutes === 'number') instants = [wallMs - offsetMinutes * 60_000];
  else if (zone) instants = zone.instantsOf(wallMs);
  else if (offsetMinutes) return new Unusable(`several zones have the name in ${quote(text)} (use --timezone)`);
  else notes.add('Times with no zone were read as UTC. For local times, use --timezone.');

  if (instants[0] === undefined) return new Unusable(`${quote(text)} does not exist: the clocks went forward over it`);
  if (nowMs !== undefined && instants[0] > nowMs + MAX_FUTURE_MS)
    return new Unusable(`${quote(text)} is in the future`);
  return instants;
}
