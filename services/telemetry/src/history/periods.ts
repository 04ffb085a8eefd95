import { EARLIEST_MS } from '@fleetglass/contracts';
import { lockForTransaction, type Sql } from '@fleetglass/runtime';

const FIRST_YEARLY = 2000;
const FIRST_MONTHLY = 2020;

/** The time that one partition of a tenant's chunks covers. The end is not included. */
export interface Period {
  name: string;
  startMs: number;
  endMs: number;
}

/** Months, but years for the distant past and one period for all before that, so wild clocks make few partitions. */
export function periodOf(timeMs: number): Period {
  const date = new Date(timeMs);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  if (year < FIRST_YEARLY) return { name: 'early', startMs: EARLIEST_MS, endMs: Date.UTC(FIRST_YEARLY) };
  if (year < FIRST_MONTHLY) return { name: `${year}`, startMs: Date.UTC(year), endMs: Date.UTC(year + 1) };
  const name = `${year}_${String(month + 1).padStart(2, '0')}`;
  return { name, startMs: Date.UTC(year, month), endMs: Date.UTC(year, month + 1) };
}

/** Runs in a transaction. Attaching, unlike `create table … partition of`, blocks no reader or writer. */
export async function ensurePartition(sql: Sql, tenantId: string, { name, startMs, endMs }: Period): Promise<void> {
  // A partition's bounds cannot be parameters.
  if (!/^[0-9a-f-]{36}$/.test(tenantId)) throw new Error('A tenant id must be a uuid.');
  const table = `chunks_${tenantId.replaceAll('-', '')}_${name}`;
  const exists = async (): Promise<boolean> =>
    (await sql`select from pg_class where relname = ${table} and relnamespace = current_schema()::regnamespace`)
      .length > 0;
  if (await exists()) return;
  await lockForTransaction(sql, 'partitions');
  if (await exists()) return;
  await sql.unsafe(`
    create table ${table} (like chunks including storage);
    alter table chunks attach partition ${table} for values from ('${tenantId}', ${startMs}) to ('${tenantId}', ${endMs})`);
}
