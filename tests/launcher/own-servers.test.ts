import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { serviceDatabaseUrl } from '@fleetglass/launcher';
import { createLogger } from '@fleetglass/runtime';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import postgres from 'postgres';
import { eventually } from '../support/eventually.ts';
import { runFleetglass } from '../support/executable.ts';
import { type Servers, startServers } from '../support/servers.ts';
import { startSystem } from '../support/system.ts';

let servers: Servers;
let env: Record<string, string>;

/** A database whose owner is no superuser, as on a managed host. */
async function databaseOwnedBy(user: string, rights: string) {
  const sql = postgres(servers.superuserUrl);
  await sql.unsafe(`create role ${user} login ${rights} password 'secret-of-${user}'`);
  await sql.unsafe(`create database ${user} owner ${user}`);
  await sql.end();
  return Object.assign(new URL(servers.superuserUrl), { username: user, password: `secret-of-${user}`, pathname: user })
    .href;
}

/** An address that refuses connections until it is opened, and then leads to the server at `target`. */
async function lateRelay(target: string) {
  const relay = createServer((socket) =>
    pipeline(socket, connect(Number(new URL(target).port), '127.0.0.1'), socket, () => {}),
  );
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const { port } = relay.address();
  await once(relay.close(), 'close');
  return { url: Object.assign(new URL(target), { port }).href, open: () => relay.listen(port, '127.0.0.1').unref() };
}

beforeAll(async () => {
  servers = await startServers();
  env = {
    FLEETGLASS_NATS_URL: servers.nats.url,
    FLEETGLASS_NATS_CREDS: servers.natsCredsFile,
    FLEETGLASS_DATABASE_URL: await databaseOwnedBy('managed', 'createrole'),
    FLEETGLASS_SECRET_KEY: servers.secretKey,
  };
});
afterAll(() => servers?.stop());

test('"up" runs on given servers, with a role for each service or a database of its own', async () => {
  const system = await startSystem({ env, flags: ['--view-database-url', await databaseOwnedBy('views', '')] });
  try {
    expect((await system.api.post('/components', { name: 'amp-1' })).status).toBe(201);
    expect(
      ['postgres', 'nats'].filter((name) => name in system.connection.pids || existsSync(join(system.dataDir, name))),
    ).toEqual([]);
    expect(system.connection).toMatchObject({ nats_url: servers.nats.url, nats_creds: null });
    await system.api.post('/nodes', { name: 'site-a' });
    expect((await system.api.post('/nodes/site-a:enroll', {})).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('--nats-system-creds'),
    });
    const whoAmI = (service: string) =>
      system.sql(service)`select current_user, current_database() from migrations limit 1`;
    expect(await whoAmI('alarm')).toMatchObject([
      { current_user: 'fleetglass_managed_alarm', current_database: 'managed' },
    ]);
    expect(await whoAmI('view')).toMatchObject([{ current_user: 'views', current_database: 'views' }]);
    await expect(system.sql('alarm')`select from identity.migrations`).rejects.toMatchObject({ code: '42501' });
  } finally {
    await system.stop();
  }
});

test('where roles may not be created, it says so and shares the given one', async () => {
  const url = await databaseOwnedBy('plain', '');
  const lines: string[] = [];
  const log = createLogger('warn', { write: (line) => lines.push(line) });
  expect(await serviceDatabaseUrl(url, 'alarm', servers.secretKey, log)).toBe(url);
  expect(lines).toEqual([expect.stringContaining('shares the role')]);
});

test('a wrong secret key is refused by name, and does not change the password', async () => {
  const url = await serviceDatabaseUrl(env.FLEETGLASS_DATABASE_URL, 'audit', servers.secretKey, createLogger('silent'));
  const outcome = await runFleetglass(['serve', 'audit'], { ...env, FLEETGLASS_SECRET_KEY: 'x'.repeat(32) }).ended;
  expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining('come from the secret key') });
  const sql = postgres(url);
  expect(await sql`select 1 as one`).toMatchObject([{ one: 1 }]);
  await sql.end();
});

test('"serve" waits for servers that are not up yet, and stops cleanly', async () => {
  const [nats, database] = await Promise.all([lateRelay(servers.nats.url), lateRelay(env.FLEETGLASS_DATABASE_URL)]);
  const late = { ...env, FLEETGLASS_NATS_URL: nats.url, FLEETGLASS_DATABASE_URL: database.url };
  const runs = ['gateway', 'component'].map((name) => runFleetglass(['serve', name, '--port', '0'], late));
  for (const run of runs) await eventually(() => expect(run.output()).toContain('waiting for NATS and PostgreSQL'));
  nats.open();
  database.open();
  for (const run of runs) await run.printed('is serving');
  for (const run of runs) expect((await run.stop()).code).toBe(0);
});
