import type { Transaction } from '@fleetglass/runtime';
import type { Fleet } from '../evaluation/fleet.ts';
import { type AlarmEvent, type AlarmRow, alarmTable } from './store.ts';

/** A rule with a long past is renamed over several transactions, between which samples are evaluated. */
const ALARMS_PER_RENAME = 2000;

export interface Rename {
  id: string;
  name: string;
  /** Absent for a name that is only noted, because its first alarm has just opened. */
  field?: 'rule' | 'component' | 'system';
}

/** Follows the names that a lane's alarms carry. The lane renames them itself, so none can open under an old name unseen. */
export class Names {
  readonly #fleet: Fleet;
  readonly #carried: Map<string, string>;
  readonly #renames = new Map<string, Rename>();

  constructor(fleet: Fleet, carried: Map<string, string>) {
    this.#fleet = fleet;
    this.#carried = carried;
    this.check(carried.keys());
  }

  get hasRenames(): boolean {
    return this.#renames.size > 0;
  }

  /** What has been deleted keeps its last name. */
  check(ids: Iterable<string>): void {
    for (const id of ids) {
      if (!this.#carried.has(id)) continue;
      const rule = this.#fleet.rule(id)?.entry;
      const owner = this.#fleet.owner(id);
      const name = (rule ?? owner)?.name;
      if (name === undefined || name === this.#carried.get(id)) continue;
      this.#carried.set(id, name);
      this.#renames.set(id, { id, name, field: rule ? 'rule' : owner?.kind });
    }
  }

  /** What to save together with these events. */
  take(events: readonly AlarmEvent[]): Rename[] {
    const renames = [...this.#renames.values()];
    this.#renames.clear();
    const note = (id: string, name: string): void => {
      if (this.#carried.has(id)) return;
      this.#carried.set(id, name);
      renames.push({ id, name });
    };
    for (const event of events) {
      if (event.event !== 'opened') continue;
      note(event.alarm.rule_id, event.alarm.rule);
      note(event.alarm.component_id, event.alarm.component ?? event.alarm.system ?? '');
    }
    return renames;
  }

  resume(unfinishedIds: readonly string[]): void {
    for (const id of unfinishedIds) this.#carried.set(id, '');
    this.check(unfinishedIds);
  }
}

/** Returns whether it reached every alarm. Only open ones get a record: the rename itself is audited by its owner. */
async function renameAlarms(
  transaction: Transaction,
  partition: number,
  { id, name, field }: Rename,
): Promise<boolean> {
  if (!field) return true;
  const { sql, at } = transaction;
  const rows = await sql<AlarmRow[]>`
    select * from alarms where ${sql(field === 'rule' ? 'rule_id' : 'component_id')} = ${id} and partition = ${partition} and ${sql(field)} <> ${name}
    limit ${ALARMS_PER_RENAME} for update`;
  await sql`
    update alarms set ${sql(field)} = ${name}, version = version + 1, updated_at = ${at}
    where id = any(${rows.map((row) => row.id)}::uuid[])`;
  for (const before of rows.filter(({ status }) => status === 'open')) {
    const after = { ...before, [field]: name, version: before.version + 1, updated_at: at };
    transaction.record(alarmTable, { event: 'updated', before, after });
  }
  return rows.length < ALARMS_PER_RENAME;
}

/** Returns the ids that have more alarms to go. */
export async function saveNames(
  transaction: Transaction,
  partition: number,
  renames: readonly Rename[],
): Promise<string[]> {
  if (renames.length === 0) return [];
  const unfinished: string[] = [];
  for (const rename of renames) if (!(await renameAlarms(transaction, partition, rename))) unfinished.push(rename.id);
  const names = renames.map(({ id, name }) => (unfinished.includes(id) ? '' : name));
  await transaction.sql`
    insert into alarm_names select ${partition}, * from unnest(${renames.map(({ id }) => id)}::uuid[], ${names}::text[])
    on conflict (partition, id) do update set name = excluded.name`;
  return unfinished;
}
