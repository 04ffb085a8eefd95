import { readdir, readFile } from 'node:fs/promises';
import { lockForTransaction, type Pool } from './database.ts';

const RUNTIME_MIGRATIONS = new URL('../../migrations/', import.meta.url);

async function migrationsIn(folder: URL, owner: string): Promise<{ name: string; file: URL }[]> {
  const files = (await readdir(folder)).filter((file) => /^\d{3}-.+\.sql$/.test(file)).sort();
  return files.map((file) => ({ name: `${owner}/${file}`, file: new URL(file, folder) }));
}

/** Applies the runtime's migrations and then the service's, in one transaction. Concurrent starts take turns. */
export async function migrate(pool: Pool, service: string, folder: URL): Promise<void> {
  const known = [...(await migrationsIn(RUNTIME_MIGRATIONS, 'runtime')), ...(await migrationsIn(folder, service))];
  await pool.begin(async (sql) => {
    await sql`set local statement_timeout = 0`;
    await lockForTransaction(sql, 'migrations');
    // `if not exists` would need the right to create schemas even when it exists.
    const schemas = await sql`select from pg_namespace where nspname = ${service}`;
    if (schemas.length === 0) await sql`create schema ${sql(service)}`;
    await sql`create table if not exists migrations (name text primary key, applied_at timestamptz not null default now())`;

    const applied = (await sql<{ name: string }[]>`select name from migrations`).map(({ name }) => name);
    const newer = applied.find((name) => !known.some((migration) => migration.name === name));
    if (newer)
      throw new Error(
        `The ${service} database is from a newer Fleetglass (it has migration ${newer}). Run that version.`,
      );

    for (const { name, file } of known.filter((migration) => !applied.includes(migration.name))) {
      await sql.unsafe(await readFile(file, 'utf8'));
      await sql`insert into migrations (name) values (${name})`;
    }
  });
}
