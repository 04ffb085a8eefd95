import { isHistory } from '@fleetglass/contracts';
import type { WriteStore } from '@fleetglass/runtime';
import { type AlarmRow, alarmTable } from '../alarms/store.ts';
import { type Episode, stepsFor } from './episode.ts';

/** An alarm that no rule opens. At most one is open for each source and key. */
export type Raised = Pick<AlarmRow, 'source' | 'rule' | 'severity' | 'message'> &
  Partial<Pick<AlarmRow, 'component' | 'component_id' | 'node' | 'node_id' | 'instance' | 'labels'>> & {
    dedup_key: string;
  };

/** Comes first in any transaction that writes raised alarms. */
export function lockRaised(store: WriteStore): Promise<void> {
  return store.serialize('raised alarms');
}

/** The latest alarm of each key that has one, locked, whether or not the caller may read it. */
export async function latestRaised(
  store: WriteStore,
  source: Raised['source'],
  keys: readonly string[],
): Promise<Map<string | null, AlarmRow>> {
  const rows = await store.unscoped().lockAll(
    alarmTable,
    (sql) => sql`t.source = ${source} and t.dedup_key = any(${keys}::text[]) and not exists (
      select from alarms later
      where (later.tenant_id, later.source, later.dedup_key) = (t.tenant_id, t.source, t.dedup_key)
        and later.opened_at > t.opened_at)`,
  );
  return new Map(rows.map((row) => [row.dedup_key, row]));
}

export function resolveRaised(store: WriteStore, alarm: AlarmRow, atMs: number, reason: string): Promise<AlarmRow> {
  const resolved_at = new Date(Math.max(atMs, Date.parse(alarm.opened_at))).toISOString();
  return store.update(alarmTable, alarm, { status: 'resolved', resolved_at, resolved_reason: reason }, 'resolved');
}

export async function openRaised(store: WriteStore, raised: Raised, { startMs, endMs }: Episode): Promise<AlarmRow> {
  const opened_at = new Date(startMs).toISOString();
  const alarm = await store.insert(alarmTable, { ...raised, status: 'open', opened_at }, 'opened');
  if (endMs !== null) return resolveRaised(store, alarm, endMs, 'cleared');
  // Actions hold back an old opening until they know that it is not history, and its source says that it still lasts.
  if (isHistory(startMs, Date.parse(alarm.created_at))) store.announce(alarmTable, alarm, 'confirmed');
  return alarm;
}

/** Applies a source's report. Returns the key's latest alarm afterwards. */
export async function reportRaised(
  store: WriteStore,
  latest: AlarmRow | undefined,
  raised: Raised,
  report: Episode,
): Promise<AlarmRow | undefined> {
  const known = latest && {
    startMs: Date.parse(latest.opened_at),
    endMs: latest.resolved_at === null ? null : Date.parse(latest.resolved_at),
  };
  const { resolve, open } = stepsFor(known, report);
  const resolved = latest && resolve ? await resolveRaised(store, latest, resolve.atMs, resolve.reason) : latest;
  return open ? openRaised(store, raised, report) : resolved;
}
