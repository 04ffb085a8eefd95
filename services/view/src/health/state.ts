import type { Alarm } from '@fleetglass/contracts';
import { z } from 'zod';

/** From best to worst. A known fault outranks a doubt. */
export const HEALTHS = ['healthy', 'unknown', 'degraded', 'outage'] as const;
export const Health = z.enum(HEALTHS).meta({ 'x-ranked': true });
export type Health = z.output<typeof Health>;

export const KINDS = ['location', 'system', 'component'] as const;
export const Kind = z.enum(KINDS).meta({ 'x-ranked': true });
export type Kind = z.output<typeof Kind>;

export const SILENCES = ['never_reported', 'silent', 'unreachable', 'node_silent', 'node_revoked'] as const;
export type Silence = (typeof SILENCES)[number];

export type Counts = Record<Health, number>;
export type OpenAlarm = Pick<Alarm, 'id' | 'rule' | 'severity' | 'message' | 'opened_at'>;

/** Of a location, a system or a component. States are replaced, never changed. */
export interface State {
  /** Null when there is nothing to judge it by. That shows as unknown, and counts nowhere. */
  health: Health | null;
  sinceMs: number | null;
  alarms: readonly OpenAlarm[];
  /** Why a component is not heard. */
  silence: Silence | null;
  /** What counts in a location, or the members of a system. */
  counts: Readonly<Counts>;
}

export const NO_COUNTS: Readonly<Counts> = { healthy: 0, unknown: 0, degraded: 0, outage: 0 };
export const VACANT: State = { health: null, sinceMs: null, alarms: [], silence: null, counts: NO_COUNTS };
export const UNHEARD: State = { ...VACANT, health: 'unknown', silence: 'never_reported' };

export const CAUSES = ['alarm_opened', 'alarm_resolved', 'reporting', 'fleet_changed', ...SILENCES] as const;

export interface Cause {
  cause: (typeof CAUSES)[number];
  origin_id: string | null;
  alarm_id: string | null;
}

export interface Transition extends Cause {
  subject_id: string;
  atMs: number;
  health: Health;
}

export const rankOf = (health: Health): number => HEALTHS.indexOf(health);
export const shown = ({ health }: Pick<State, 'health'>): Health => health ?? 'unknown';
