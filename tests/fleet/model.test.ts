import { succeeded } from '../support/api.ts';
import { readEvents } from '../support/event-stream.ts';
import { eventually } from '../support/eventually.ts';
import { startSystem } from '../support/system.ts';

let system, api;
const make = async (path, body) => succeeded(await api.post(path, body));
const change = async (path, body) => succeeded(await api.patch(path, body));
const names = async (client, filter = '') =>
  (await client.all(`/components?filter=${encodeURIComponent(filter)}`)).map(({ name }) => name);
const statusOf = async (reply) => (await reply).status;

async function grantee(...grants) {
  const name = `p-${crypto.randomUUID().slice(0, 8)}`;
  await make('/principals', { name, kind: 'service' });
  for (const [role, scope] of grants) await make('/grants', { principal: name, role, scope });
  const { key } = await make('/auth/api-keys', { principal: name });
  return { ...system.as(key), key };
}

beforeAll(async () => {
  system = await startSystem();
  ({ api } = system);
  await make('/locations', { name: 'hq', labels: { site: 'hq' } });
  for (const name of ['room-a', 'room-b']) await make('/locations', { name, parent: 'hq' });
  await make('/locations', { name: 'annex' });
  for (const [name, location] of [
    ['amp-a', 'room-a'],
    ['mic-a', 'room-a'],
    ['amp-b', 'room-b'],
    ['amp-x', 'annex'],
  ])
    await make('/components', { name, location });
  await make('/systems', {
    name: 'audio',
    location: 'room-a',
    roles: [{ name: 'sound', members: ['amp-a', 'amp-x'], quorum: 1 }],
  });
  await make('/groups', { name: 'vip', filter: "labels.tier == 'vip'" });
});
afterAll(() => system?.stop());

test('filters read inherited labels and memberships, which follow changes at once', async () => {
  expect(await names(api, "labels.site == 'hq'")).toEqual(['amp-a', 'amp-b', 'mic-a']);
  expect(await names(api, "'audio' in systems && 'hq' in path")).toEqual(['amp-a']);
  await change('/locations/room-b', { labels: { tier: 'vip' } });
  expect(await names(api, "'vip' in groups")).toEqual(['amp-b']);
  expect((await api.get('/components/amp-b')).body).toMatchObject({
    labels: {},
    effective_labels: { site: 'hq', tier: 'vip' },
    groups: ['vip'],
  });
  expect((await change('/components/amp-b', { labels: { tier: 'plain' } })).groups).toEqual([]);
  await change('/locations/room-b', { labels: { tier: null } });
  expect((await api.post('/groups', { name: 'loop', filter: "'vip' in groups" })).body).toMatchObject({
    status: 422,
    violations: [{ field: 'filter', position: 9 }],
  });
});

test('one rule serves rooms with different limits, and can be scoped to a system', async () => {
  await change('/defaults/tenant', { variables: { max_temperature: 60 } });
  await change('/locations/room-b', { variables: { max_temperature: 80 } });
  await make('/rules/alarm', {
    name: 'hot',
    key: 'temperature',
    fire: 'value > vars.max_temperature',
    message: 'over {{ vars.max_temperature }}',
  });
  await make('/rules/alarm', {
    name: 'warm-audio',
    scope: "'audio' in systems",
    key: 'temperature',
    fire: 'value > 0',
  });
  await make('/telemetry:push', {
    samples: ['amp-a', 'amp-b', 'amp-x'].map((component) => ({ component, key: 'temperature', value: 70 })),
  });
  const open = async () =>
    (await api.all("/alarms?filter=status == 'open'&order_by=rule, component")).map(
      ({ rule, component }) => `${rule} ${component}`,
    );
  await eventually(async () =>
    expect(await open()).toEqual(['hot amp-a', 'hot amp-x', 'warm-audio amp-a', 'warm-audio amp-x']),
  );
  expect((await api.all("/alarms?filter=rule == 'hot'"))[0].message).toBe('over 60');

  await change('/systems/audio', { roles: [{ name: 'sound', members: ['amp-a'] }] });
  await eventually(async () => expect(await open()).toEqual(['hot amp-a', 'hot amp-x', 'warm-audio amp-a']));
  await change('/systems/audio', { roles: [{ name: 'sound', members: ['amp-a', 'amp-x'], quorum: 1 }] });
});

test("a type's inputs read variables and secrets of their name", async () => {
  await make('/types/component', {
    name: 'box',
    inputs: { host: { type: 'string' }, port: { type: 'integer' }, password: { type: 'secret' } },
  });
  const apply = () => api.post('/components/mic-a:apply', { type: 'box', inputs: { host: 'box.example' } });
  expect((await apply()).body.violations.map(({ field }) => field)).toEqual(['inputs.port', 'inputs.password']);
  await make('/secrets', { name: 'shared', value: 'open sesame' });
  await change('/locations/hq', { variables: { port: 23 }, secrets: { password: 'shared' } });
  expect((await apply()).status).toBe(200);
  expect((await api.delete('/secrets/shared')).body.detail).toBe('The secret "shared" is used by 1 location (hq).');
});

describe('a grant', () => {
  test('can be scoped to a group, a system or a component', async () => {
    await make('/groups', { name: 'picked', members: ['amp-b', 'mic-a'] });
    const [byGroup, bySystem, byComponent] = await Promise.all(
      [{ group: 'picked' }, { system: 'audio' }, { component: 'amp-x' }].map((scope) => grantee(['viewer', scope])),
    );
    expect(await Promise.all([byGroup, bySystem, byComponent].map((client) => names(client)))).toEqual([
      ['amp-b', 'mic-a'],
      ['amp-a', 'amp-x'],
      ['amp-x'],
    ]);
    expect(new Set((await byComponent.all('/alarms')).map(({ component }) => component))).toEqual(new Set(['amp-x']));
    expect([
      await statusOf(bySystem.get('/systems/audio')),
      await statusOf(byGroup.get('/systems/audio')),
      await bySystem.all('/locations'),
    ]).toEqual([200, 404, []]);
    expect((await byComponent.get('/components/amp-x')).body.systems).toEqual([]);
    expect((await api.delete('/components/amp-x')).body.detail).toBe(
      'The component "amp-x" is used by 1 system (audio) and 1 grant.',
    );
  });

  test('on a group follows its filter in a live read', async () => {
    const { key } = await grantee(['viewer', { group: 'vip' }]);
    const headers = { Authorization: `Bearer ${key}`, Accept: 'text/event-stream' };
    const events = readEvents(await fetch(`${system.url}/api/v1/views/latest:run?fields=component`, { headers }));
    expect((await events.next()).value.data.rows).toEqual([]);
    await change('/components/amp-x', { labels: { tier: 'vip' } });
    const { rows, keys } = (await events.next()).value.data;
    expect(rows).toEqual([['amp-x']]);
    await change('/components/amp-x', { labels: { tier: null } });
    expect((await events.next()).value.data.removed).toEqual(keys);
    await events.return();
  });

  test('cannot be widened by its holder, through a label, a move, a filter or a membership', async () => {
    await make('/locations', { name: 'suite', parent: 'hq', labels: { tier: 'vip' } });
    const climber = await grantee(['operator', undefined], ['admin', { group: 'vip' }], ['admin', { system: 'audio' }]);
    const attempts = [
      () => climber.patch('/components/mic-a', { labels: { tier: 'vip' } }),
      () => climber.patch('/components/mic-a', { location: 'suite' }),
      () => climber.patch('/locations/room-a', { labels: { tier: 'vip' } }),
      () => climber.patch('/locations/room-a', { parent: 'suite' }),
      () => climber.patch('/defaults/tenant', { labels: { tier: 'vip' } }),
      () => climber.patch('/groups/vip', { filter: 'true' }),
      () => climber.patch('/groups/vip', { members: ['mic-a'] }),
      () => climber.patch('/systems/audio', { roles: [{ name: 'all', members: ['mic-a'] }] }),
    ];
    for (const attempt of attempts) expect((await attempt()).body.detail).toMatch(/widen your own access/);
    expect(await statusOf(climber.patch('/components/mic-a', { labels: { tier: 'plain' } }))).toBe(200);
  });

  test("shows only a system's readable members, and cannot drop the others or take a component elsewhere", async () => {
    const roomA = await grantee(['operator', { location: 'room-a' }]);
    expect((await roomA.get('/systems/audio')).body.roles).toEqual([
      { name: 'sound', members: ['amp-a'], quorum: 1, impact: 'outage' },
    ]);
    expect(await statusOf(roomA.patch('/systems/audio', { roles: [] }))).toBe(403);
    const vendor = await grantee(['operator', { component: 'amp-b' }], ['viewer', undefined]);
    expect([
      await statusOf(vendor.patch('/components/amp-b', { label: 'Mine' })),
      await statusOf(vendor.patch('/components/amp-b', { location: 'annex' })),
    ]).toEqual([200, 403]);
  });
});
