import { alarmOperations } from '@fleetglass/contracts';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type Api, type System, startSystem } from '../support/system.ts';

let system: System;
let api: Api;
beforeAll(async () => {
  system = await startSystem({ flags: ['--processes'] });
  api = system.api;
}, 120_000);
afterAll(() => system?.stop());

const create = async (path, body) => succeeded(await api.post(path, body));
const push = async (...samples) => expect((await create('/telemetry:push', { samples })).rejected).toEqual([]);
const alarmsOf = (rule) => api.all(`/alarms?filter=rule == '${rule}'&order_by=opened_at, component`);
const expectAlarms = (rule, expected) =>
  eventually(async () => {
    const alarms = await alarmsOf(rule);
    expect(alarms).toMatchObject(expected);
    return alarms;
  });

/** A rule, a component and a key, all of one name. Returns what makes their samples. */
async function watched(name, rule = {}, component = {}) {
  await create('/components', { name, ...component });
  await create('/rules/alarm', { name, key: name, fire: 'value > 5', ...rule });
  return (value, ts = undefined) => ({ component: name, key: name, value, ts });
}

test('an alarm opens, is acknowledged once, and resolves', async () => {
  const sample = await watched('hot', {
    clear: 'value < 3',
    severity: 'high',
    message: '{{ component.name }} is at {{ value }}',
  });
  const start = Date.now() - 10_000;
  await api.post('/telemetry:push', { samples: [sample(9, start)] }, { headers: { 'X-Corr-ID': 'from-the-push' } });
  const [{ id }] = await expectAlarms('hot', [
    {
      status: 'open',
      severity: 'high',
      message: 'hot is at 9',
      instance: null,
      opened_at: new Date(start).toISOString(),
      acked_at: null,
    },
  ]);
  const operator = await system.principalWith('operator');
  const first = await operator.api.post(`/alarms/${id}:ack`);
  expect(first.body).toMatchObject({ status: 'open', acked_by: operator.name });
  expect((await api.post(`/alarms/${id}:ack`)).body).toEqual(first.body);

  await push(sample(4, start + 1), sample(2, start + 2));
  await expectAlarms('hot', [
    { id, resolved_at: new Date(start + 2).toISOString(), resolved_reason: 'cleared', acked_by: operator.name },
  ]);
  await eventually(async () =>
    expect(await api.all(`/audit?filter=resource_id == '${id}'&order_by=at`)).toMatchObject([
      { event: 'opened', actor: 'system', correlation_id: 'from-the-push' },
      { event: 'acked', actor: operator.name },
      { event: 'resolved', before: { version: 2 }, after: { version: 3 } },
    ]),
  );
});

test('a bad expression is refused with its position, and changes nothing', async () => {
  await create('/rules/alarm', { name: 'kept', key: 'k', fire: 'value > 1' });
  const refusal = { status: 422, body: { code: 'invalid_expression', violations: [{ field: 'fire', position: 13 }] } };
  expect(await api.post('/rules/alarm', { name: 'bad', key: 'k', fire: 'value > 1 && nope' })).toMatchObject(refusal);
  expect(await api.patch('/rules/alarm/kept', { fire: 'value > 1 && nope' })).toMatchObject(refusal);
  expect((await api.get('/rules/alarm/kept')).body).toMatchObject({
    fire: 'value > 1',
    version: 1,
    for: '0s',
    severity: 'warning',
  });
});

test('failures show on the rule without a new version, until its expression changes', async () => {
  const sample = await watched('picky');
  await push(sample('hunter2', 1000), sample('hunter2', 2000));
  const last_error = 'fire: no such overload: dyn<string> > int';
  await eventually(async () =>
    expect((await api.get('/rules/alarm/picky')).body).toMatchObject({ error_count: 2, last_error, version: 1 }),
  );
  expect((await api.patch('/rules/alarm/picky', { fire: "value == 'x'" })).body).toMatchObject({
    error_count: 0,
    last_error: null,
  });
});

test('100 concurrent breaches open one alarm', async () => {
  const sample = await watched('storm');
  await Promise.all(Array.from({ length: 100 }, () => push(sample(9))));
  await push(sample(0, Date.now() + 1000));
  await expectAlarms('storm', [{ status: 'resolved' }]);
});

test('acknowledgements that race resolutions lose neither', async () => {
  const sample = await watched('race');
  const all = (value, ts) =>
    Array.from({ length: 20 }, (_, index) => ({ ...sample(value, ts), instance: String(index) }));
  await push(...all(9, Date.now() - 1000));
  const alarms = await expectAlarms('race', Array(20).fill({ status: 'open' }));
  const acks = alarms.map(({ id }) => create(`/alarms/${id}:ack`));
  await Promise.all([...acks, push(...all(0, Date.now()))]);
  await expectAlarms('race', Array(20).fill({ status: 'resolved', acked_by: expect.any(String), version: 3 }));
});

test('scopes follow moves and renames, and so do names and access', async () => {
  await create('/locations', { name: 'hall' });
  await create('/locations', { name: 'attic' });
  const sample = await watched('roamer', { scope: "location == 'hall'" }, { location: 'attic' });
  const [inHall, inAttic] = await Promise.all([
    system.principalWith('operator', 'hall'),
    system.principalWith('operator', 'attic'),
  ]);
  await api.patch('/components/roamer', { location: 'hall' });
  await push(sample(9));
  const [{ id }] = await expectAlarms('roamer', [{ status: 'open' }]);
  expect((await inHall.api.get(`/alarms/${id}`)).status).toBe(200);
  expect((await inAttic.api.post(`/alarms/${id}:ack`)).status).toBe(404);
  expect((await inHall.api.get('/rules/alarm/roamer')).status).toBe(200);
  expect((await inHall.api.delete('/rules/alarm/roamer')).status).toBe(403);

  await api.patch('/locations/hall', { name: 'lobby' });
  await expectAlarms('roamer', [{ resolved_reason: 'out_of_scope' }]);
  await api.patch('/rules/alarm/roamer', { name: 'wanderer', scope: null });
  await push(sample(9));
  await api.patch('/components/roamer', { name: 'nomad' });
  await expectAlarms('wanderer', [
    { id, component: 'nomad' },
    { status: 'open', component: 'nomad' },
  ]);
  await api.delete('/rules/alarm/wanderer');
  await expectAlarms('wanderer', [{ id }, { resolved_reason: 'rule_deleted' }]);
});

test('a rename reaches more alarms than one transaction takes', async () => {
  const sample = await watched('flapper');
  await push(...Array.from({ length: 4100 }, (_, index) => sample(index % 2 ? 0 : 9, index)));
  const count = async (name) => (await system.sql('alarm')`select from alarms where rule = ${name}`).length;
  await eventually(async () => expect(await count('flapper')).toBe(2050));
  await api.patch('/rules/alarm/flapper', { name: 'flipper' });
  await eventually(async () => expect(await count('flipper')).toBe(2050));
});

test('after kill -9, alarms and timers carry on, and what was missed is made up', async () => {
  const steady = await watched('steady');
  const door = await watched('door', { fire: "value == 'open'", for: '2s' });
  const gate = await watched('gate', { fire: "value == 'open'", for: '2s' });
  const leaver = await watched('leaver', { scope: "labels.site == 'hq'" }, { labels: { site: 'hq' } });
  const goner = await watched('goner');
  const start = Date.now();
  await push(steady(9, start), leaver(9), goner(9));
  const [before] = await Promise.all(
    ['steady', 'leaver', 'goner'].map((rule) => expectAlarms(rule, [{ status: 'open' }])),
  );
  await push(door('open', start));

  const { alarm: pid } = system.connection.pids;
  process.kill(pid, 'SIGSTOP');
  // The closing arrives after the hold's time is up, but is in the backlog by the time that timers may run.
  await push(gate('open', start));
  const deadline = Date.now() + 2000;
  await api.patch('/components/leaver', { labels: { site: 'annex' } });
  await api.patch('/components/steady', { name: 'renamed' });
  await api.delete('/components/goner');
  await eventually(() => expect(Date.now()).toBeGreaterThan(deadline));
  await push(gate('closed', start + 1000), gate('open', start + 3000), gate('open', start + 5000), {
    ...steady(0, start - 1),
    component: 'renamed',
  });
  process.kill(pid, 'SIGKILL');
  await eventually(() => expect(system.connection.pids.alarm).not.toBe(pid));

  await expectAlarms('door', [{ status: 'open', value: 'open', opened_at: new Date(start + 2000).toISOString() }]);
  await expectAlarms('gate', [{ opened_at: new Date(start + 5000).toISOString() }]);
  await expectAlarms('leaver', [{ resolved_reason: 'out_of_scope' }]);
  await expectAlarms('goner', [{ resolved_reason: 'component_deleted', component: 'goner' }]);
  await expectAlarms('steady', [{ id: before[0].id, status: 'open', component: 'renamed' }]);
});

test('the snapshot pages through exactly the open alarms', async () => {
  const sample = await watched('listed');
  await push(...['a', 'b', 'c'].map((instance) => ({ ...sample(9), instance })));
  await expectAlarms('listed', Array(3).fill({ status: 'open' }));
  const mesh = await system.mesh();
  const items = [];
  let page_token = '';
  do {
    const page = (
      await mesh.request(alarmOperations.snapshot.subject, JSON.stringify({ page_size: 2, page_token }), {
        timeout: 10_000,
      })
    ).json();
    items.push(...page.items);
    page_token = page.next_page_token;
  } while (page_token);
  const open = await api.all("/alarms?filter=status == 'open'&order_by=id");
  expect(items).toEqual(open.map((alarm) => ({ ...alarm, tenant_id: expect.any(String) })));
});

test('two copies raise each alarm once, while lanes change hands', async () => {
  const names = Array.from({ length: 12 }, (_, index) => `pump-${index}`);
  await Promise.all(names.map((name) => create('/components', { name })));
  await create('/rules/alarm', { name: 'pumps', key: 'pressure', fire: 'value > 5' });
  const holders = async () =>
    (await system.sql('alarm')`select holder from lanes order by name`).map(({ holder }) => holder);
  const first = await holders();
  let rounds = 0;
  const round = async () => {
    const ts = Date.now() - 60_000 + 2 * rounds++;
    for (const [offset, value] of [9, 0].entries())
      await push(...names.map((component) => ({ component, key: 'pressure', value, ts: ts + offset })));
  };

  const copy = await system.serve('alarm');
  await eventually(async () => {
    await round();
    expect(await holders()).not.toEqual(first);
  });
  await round();
  await copy.stop('SIGKILL');
  await round();
  await expectAlarms('pumps', Array(rounds * names.length).fill({ status: 'resolved', version: 2 }));
});
