import { join } from 'node:path';
import { startProjector } from '@fleetglass/launcher/simulators/projector';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { runFleetglass } from '../support/executable.ts';
import { startPlainNode } from '../support/plain-node.ts';
import { signal } from '../support/processes.ts';
import { startSystem } from '../support/system.ts';
import { Watcher } from '../views/watcher.ts';

let system, api;
const open = [];

const request = { protocol: 'tcp', host: '127.0.0.1', port: 9, send: 'VOL {{ args.level }}' };
const amplifier = (set = {}) => ({
  datapoints: {
    volume: { kind: 'metric', tolerance: 0.5, set: { command: 'volume', arg: 'level', within: '300ms', ...set } },
    firmware: { kind: 'state' },
  },
  commands: { volume: { args: { level: { type: 'integer', min: 0, max: 100 } }, request } },
});

beforeAll(async () => {
  system = await startSystem({ flags: ['--processes'] });
  ({ api } = system);
  for (const name of ['hq', 'annex']) succeeded(await api.post('/locations', { name }));
  succeeded(await api.post('/types/component', { name: 'amplifier', ...amplifier() }));
  succeeded(await api.post('/rules/alarm', { name: 'drifted', key: 'drift', fire: 'value == true', for: '200ms' }));
});

afterAll(async () => {
  await Promise.all(open.map((one) => one.close()));
  await system?.stop();
});

const create = async (name, fields) => succeeded(await api.post('/components', { name, location: 'hq', ...fields }));
const desire = (name, desired, as = api) => as.patch(`/components/${name}`, { desired });
const samplesOf = (component, values) => Object.entries(values).map(([key, value]) => ({ component, key, value }));
const push = async (name, values) => succeeded(await api.post('/telemetry:push', { samples: samplesOf(name, values) }));
const enforce = (name, body = {}, options = {}) => api.post(`/components/${name}:enforce`, body, options);
const read = async ({ id }) => succeeded(await api.get(`/actions/${id}`));
const becomes = (action, fields) => eventually(async () => expect(await read(action)).toMatchObject(fields));
const childrenOf = ({ id }) =>
  api.all(`/actions?order_by=created_at&filter=${encodeURIComponent(`parent == '${id}'`)}`);
const faults = ({ status, body }) => [status, ...(body.violations ?? []).map(({ field }) => field)];
const alarmsOf = (name) => api.all(`/alarms?filter=${encodeURIComponent(`component == '${name}'`)}`);
const alarmIs = (name, status) => eventually(async () => expect(await alarmsOf(name)).toMatchObject([{ status }]));
const driftOf = (name, key) => api.all(`/datapoints/state?component=${name}&key=drift&instance=${key}`);
const driftIs = (name, key, values) =>
  eventually(async () => expect((await driftOf(name, key)).map(({ value }) => value)).toEqual(values));
const view = async (query, as = api) => succeeded(await as.get(`/views/drift:run?${query}`)).rows;

/** A component on a node of its own, which has reported these values. */
async function device(name, desired, reported, type = 'pjlink-projector') {
  const node = await startPlainNode(api, { name });
  open.push(node);
  await create(name, { node: name, type, inputs: type === 'amplifier' ? {} : { host: '127.0.0.1' }, desired });
  const tell = (values) => node.publish(samplesOf(name, values));
  await tell(reported);
  async function take(status = 'done', error = undefined) {
    const message = await node.nextCommand(10_000);
    const { action, command, args } = message.json();
    await node.report({ action, status, error });
    message.ack();
    return { action, command, args };
  }
  return { node, tell, take };
}

async function crash(...services) {
  const before = system.connection.pids;
  for (const service of services) signal(before[service], 'SIGKILL');
  return () =>
    eventually(async () => {
      for (const service of services) expect(system.connection.pids[service]).not.toBe(before[service]);
      expect((await fetch(`${system.url}/readyz`)).status).toBe(200);
    }, 30_000);
}

test('desired values merge, and must suit the type at every change of either', async () => {
  await create('checked', { type: 'amplifier', desired: { volume: 10 } });
  expect((await desire('checked', { firmware: '2.1' })).body.desired).toEqual({ volume: 10, firmware: '2.1' });
  expect((await desire('checked', { firmware: null })).body.desired).toEqual({ volume: 10 });
  for (const [key, value] of [
    ['volume', 101],
    ['volume', 'loud'],
    ['firmware', 2],
    ['bass', 1],
    ['constructor', 1],
  ])
    expect(faults(await desire('checked', { [key]: value }))).toEqual([422, `desired.${key}`]);
  const projector = { type: 'pjlink-projector', inputs: { host: '127.0.0.1' } };
  expect(faults(await api.post('/components/checked:apply', projector))).toEqual([422, 'desired.volume']);
  const warming = await api.post('/components', { name: 'warming', ...projector, desired: { power: 'warming' } });
  expect(warming.body.violations).toEqual([{ field: 'desired.power', message: 'must be one of on, off' }]);
  const narrowed = await api.patch('/types/component/amplifier', { datapoints: {} });
  expect([narrowed.status, narrowed.body.detail]).toEqual([409, expect.stringContaining('checked')]);

  for (const [set, field] of [
    [{ command: 'reboot' }, 'command'],
    [{ arg: 'gain' }, 'arg'],
    [{ args: { zone: 'a' } }, 'args.zone'],
    [{ values: { 1: 500 } }, 'values.1'],
    [{ within: '2h' }, 'within'],
  ]) {
    const reply = await api.post('/types/component', { name: 'broken', ...amplifier(set) });
    expect(faults(reply)).toEqual([422, `datapoints.volume.set.${field}`]);
  }
});

test('neither desiring nor enforcing gets round the right to command', async () => {
  await create('guarded', { type: 'amplifier', desired: { volume: 10 } });
  const permissions = ['component:read', 'component:create', 'component:update', 'component:enforce'];
  succeeded(await api.post('/roles', { name: 'editor', permissions }));
  const { api: editor } = await system.principalWith('editor');
  expect((await desire('guarded', { volume: 99 }, editor)).status).toBe(403);
  expect((await editor.post('/components', { name: 'own', desired: { volume: 99 } })).status).toBe(403);
  expect((await editor.post('/components/guarded:enforce', {})).status).toBe(403);
  expect((await desire('guarded', { volume: null }, editor)).body.desired).toEqual({});
  const { api: outsider } = await system.principalWith('operator', 'annex');
  expect((await outsider.post('/components/guarded:enforce', {})).status).toBe(404);
});

test('drift follows samples and desired values, in its series, its view and an alarm', async () => {
  const watcher = await new Watcher().open(`${system.url}/api/v1/views/drift:run?component=amp`, system.token);
  open.push(watcher);
  await create('amp', { type: 'amplifier', desired: { volume: 10, firmware: '2.1' } });
  await push('amp', { volume: 10.5 });
  await driftIs('amp', 'volume', [false]);
  expect(await view('component=amp')).toEqual([]);
  expect(await view('component=amp&status=any&fields=key,status')).toEqual([
    ['firmware', 'unknown'],
    ['volume', 'matching'],
  ]);

  await push('amp', { volume: 11 });
  await alarmIs('amp', 'open');
  await watcher.holds('reported', [11]);
  const [, { ts }] = await driftOf('amp', 'volume');
  expect(await alarmsOf('amp')).toMatchObject([
    { instance: 'volume', opened_at: new Date(Date.parse(ts) + 200).toISOString() },
  ]);
  expect(await view('key=volume&fields=component,desired,reported,since,enforceable')).toEqual([
    ['amp', 10, 11, ts, false],
  ]);
  const { api: outsider } = await system.principalWith('viewer', 'annex');
  expect([await view('status=any', outsider), await view('component=amp', outsider)]).toEqual([[], []]);

  succeeded(await desire('amp', { volume: 11 }));
  await alarmIs('amp', 'resolved');
  await watcher.holds('reported', []);
  succeeded(await desire('amp', { volume: 30 }));
  await driftIs('amp', 'volume', [false, true, false, true]);
  succeeded(await desire('amp', { volume: null }));
  await driftIs('amp', 'volume', [false, true, false, true, false]);
  expect(await driftOf('amp', 'firmware')).toEqual([]);
});

test('an enforcement sets the keys in order, and is done only once they are reported', async () => {
  const desired = { input: '32', power: 'on', video_mute: false };
  const { tell, take } = await device('beamer', desired, { power: 'off', video_mute: false });
  const keyed = { headers: { 'Idempotency-Key': 'once' } };
  const reply = await enforce('beamer', {}, keyed);
  expect([reply.status, reply.body.kind, reply.body.status]).toEqual([202, 'enforce', 'queued']);
  expect((await enforce('beamer', {}, keyed)).body.id).toBe(reply.body.id);
  const second = succeeded(await enforce('beamer'));

  expect(await take()).toMatchObject({ command: 'power', args: { on: true } });
  await tell({ power: 'warming', input: '31' });
  await becomes(reply.body, { status: 'sent' });
  expect(await childrenOf(reply.body)).toHaveLength(1);
  await tell({ power: 'on' });
  expect(await take()).toMatchObject({ command: 'input', args: { input: 32 } });
  expect([(await read(reply.body)).status, (await read(second)).status]).toEqual(['sent', 'queued']);
  await tell({ input: '32' });
  await becomes(reply.body, { status: 'done', result: { confirmed: ['power', 'input'], differing: [], unknown: [] } });
  await becomes(second, { status: 'done', result: { confirmed: [] } });
  expect(await childrenOf(second)).toEqual([]);
  expect((await enforce('beamer')).body).toMatchObject({ status: 'done' });
});

test('an enforcement says why it failed, or why it cannot begin', async () => {
  const { take } = await device('stubborn', { volume: 10, firmware: '2' }, { volume: 50, firmware: '1' }, 'amplifier');
  const refused = await enforce('stubborn');
  expect([refused.status, refused.body.detail]).toEqual([422, expect.stringContaining('no command sets "firmware"')]);
  expect(faults(await enforce('stubborn', { keys: ['bass'] }))).toEqual([422, 'keys']);

  const [{ body: ignored }] = await Promise.all([enforce('stubborn', { keys: ['volume'], wait: '10s' }), take()]);
  expect(ignored).toMatchObject({ error: { code: 'still_drifting' }, result: { differing: ['volume'] } });
  const again = succeeded(await api.post(`/actions/${ignored.id}:retry`, {}));
  await take('failed', { code: 'rejected', detail: 'Panel locked' });
  await becomes(again, {
    status: 'failed',
    error: { code: 'rejected', detail: expect.stringContaining('Panel locked') },
  });
  const unheard = await enforce('stubborn', { keys: ['volume'], ttl: '200ms', wait: '10s' });
  expect(unheard.body).toMatchObject({ status: 'failed', error: { code: 'expired' } });
  succeeded(await api.patch('/components/stubborn', { node: null }));
  expect((await enforce('stubborn', { keys: ['volume'] })).status).toBe(409);
});

test('cancelling it, or desiring something else, withdraws its waiting command', async () => {
  await device('offline', { power: 'on' }, { power: 'off' });
  for (const [code, end] of [
    ['cancelled', ({ id }) => api.post(`/actions/${id}:cancel`, {})],
    ['superseded', () => desire('offline', { power: 'off' })],
  ]) {
    const action = succeeded(await enforce('offline'));
    await eventually(async () => expect(await childrenOf(action)).toHaveLength(1));
    succeeded(await end(action));
    await becomes(action, { status: 'failed', error: { code } });
    expect(await childrenOf(action)).toMatchObject([{ status: 'failed', error: { code } }]);
  }
});

test('after kill -9, no command is sent twice and drift catches up with what changed meanwhile', async () => {
  const { tell, take } = await device(
    'survivor',
    { power: 'on', audio_mute: true },
    { power: 'off', audio_mute: false },
  );
  await create('forgotten', { desired: { mode: 'a' } });
  await push('forgotten', { mode: 'b' });
  await driftIs('forgotten', 'mode', [true]);
  await driftIs('survivor', 'power', [true]);
  const action = succeeded(await enforce('survivor'));
  const first = await take();

  const recovered = await crash('action', 'telemetry');
  succeeded(await desire('forgotten', { mode: null }));
  await tell({ power: 'on' });
  await recovered();
  const second = await take();
  expect(second).toMatchObject({ command: 'mute', args: { on: true, what: 'audio' } });
  await tell({ audio_mute: true });
  await becomes(action, { status: 'done' });
  expect((await childrenOf(action)).map(({ id }) => id)).toEqual([first.action, second.action]);
  await driftIs('survivor', 'power', [true, false]);
  await driftIs('forgotten', 'mode', [true, false]);
});

test('the agent mends a PJLink projector, with two copies of each service at work', async () => {
  const projector = await startProjector();
  open.push(projector);
  const creds = join(system.dataDir, 'hall.json');
  const [enrolled] = await Promise.all([
    system.cli(['node', 'enroll', 'hall', '--out', creds]),
    system.serve('action'),
    system.serve('telemetry'),
  ]);
  expect(enrolled.code).toBe(0);
  const desired = { power: 'on', input: '32', video_mute: true, audio_mute: false };
  const inputs = { host: '127.0.0.1', port: projector.port };
  await create('hall', { node: 'hall', type: 'pjlink-projector', inputs, desired });
  const agent = runFleetglass(['node', 'run', '--creds', creds]);
  open.push({ close: () => agent.stop() });
  await eventually(
    async () => expect(await view('component=hall&fields=key,enforceable')).toEqual([['power', true]]),
    30_000,
  );

  await becomes(succeeded(await enforce('hall', { wait: '10s' })), { status: 'done' });
  expect(projector.received.filter((line) => !line.endsWith('?'))).toEqual(['%1POWR 1', '%1INPT 32', '%1AVMT 11']);
  for (const key of ['power', 'input', 'video_mute']) await driftIs('hall', key, [true, false]);
  await driftIs('hall', 'audio_mute', [false]);
});
