import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { connect, credsAuthenticator } from 'nats';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { isRunning, signal, whilePaused } from '../support/processes.ts';
import { type System, startSystem } from '../support/system.ts';

const SERVICES = ['identity', 'component', 'telemetry', 'alarm', 'action', 'view', 'audit'];
let system: System;

beforeAll(async () => {
  system = await startSystem({ flags: ['--processes'] });
  succeeded(await system.api.post('/components', { name: 'amp-1' }));
  succeeded(await system.api.post('/rules/alarm', { name: 'too-hot', key: 'temperature', fire: 'value > 65' }));
});
afterAll(() => system?.stop());

function push(...readings: [ts: string, value: number][]) {
  return system.api.post('/telemetry:push', {
    samples: readings.map(([ts, value]) => ({ component: 'amp-1', key: 'temperature', ts, value })),
  });
}

async function kill(...names: string[]) {
  const pids = names.map((name) => system.connection.pids[name]);
  for (const pid of pids) signal(pid, 'SIGKILL');
  await eventually(() => expect(pids.filter(isRunning)).toEqual([]));
}

const isReady = async () => expect((await fetch(`${system.url}/readyz`)).status).toBe(200);

test('every server and service has a live process of its own', async () => {
  const { pids } = system.connection;
  expect(Object.keys(pids).sort()).toEqual([...SERVICES, 'gateway', 'launcher', 'nats', 'postgres'].sort());
  expect(new Set(Object.values(pids).filter(isRunning)).size).toBe(11);
  await isReady();
});

test('with the alarm service killed the rest works, and the missed alarms appear when it returns', async () => {
  const { pids, nats_url, nats_creds } = system.connection;
  await whilePaused(pids.launcher, async () => {
    await kill('alarm');
    const client = await connect({ servers: nats_url, authenticator: credsAuthenticator(readFileSync(nats_creds)) });
    await eventually(() =>
      expect(client.request('fg.v1.rpc.alarm.list', '{}', { timeout: 500 })).rejects.toMatchObject({ code: '503' }),
    );
    // A request that waited for its deadline would be a 504.
    for (const path of ['/alarms', '/rules/alarm'])
      expect((await system.api.get(path)).body).toMatchObject({ status: 503, code: 'unavailable' });
    await client.close();

    const pushed = await push(['2026-01-05T10:00:00Z', 70], ['2026-01-05T10:01:00Z', 50], ['2026-01-05T10:02:00Z', 80]);
    expect(pushed.body).toEqual({ accepted: 3, rejected: [] });
    const others = [
      '/principals',
      '/components',
      '/datapoints/metric?component=amp-1&key=temperature',
      '/actions',
      '/views/latest:run',
      '/audit',
    ];
    for (const path of others) expect([path, (await system.api.get(path)).status]).toEqual([path, 200]);
  });

  await eventually(async () =>
    expect(await system.api.all('/alarms?order_by=opened_at')).toMatchObject([
      { rule: 'too-hot', opened_at: '2026-01-05T10:00:00.000Z', resolved_at: '2026-01-05T10:01:00.000Z' },
      { rule: 'too-hot', opened_at: '2026-01-05T10:02:00.000Z', resolved_at: null },
    ]),
  );
  expect(isRunning(system.connection.pids.alarm)).toBe(true);
});

test('a further copy joins through the data folder, and serves when the first is gone', async () => {
  const copy = await system.serve('component');
  await whilePaused(system.connection.pids.launcher, async () => {
    await kill('component');
    await eventually(async () => expect((await system.api.get('/components/amp-1')).status).toBe(200));
  });
  expect((await copy.stop()).code).toBe(0);
});

test('killed servers and a killed gateway come back at the same addresses', async () => {
  const before = system.connection;
  await kill('nats', 'postgres', 'gateway');
  await eventually(isReady, 40_000);
  const after = system.connection;
  expect(after).toMatchObject({ url: before.url, nats_url: before.nats_url, pids: { identity: before.pids.identity } });
  expect(Object.values(after.pids).filter((pid) => !isRunning(pid))).toEqual([]);
  await eventually(async () => expect((await push(['2026-01-05T10:03:00Z', 40])).status).toBe(200));
  await eventually(async () =>
    expect((await system.api.all('/alarms')).map(({ status }) => status)).toEqual(['resolved', 'resolved']),
  );
});

test('kill -9 of the launcher leaves no process behind', async () => {
  const pids = Object.values(system.connection.pids);
  await system.halt('SIGKILL');
  await eventually(() => expect(pids.filter(isRunning)).toEqual([]));
});
