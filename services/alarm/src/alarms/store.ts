import { type Alarm, alarmResource } from '@fleetglass/contracts';
import { type Cause, onComponentOrNode, type Table, type Transaction, type VersionedRow } from '@fleetglass/runtime';

export type AlarmRow = Alarm & VersionedRow & { partition: number | null; dedup_key: string | null };

export const alarmTable: Table<AlarmRow> = { resource: alarmResource, name: 'alarms', placement: onComponentOrNode };

const UNTOUCHED = {
  version: 1,
  source: 'rule',
  dedup_key: null,
  node: null,
  node_id: null,
  labels: {},
  status: 'open',
  resolved_at: null,
  resolved_reason: null,
  acked_at: null,
  acked_by: null,
} as const;

/** One that a rule opens. */
export type NewAlarm = Omit<AlarmRow, keyof typeof UNTOUCHED | 'updated_at' | 'partition'> &
  Record<'rule_id' | 'component_id', string>;

export type AlarmEvent = { id: string; cause: Partial<Cause> } & (
  | { event: 'opened'; alarm: NewAlarm }
  | { event: 'confirmed' }
  | { event: 'resolved'; atMs: number; reason: string }
);

function afterEvent(
  before: AlarmRow | undefined,
  event: AlarmEvent,
  partition: number,
  at: string,
): AlarmRow | undefined {
  if (event.event === 'opened') return { ...event.alarm, ...UNTOUCHED, partition, updated_at: event.alarm.created_at };
  if (!before || event.event === 'confirmed') return before;
  return {
    ...before,
    version: before.version + 1,
    updated_at: at,
    status: 'resolved',
    resolved_at: new Date(event.atMs).toISOString(),
    // Once an owner is gone, only its alarm still knows which kind it was.
    resolved_reason: event.reason === 'component_deleted' && before.system !== null ? 'system_deleted' : event.reason,
  };
}

/** Applies the events in three statements, however many there are, and audits each. */
export async function saveAlarmEvents(
  transaction: Transaction,
  partition: number,
  events: readonly AlarmEvent[],
): Promise<void> {
  const { sql, at } = transaction;
  const newIds = new Set(events.filter(({ event }) => event === 'opened').map(({ id }) => id));
  const storedIds = events.map(({ id }) => id).filter((id) => !newIds.has(id));
  // The lock orders this against an acknowledgement, so each sees the other's fields and version.
  const stored =
    storedIds.length > 0
      ? await sql<AlarmRow[]>`select * from alarms where id = any(${storedIds}::uuid[]) for update`
      : [];
  const rows = new Map(stored.map((row) => [row.id, row]));
  for (const event of events) {
    const before = rows.get(event.id);
    const after = afterEvent(before, event, partition, at);
    if (!after) continue;
    rows.set(event.id, after);
    transaction.record(alarmTable, { event: event.event, before: before ?? null, after }, event.cause);
  }

  const { inserted, updated } = Object.groupBy(rows.values(), ({ id }) => (newIds.has(id) ? 'inserted' : 'updated'));
  // Resolving comes first, because only one alarm of a rule and series may be open.
  if (updated) {
    await sql`
      update alarms a
      set (version, updated_at, status, resolved_at, resolved_reason) = (u.version, u.updated_at, u.status, u.resolved_at, u.resolved_reason)
      from jsonb_populate_recordset(null::alarms, ${JSON.stringify(updated)}::text::jsonb) u
      where a.id = u.id`;
  }
  if (inserted) {
    await sql`insert into alarms select * from jsonb_populate_recordset(null::alarms, ${JSON.stringify(inserted)}::text::jsonb)`;
  }
}
