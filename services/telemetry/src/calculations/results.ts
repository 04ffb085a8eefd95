import { lockForTransaction, newId, type ServiceContext, type Sql } from '@fleetglass/runtime';
import { publishSamples } from '../admission/publishing.ts';
import type { SeriesName, SeriesRegistry } from '../series/registry.ts';
import type { Point } from './advance.ts';
import { addFailures } from './store.ts';

export interface Results {
  tenantId: string;
  rule: { id: string; version: number };
  series: SeriesName;
  points: Point[];
}

export async function queueResults(sql: Sql, all: readonly Results[]): Promise<void> {
  for (const [tenantId, results] of Map.groupBy(all, (one) => one.tenantId))
    await sql`insert into calc_results (tenant_id, results) values (${tenantId}, ${JSON.stringify(results)}::text::json)`;
}

/**
 * Results are committed before they are published, so after a crash the same samples go out again, and repeats change
 * nothing. Copies take turns, which keeps each series in order.
 */
export async function publishResults({ unscoped, jetStream }: ServiceContext, registry: SeriesRegistry): Promise<void> {
  const queued = await unscoped.sql<{ seq: number; tenant_id: string; results: Results[] }[]>`
    select * from calc_results order by seq`;
  for (const { seq, tenant_id, results } of queued) {
    const found = await registry.resolve(
      tenant_id,
      results.map(({ series }) => series),
    );
    await unscoped.sql.begin(async (sql) => {
      await lockForTransaction(sql, 'calc results');
      const { count } = await sql`delete from calc_results where seq = ${seq}`;
      if (count === 0) return;
      const samples = results.flatMap(({ points }, place) => {
        const series = found[place];
        return series ? points.map((point) => ({ ...point, series })) : [];
      });
      await publishSamples(jetStream, { tenant_id, receivedAtMs: Date.now(), correlationId: newId() }, samples, {});
      for (const { rule } of results.filter((_, place) => !found[place]))
        await addFailures(sql, rule, ['key: an owner has as many series as it may']);
    });
  }
}
