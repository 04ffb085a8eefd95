import { createHash, createHmac } from 'node:crypto';
import type { Logger } from '@fleetglass/runtime';
import postgres from 'postgres';

const INSUFFICIENT_PRIVILEGE = '42501';
const MAX_NAME_BYTES = 63;

/** Roles belong to the whole server, so the name tells one deployment's database from another's. */
export function roleName(database: string, service: string): string {
  if (database === 'postgres' || database === 'fleetglass') return `fleetglass_${service}`;
  const name = `fleetglass_${database}_${service}`;
  if (/^\w+$/.test(name) && name.length <= MAX_NAME_BYTES) return name;
  return `fleetglass_${createHash('sha256').update(database).digest('hex').slice(0, 12)}_${service}`;
}

/** The password is set only along with the schema, so a process with the wrong secret key cannot lock the others out. */
async function ensureRole(sql: postgres.ISql, service: string, role: string, password: string): Promise<boolean> {
  await sql`select pg_advisory_xact_lock(hashtext('fleetglass roles'))`;
  const [schema] = await sql`select pg_get_userbyid(nspowner) as owner from pg_namespace where nspname = ${service}`;
  if (schema) return schema.owner === role;
  const [exists] = await sql`select from pg_roles where rolname = ${role}`;
  // These statements take no parameters. The role is made of word characters, and the password is hexadecimal.
  await sql.unsafe(`${exists ? 'alter' : 'create'} role "${role}" login password '${password}'`);
  await sql`grant ${sql(role)} to current_user`;
  await sql`create schema ${sql(service)} authorization ${sql(role)}`;
  return true;
}

/**
 * Gives a service its own role and schema in the database at `url`, and returns the URL for that role. Any process
 * with the secret key arrives at the same one. Where roles may not be created, it returns `url`.
 */
export async function serviceDatabaseUrl(
  url: string,
  service: string,
  secretKey: string,
  log: Logger,
): Promise<string> {
  const sql = postgres(url, { max: 1, connect_timeout: 5, onnotice: () => {} });
  try {
    const [{ database }] = await sql<[{ database: string }]>`select current_database() as database`;
    const role = roleName(database, service);
    const password = createHmac('sha256', secretKey).update(`database role ${service}`).digest('hex');
    const hasRole = await sql
      .begin((transaction) => ensureRole(transaction, service, role, password))
      .catch((error) => (error.code === INSUFFICIENT_PRIVILEGE ? false : Promise.reject(error)));
    if (hasRole)
      return Object.assign(new URL(url), { username: role, password, pathname: `/${encodeURIComponent(database)}` })
        .href;
    log.warn(
      { service },
      'the database user could not give this service a role of its own, so it shares the role in the URL',
    );
    return url;
  } finally {
    await sql.end({ timeout: 2 });
  }
}
