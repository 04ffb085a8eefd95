import { crc32 } from 'node:zlib';
import postgres from 'postgres';

export type Pool = postgres.Sql;
/** A pool or a transaction. */
export type Sql = postgres.ISql;
export type Fragment = postgres.Fragment;

export const POOL_SIZE = 8;

/** Sessions are in UTC, so PostgreSQL writes `2026-01-05 10:00:00.5+00`. */
function isoTime(text: string): string {
  return `${text.slice(0, 10)}T${text.slice(11, 19)}.${text.slice(20, -3).padEnd(3, '0').slice(0, 3)}Z`;
}

/** Connects to a service's own schema. Times come back as the API writes them, and bigints as numbers. */
export function openDatabase(
  url: string,
  service: string,
  options: postgres.Options<Record<string, never>> = {},
): Pool {
  return postgres(url, {
    max: POOL_SIZE,
    idle_timeout: 60,
    connect_timeout: 2,
    queue_timeout: 10,
    backoff: () => 0.1,
    onnotice: () => {},
    types: {
      time: {
        to: 1184,
        from: [1184],
        serialize: (time: Date | string | number) => new Date(time).toISOString(),
        parse: isoTime,
      },
      bigint: { to: 20, from: [20], serialize: String, parse: Number },
    },
    ...options,
    connection: {
      application_name: `fleetglass-${service}`,
      search_path: service,
      TimeZone: 'UTC',
      DateStyle: 'ISO',
      statement_timeout: 30_000,
      // A paused process must not hold its locks for ever.
      idle_in_transaction_session_timeout: 30_000,
      ...options.connection,
    },
  });
}

/** Advisory locks are shared by a whole database, so each is named by two numbers: its service and its purpose. */
export function lockNumber(name: string): number {
  return crc32(name) & 0x7fffffff;
}

/** Waits until no other transaction of this service holds the named lock, and holds it to the end of this one. */
export async function lockForTransaction(sql: Sql, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtext(current_setting('search_path')), ${lockNumber(name)})`;
}
