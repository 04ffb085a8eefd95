import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.ts';
import { runFleetglass } from '../support/executable.ts';
import { isRunning, signal } from '../support/processes.ts';
import { type System, startSystem } from '../support/system.ts';

const ADMIN_TOKEN = 'an-admin-token-for-this-test-only';
const BOT_TOKEN = 'a-bot-token-for-this-test-only==';
const scratch = mkdtempSync(join(tmpdir(), 'fleetglass-test-'));
let system: System;

beforeAll(async () => {
  writeFileSync(join(scratch, 'tokens'), `\uFEFF# mounted\r\nbot=${BOT_TOKEN}\r\n`);
  writeFileSync(join(scratch, 'config.yaml'), 'tokens_file: tokens\nlog_level: debug\n');
  system = await startSystem({
    flags: ['--config', join(scratch, 'config.yaml')],
    env: { FLEETGLASS_ADMIN_TOKEN: ADMIN_TOKEN },
  });
});
afterAll(async () => {
  await system?.stop();
  rmSync(scratch, { recursive: true });
});

const setPassword = (printed: string) =>
  system.as(undefined).post('/auth/set-password', {
    token: /set-password#(\S+)/.exec(printed)?.[1],
    password: 'a long phrase for a test',
  });

test('the commands that it suggests work as printed', async () => {
  const [, commands] = /another terminal:\n(.+?)\n\n/s.exec(system.output());
  const { stdout } = await promisify(execFile)('sh', ['-ec', commands], { cwd: scratch });
  expect(stdout).toContain('"columns"');
  expect(await system.api.all('/datapoints/metric?component=amp-1&key=temperature')).toMatchObject([{ value: 41.5 }]);
});

test('the bundle serves the pages and their assets', async () => {
  for (const path of ['/readyz', '/api/v1/docs', '/assets/swagger-ui-bundle.js', '/set-password']) {
    const response = await fetch(system.url + path);
    expect([path, response.status, (await response.text()).length > 0]).toEqual([path, 200, true]);
  }
});

test('given tokens work, and no secret is printed or open to other users', async () => {
  expect((await system.as(ADMIN_TOKEN).get('/principals')).status).toBe(200);
  expect((await system.as(BOT_TOKEN).get('/principals')).status).toBe(403);
  const stored = (name: string) => JSON.parse(readFileSync(join(system.dataDir, 'secrets', name), 'utf8'));
  const secrets = [
    ADMIN_TOKEN,
    BOT_TOKEN,
    system.token,
    stored('secret-key.json').key,
    stored('postgres.json').password,
  ];
  expect(secrets.filter((secret) => system.output().includes(secret))).toEqual([]);
  const files = [
    'connection.json',
    'client.creds',
    ...readdirSync(join(system.dataDir, 'secrets')).map((name) => `secrets/${name}`),
  ];
  expect(files.filter((file) => (statSync(join(system.dataDir, file)).mode & 0o777) !== 0o600)).toEqual([]);
});

test("a service's role cannot read another's tables", async () => {
  await expect(system.sql('alarm')`select from identity.migrations`).rejects.toMatchObject({ code: '42501' });
  expect(await system.sql('alarm')`select current_user, current_setting('server_encoding') as encoding`).toMatchObject([
    { current_user: 'fleetglass_alarm', encoding: 'UTF8' },
  ]);
});

test('a folder in use and a taken port are refused, and the running system is left alone', async () => {
  const { port } = new URL(system.url);
  const [sameFolder, samePort] = await Promise.all([
    runFleetglass(['up', '--data-dir', system.dataDir, '--port', '0']).ended,
    runFleetglass(['up', '--data-dir', join(scratch, 'other'), '--port', port]).ended,
  ]);
  expect(sameFolder).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`in use by another Fleetglass (process ${system.connection.pids.launcher})`),
  });
  expect(samePort).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Port ${port} on 127.0.0.1 is already in use`),
  });
  expect(existsSync(join(scratch, 'other/postgres'))).toBe(false);
  expect((await system.api.get('/components')).status).toBe(200);
});

test('the printed link sets the password, and "admin recover" gives a new link', async () => {
  expect((await setPassword(system.output())).body).toMatchObject({ principal: 'admin' });
  const { stdout } = await system.cli(['admin', 'recover']);
  expect(stdout).toContain(`${system.url}/set-password#`);
  expect((await setPassword(stdout)).body).toMatchObject({ principal: 'admin' });
  expect(await system.cli(['admin', 'recover', '--principal', 'nobody'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('nobody'),
  });
});

test('a start after kill -9 stops the leftovers, and keeps the data, addresses and key', async () => {
  const { pids, ...before } = system.connection;
  // Paused, they outlive the launcher.
  for (const name of ['nats', 'postgres']) signal(pids[name], 'SIGSTOP');
  await system.restart({ signal: 'SIGKILL' });
  expect(Object.values(pids).filter(isRunning)).toEqual([]);
  expect(system.connection).toMatchObject(before);
  expect((await system.api.get('/components/amp-1')).status).toBe(200);
});

test('Ctrl-C ends every process before the launcher exits', async () => {
  const pids = Object.values(system.connection.pids);
  const { code, stdout } = await system.halt('SIGINT');
  expect(code).toBe(0);
  expect(pids.filter(isRunning)).toEqual([]);
  expect(stdout).not.toContain('set-password');
  expect((await system.cli(['admin', 'recover'])).stderr).toContain('No Fleetglass is running');
});

test('Ctrl-C during a first start leaves no process either', async () => {
  const dataDir = join(scratch, 'interrupted');
  const run = runFleetglass(['up', '--data-dir', dataDir, '--port', '0']);
  const started = () =>
    Object.values(JSON.parse(readFileSync(join(dataDir, 'processes.json'), 'utf8'))).map(({ pid }) => pid);
  await eventually(started);
  expect(await run.stop('SIGINT')).toMatchObject({ code: 0, stdout: '' });
  expect(started().filter(isRunning)).toEqual([]);
});
