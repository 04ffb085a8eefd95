import { ancestry, type Fleet, type SystemEntry } from '@fleetglass/runtime';
import { type Counts, HEALTHS, type Health, NO_COUNTS, type OpenAlarm, rankOf, type State } from './state.ts';

type Role = SystemEntry['staffing'][number];
/** Undefined for a member that is left out of account. */
export type MemberHealth = (id: string) => Health | undefined;

function worstOf(healths: readonly (Health | null)[]): Health | null {
  return healths.reduce((worst, next) => (next && (!worst || rankOf(next) > rankOf(worst)) ? next : worst), null);
}

function countOf(ids: readonly string[], healthOf: MemberHealth): Counts {
  const counts = { ...NO_COUNTS };
  for (const health of ids.map(healthOf)) if (health) counts[health]++;
  return counts;
}

export function alarmHealth({ severity }: OpenAlarm): Health {
  return severity === 'critical' ? 'outage' : 'degraded';
}

export function componentHealth({ alarms, silence }: Pick<State, 'alarms' | 'silence'>): Health {
  return worstOf(alarms.map(alarmHealth)) ?? (silence ? 'unknown' : 'healthy');
}

/** What a role gives its system. Only a healthy member works, and a seat that nobody is seen to fill is in doubt. */
export function roleHealth({ member_ids, quorum, impact }: Role, healthOf: MemberHealth): Health | null {
  if (impact === 'none' || quorum === 0) return null;
  const { healthy, unknown, degraded, outage } = countOf(member_ids, healthOf);
  if (healthy >= quorum) return 'healthy';
  return degraded + outage === 0 || healthy + unknown >= quorum ? 'unknown' : impact;
}

export function judgeSystem(
  { staffing, member_ids }: SystemEntry,
  alarms: readonly OpenAlarm[],
  healthOf: MemberHealth,
): Pick<State, 'health' | 'counts'> {
  const health = worstOf([...alarms.map(alarmHealth), ...staffing.map((role) => roleHealth(role, healthOf))]);
  return { health, counts: countOf(member_ids, healthOf) };
}

export function locationHealth(counts: Counts): Health | null {
  return HEALTHS.findLast((health) => counts[health] > 0) ?? null;
}

/**
 * The locations in which a system or a component counts: its own and those above. From the first that also holds one of
 * its systems, a component counts through that system instead.
 */
export function countedIn(fleet: Fleet, id: string): string[] {
  const above = (locationId: string | null = null): string[] => ancestry(fleet.data, locationId).map((at) => at.id);
  const own = above((fleet.components.get(id) ?? fleet.systems.get(id))?.location_id);
  const served = [...fleet.systemsOf(id)].flatMap(({ location_id }) => above(location_id));
  return own.filter((locationId) => !served.includes(locationId));
}
