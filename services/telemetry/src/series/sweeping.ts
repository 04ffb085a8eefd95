import type { Pool, ServiceContext } from '@fleetglass/runtime';

const SWEEP_EVERY_MS = 3_600_000;
const SERIES_PER_STEP = 20;

/** Deleting the series first waits out a compaction that holds it, and later ones drop its staged samples. */
async function deleteSomeSeries(pool: Pool, componentId: string): Promise<number> {
  return pool.begin(async (sql) => {
    const deleted = await sql<{ id: number; tenant_id: string }[]>`
      delete from series
      where id in (select id from series where component_id = ${componentId} order by id limit ${SERIES_PER_STEP})
      returning id, tenant_id`;
    const [first] = deleted;
    if (first) {
      const ids = deleted.map(({ id }) => id);
      await sql`delete from chunks where tenant_id = ${first.tenant_id} and series_id = any(${ids}::int[])`;
    }
    return deleted.length;
  });
}

/** Deletes the series of components and systems that no longer exist: at start, after each deletion, and hourly. */
export function sweepDeletedOwners({ model, fleet, background, unscoped: { sql } }: ServiceContext): void {
  const exists = (id: string): boolean => Boolean(fleet.components.get(id) ?? fleet.systems.get(id));
  const sweep = background.every('sweep series', SWEEP_EVERY_MS, async (signal) => {
    const owners = await sql<{ component_id: string }[]>`select distinct component_id from series`;
    if (owners.length === 0) return;
    // After the query, so that the model knows of every component that had a series by then.
    await model.catchUp();
    for (const { component_id } of owners.filter((owner) => !exists(owner.component_id))) {
      while (!signal.aborted && (await deleteSomeSeries(sql, component_id)) > 0);
    }
  });
  const stopListening = fleet.onChange((ids) => void (ids.every(exists) || sweep()));
  background.signal.addEventListener('abort', stopListening);
}
