import { REACHABLE_KEY } from '@fleetglass/contracts';
import type { Sql } from '@fleetglass/runtime';
import { readLog } from '../latest/log.ts';
import type { Pulse } from './silence.ts';

/** When each component last reported. It follows the log of latest values, whichever copy writes that. */
export class Pulses {
  readonly #byComponent = new Map<string, Pulse>();
  readonly #bySeries = new Map<number, { componentId: string; pulse: Pulse; isReachability: boolean }>();
  readonly #revisions = new Map<number, number>();

  get(componentId: string): Pulse | undefined {
    return this.#byComponent.get(componentId);
  }

  /** Returns the components that have reported since the last call. */
  async follow(sql: Sql): Promise<Set<string>> {
    const heard = new Set<string>();
    const heads = await sql<{ lane: number; revision: number }[]>`
      select lane, max(revision) as revision from latest_log group by lane`;
    for (const head of heads) {
      const reached = this.#revisions.get(head.lane) ?? 0;
      if (head.revision <= reached) continue;
      const { entries, names } = await readLog(sql, head.lane, reached);
      for (const { id, component_id, key, instance } of names.values()) {
        const pulse = this.get(component_id) ?? { lastMs: Number.NEGATIVE_INFINITY, unreachableAtMs: null };
        this.#byComponent.set(component_id, pulse);
        const isReachability = key === REACHABLE_KEY && !instance;
        this.#bySeries.set(id, { componentId: component_id, pulse, isReachability });
      }
      for (const { revision, columns } of entries) {
        for (let index = 0; index < columns.length; index++) {
          const series = this.#bySeries.get(columns.ids[index] ?? 0);
          if (!series) continue;
          const tsMs = columns.tsMs[index] ?? 0;
          if (series.isReachability) series.pulse.unreachableAtMs = columns.value(index) === false ? tsMs : null;
          else if (tsMs <= series.pulse.lastMs) continue;
          series.pulse.lastMs = Math.max(series.pulse.lastMs, tsMs);
          heard.add(series.componentId);
        }
        this.#revisions.set(head.lane, revision);
      }
    }
    return heard;
  }
}
