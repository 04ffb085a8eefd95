import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startSystem } from '../support/system.ts';
import { Watcher } from '../views/watcher.ts';

let system;
const startMs = Date.now() - 300_000;
const at = (seconds) => new Date(startMs + seconds * 1000).toISOString();
const post = async (path, body) => succeeded(await system.api.post(path, body));
const report = (component, value, seconds, key = 'fault') =>
  post('/telemetry:push', { samples: [{ component, key, value, ...(seconds !== undefined && { ts: at(seconds) }) }] });

async function view(path, api = system.api) {
  const { columns, rows } = succeeded(await api.get(`/views/${path.replace(/\?|$/, ':run?')}`));
  return rows.map((row) => Object.fromEntries(columns.map(({ name }, index) => [name, row[index]])));
}
const healths = async (api) =>
  Object.fromEntries((await view('fleet-health', api)).map(({ name, health }) => [name, health]));
const becomes = (expected) => eventually(async () => expect(await healths()).toMatchObject(expected));
const causes = async (query, api) => (await view(`why?${query}`, api)).map(({ cause }) => cause);

beforeAll(async () => {
  system = await startSystem();
  for (const [name, parent] of [['hq'], ['floor', 'hq'], ['room', 'floor'], ['spare', 'floor'], ['annex']])
    await post('/locations', { name, parent });
  for (const name of ['mic-1', 'mic-2', 'display']) await post('/components', { name, location: 'room' });
  const roles = [
    { name: 'microphones', members: ['mic-1', 'mic-2'], impact: 'degraded' },
    { name: 'screen', members: ['display'] },
  ];
  await post('/systems', { name: 'av', location: 'room', roles });
  await post('/rules/alarm', { name: 'failed', key: 'fault', fire: 'value == 2', severity: 'critical' });
  await post('/rules/alarm', { name: 'ailing', key: 'fault', fire: 'value == 1' });
}, 60_000);
afterAll(() => system?.stop());

const story = [
  { at: at(0), health: 'healthy', cause: 'reporting' },
  { at: at(10), health: 'degraded', cause: 'alarm_opened', origin: 'mic-1' },
  { at: at(30), health: 'outage', cause: 'alarm_opened', origin: 'display' },
  { at: at(72.345), health: 'degraded', cause: 'alarm_resolved', origin: 'display' },
  { at: at(90), health: 'healthy', cause: 'alarm_resolved', origin: 'mic-1' },
];

test('a microphone degrades the room, the display takes the building out, and why and uptime say so', async () => {
  await becomes({ room: 'unknown', av: 'unknown', display: 'unknown', spare: 'unknown' });
  expect(await causes('location=hq')).toEqual(['never_reported', 'never_reported', 'never_reported']);
  for (const name of ['mic-1', 'mic-2', 'display']) await report(name, 0, 0);
  await becomes({ hq: 'healthy', room: 'healthy', av: 'healthy', spare: 'unknown' });
  const live = await new Watcher().open(`${system.url}/api/v1/views/fleet-health:run?name=hq`, system.token);

  await report('mic-1', 2, 10);
  await becomes({ 'mic-1': 'outage', av: 'degraded', room: 'degraded', hq: 'degraded' });
  await report('display', 1, 30);
  await becomes({ display: 'degraded', av: 'outage', room: 'outage', floor: 'outage', hq: 'outage' });
  await live.holds('health', ['outage']);
  live.close();
  expect(await view('why?location=hq')).toMatchObject([
    {
      chain: 'location:hq > location:floor > location:room > system:av > role:screen > component:display',
      component: 'display',
      cause: 'alarm',
      rule: 'ailing',
      since: at(30),
    },
  ]);
  expect(await view('fleet-health?parent=room&kind=system')).toMatchObject([
    { name: 'av', since: at(30), outage: 1, degraded: 1, healthy: 1, unknown: 0 },
  ]);
  const names = (await system.api.all('/views/fleet-health:run?page_size=2&fields=name')).flat();
  expect(names).toEqual(['floor', 'hq', 'room', 'av', 'mic-1', 'display', 'annex', 'spare', 'mic-2']);

  await report('display', 0, 72.345);
  await becomes({ hq: 'degraded' });
  await report('mic-1', 0, 90);
  await becomes({ hq: 'healthy' });
  expect(await view('why?location=hq')).toEqual([]);
  expect(await view(`uptime?location=hq&from=${at(-5)}&to=${at(100)}`)).toMatchObject([
    { unknown_ms: 5000, healthy_ms: 20_000, degraded_ms: 37_655, outage_ms: 42_345, availability: 0.57655 },
  ]);
  expect(await view(`uptime?system=av&from=${at(40)}&to=${at(50)}`)).toMatchObject([{ outage_ms: 10_000 }]);
  expect(await view('health-transitions?location=room')).toMatchObject(story);
});

test('bad parameters are refused', async () => {
  const status = async (path) => (await system.api.get(`/views/${path}`)).status;
  expect(await status('why:run')).toBe(400);
  expect(await status('why:run?location=hq&system=av')).toBe(400);
  expect(await status('fleet-health:run?health=fine')).toBe(400);
  expect(await status(`uptime:run?location=hq&from=${at(1)}&to=${at(0)}`)).toBe(400);
  expect(await status('uptime:run?location=nowhere')).toBe(404);
});

test('what is unreachable, silent or behind a revoked node is unknown', async () => {
  await post('/nodes', { name: 'edge' });
  for (const name of ['lamp', 'meter']) await post('/components', { name, location: 'annex' });
  await post('/components', { name: 'relay', location: 'annex', node: 'edge' });
  for (const name of ['lamp', 'meter', 'relay']) await report(name, true, 0, 'reachable');
  await becomes({ annex: 'healthy' });
  await report('lamp', false, 1, 'reachable');
  succeeded(await system.api.patch('/components/meter', { variables: { silent_after: '1s' } }));
  await post('/nodes/edge:revoke', {});
  await eventually(async () =>
    expect(await causes('location=annex')).toEqual(['unreachable', 'silent', 'node_revoked']),
  );
  const { api } = await system.principalWith('viewer', 'annex');
  expect(await view('why?component=relay')).toMatchObject([{ node: 'edge' }]);
  expect(await view('why?component=relay', api)).toMatchObject([{ cause: 'silent', node: null }]);
});

test('a scoped caller learns nothing of a member that they cannot read', async () => {
  await post('/components', { name: 'hidden-amp', location: 'annex' });
  await post('/systems', { name: 'audio', location: 'spare', roles: [{ name: 'amp', members: ['hidden-amp'] }] });
  const { api } = await system.principalWith('viewer', 'spare');
  const seen = () => Promise.all([view('fleet-health', api), view('why?location=spare', api)]);
  await report('hidden-amp', 0);
  await becomes({ spare: 'healthy' });
  const before = await seen();
  await report('hidden-amp', 2);
  await becomes({ spare: 'outage', hq: 'outage' });
  expect(await seen()).toEqual(before);
  expect(await healths(api)).toEqual({ spare: 'unknown', audio: 'unknown' });
  expect((await api.get('/views/uptime:run?location=spare')).status).toBe(403);
  expect((await api.get('/views/why:run?component=hidden-amp')).status).toBe(404);

  succeeded(await system.api.patch('/locations/spare', { parent: 'annex' }));
  await becomes({ hq: 'healthy', annex: 'outage' });
});

test('a second copy, a crash and an acknowledgement record nothing twice', async () => {
  const before = await view('fleet-health');
  await system.restart({ signal: 'SIGKILL' });
  const copy = await system.serve('view');
  for (const { id } of await system.api.all('/alarms')) await post(`/alarms/${id}:ack`, {});
  await report('display', 2, 120);
  await report('display', 0, 121);
  const later = [
    { at: at(120), health: 'outage' },
    { at: at(121), health: 'healthy' },
  ];
  await eventually(async () =>
    expect(await view('health-transitions?location=room')).toMatchObject([...story, ...later]),
  );
  expect(await healths()).toEqual(Object.fromEntries(before.map(({ name, health }) => [name, health])));
  await copy.stop();
}, 60_000);

test('the present state comes back after the database is dropped', async () => {
  const present = async () => (await view('fleet-health')).map(({ since, ...row }) => row);
  const before = await eventually(present);
  const sql = system.sql('view');
  const relations = await sql`
    select relname, relkind from pg_class where relnamespace = 'view'::regnamespace and relkind in ('r', 'S') order by relkind desc`;
  for (const { relname, relkind } of relations)
    await sql`drop ${relkind === 'r' ? sql`table` : sql`sequence`} if exists ${sql(relname)} cascade`;
  await system.restart();
  await eventually(async () => expect(await present()).toEqual(before));
}, 60_000);

test('lists give a wide scope exactly its own rows, however they are mixed with others', async () => {
  await post('/locations', { name: 'depot' });
  const names = Array.from({ length: 240 }, (_, index) => `stock-${100 + index}`);
  const isInside = (_, index) => index >= 20 && index % 15 !== 0;
  for (let start = 0; start < names.length; start += 20) {
    const create = (name, offset) =>
      post('/components', { name, location: isInside(name, start + offset) ? 'depot' : null });
    await Promise.all(names.slice(start, start + 20).map(create));
  }
  const { api } = await system.principalWith('admin', 'depot');
  const listed = async (path, field) => (await api.all(path)).map((item) => item[field]);
  expect(await listed('/components?page_size=8', 'name')).toEqual(names.filter(isInside));
  expect(await listed('/locations', 'name')).toEqual(['depot']);
  expect(await listed('/alarms', 'id')).toEqual([]);
  await eventually(async () => {
    const created = await listed("/audit?filter=resource == 'component'&page_size=40", 'after');
    expect(created.map(({ name }) => name).sort()).toEqual(names.filter(isInside));
  });
});
