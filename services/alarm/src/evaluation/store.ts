import type { Sql, Transaction } from '@fleetglass/runtime';
import { type Rename, saveNames } from '../alarms/names.ts';
import { saveAlarmEvents } from '../alarms/store.ts';
import { addRuleErrors } from '../rules/store.ts';
import type { Outcome } from './outcome.ts';
import type { TimestampPage } from './timestamps.ts';
import { QUIET } from './transition.ts';
import type { SavedWatch } from './watches.ts';

export interface LaneState {
  /** The watches are as of this position. */
  position: number;
  /** Set when only this many samples of the batch at that position are included. */
  partway: number | null;
  watches: SavedWatch[];
  pages: TimestampPage[];
  names: Map<string, string>;
}

export interface LaneChanges {
  position: number;
  partway: number | null;
  outcome: Outcome;
  pages: TimestampPage[];
  renames: Rename[];
}

export interface LaneStore {
  load(): Promise<LaneState>;
  /** Returns the ids of the renames that have more alarms to go. */
  save(transaction: Transaction, changes: LaneChanges): Promise<string[]>;
}

async function saveWatches(sql: Sql, partition: number, watches: Iterable<SavedWatch>): Promise<void> {
  const newest = new Map<string, object>();
  for (const { ruleId, series, state, alarmId, confirmation } of watches) {
    const saved: SavedWatch | null = state === QUIET ? null : { ruleId, series, state, alarmId, confirmation };
    newest.set(`${ruleId} ${series.id}`, { rule_id: ruleId, series_id: series.id, saved });
  }
  if (newest.size === 0) return;
  await sql`
    with changed as (
      select * from jsonb_to_recordset(${JSON.stringify([...newest.values()])}::text::jsonb)
        as changed (rule_id uuid, series_id bigint, saved jsonb)
    ), removed as (
      delete from watches w using changed c
      where c.saved is null and (w.partition, w.rule_id, w.series_id) = (${partition}, c.rule_id, c.series_id)
    )
    insert into watches select ${partition}, rule_id, series_id, saved from changed where saved is not null
    on conflict (partition, rule_id, series_id) do update set saved = excluded.saved`;
}

export function laneStore(pool: Sql, partition: number): LaneStore {
  return {
    // Claiming the lane has fenced out any other writer, so these reads agree with each other.
    async load() {
      const [[evaluated], watches, pages, names] = await Promise.all([
        pool<
          Pick<LaneState, 'position' | 'partway'>[]
        >`select position, partway from evaluated where partition = ${partition}`,
        pool<{ saved: SavedWatch }[]>`select saved from watches where partition = ${partition}`,
        pool<TimestampPage[]>`select page, packed from timestamp_pages where partition = ${partition}`,
        pool<{ id: string; name: string }[]>`select id, name from alarm_names where partition = ${partition}`,
      ]);
      return {
        position: evaluated?.position ?? 0,
        partway: evaluated?.partway ?? null,
        watches: watches.map(({ saved }) => saved),
        pages,
        names: new Map(names.map(({ id, name }) => [id, name])),
      };
    },

    async save(transaction, { position, partway, outcome, pages, renames }) {
      const { sql } = transaction;
      await saveAlarmEvents(transaction, partition, outcome.events);
      const unfinished = await saveNames(transaction, partition, renames);
      await saveWatches(sql, partition, outcome.watches);
      for (const { page, packed } of pages) {
        await sql`
          insert into timestamp_pages values (${partition}, ${page}, ${packed})
          on conflict (partition, page) do update set packed = excluded.packed`;
      }
      await sql`
        insert into evaluated values (${partition}, ${position}, ${partway})
        on conflict (partition) do update set position = excluded.position, partway = excluded.partway`;
      await addRuleErrors(sql, outcome.errors);
      return unfinished;
    },
  };
}
