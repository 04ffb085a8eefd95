import { Id, Key, partitionOf, Reference, type SampleValue, sampleStream, Time, Value } from '@fleetglass/contracts';
import type { ServiceContext, Sql } from '@fleetglass/runtime';
import { z } from 'zod';
import type { Mirror } from '../mirror/mirror.ts';
import { Row } from '../mirror/row.ts';
import { Source } from '../mirror/source.ts';
import type { MirrorView } from '../views/declaration.ts';
import { LATEST, readLog, type SeriesName } from './log.ts';

export class LatestRow extends Row {
  readonly key: string;
  readonly instance: string | null;
  tsMs = Number.NEGATIVE_INFINITY;
  value: SampleValue = 0;

  constructor({ id, tenant_id, component_id, key, instance }: SeriesName, lane: number) {
    super(String(id), tenant_id, component_id, lane);
    this.key = key;
    this.instance = instance || null;
  }

  get ts(): string {
    return new Date(this.tsMs).toISOString();
  }
}

async function loadLane(
  sql: Sql,
  mirror: Mirror<LatestRow>,
  lane: number,
  rows: Map<number, LatestRow>,
): Promise<void> {
  const { entries, names } = await readLog(sql, lane, mirror.revisions[lane] ?? 0);
  for (const [id, name] of names) rows.set(id, new LatestRow(name, lane));
  for (const { revision, isFull, columns } of entries) {
    for (let index = 0; index < columns.length; index++) {
      const row = rows.get(columns.ids[index] ?? 0);
      const tsMs = columns.tsMs[index] ?? 0;
      const value = columns.value(index);
      if (!row || (row.tsMs === tsMs && row.value === value)) continue;
      row.tsMs = tsMs;
      row.value = value;
      mirror.put(row, revision);
    }
    if (isFull && rows.size > columns.length) {
      const listed = new Set(columns.ids);
      // A row with no slot yet belongs to a later entry.
      for (const [id, row] of rows)
        if (row.slot >= 0 && !listed.has(id) && rows.delete(id)) mirror.remove(row, revision);
    }
    mirror.revisions[lane] = revision;
  }
}

export function latestView(context: ServiceContext): MirrorView & { source: Source<LatestRow> } {
  const lanes = Array.from({ length: sampleStream.partitions }, () => new Map<number, LatestRow>());
  const load = async (mirror: Mirror<LatestRow>): Promise<void> => {
    const loads = lanes.map((rows, lane) => loadLane(context.unscoped.sql, mirror, lane, rows));
    // Every lane finishes before a failure lets the next load begin.
    await Promise.allSettled(loads);
    await Promise.all(loads);
  };
  return {
    name: 'latest',
    summary: 'The newest value of each series',
    source: new Source(context, { name: LATEST, stream: sampleStream, laneOf: partitionOf, load }),
    columns: z.object({
      component: z.string().nullable(),
      key: z.string(),
      instance: z.string().nullable(),
      ts: Time,
      value: Value,
      component_id: Id,
      system: z.string().nullable(),
    }),
    order: 'component, system, key, instance',
    parameters: z.strictObject({ component: Reference.optional(), system: Reference.optional(), key: Key.optional() }),
    permissions: ['metric:read', 'state:read'],
    permissionOf: ({ value }) => (typeof value === 'number' ? 'metric:read' : 'state:read'),
  };
}
