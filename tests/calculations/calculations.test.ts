import { partitionOf } from '@fleetglass/contracts';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type Api, type System, startSystem } from '../support/system.ts';

let system: System;
let api: Api;
beforeAll(async () => {
  system = await startSystem();
  api = system.api;
}, 120_000);
afterAll(() => system?.stop());

const START = Date.now() - 600_000;
const create = async (path, body) => succeeded(await api.post(path, body));
const patch = async (path, body) => succeeded(await api.patch(path, body));
const push = async (component, at, values) => {
  const samples = Object.entries(values).map(([key, value]) => ({ component, key, value, ts: START + at }));
  expect((await create('/telemetry:push', { samples })).rejected).toEqual([]);
};
const expectHistory = (query, expected) =>
  eventually(async () => {
    const items = await api.all(`/datapoints/${query}`);
    expect(items.map(({ ts, value }) => [Date.parse(ts) - START, value])).toEqual(expected);
  }, 20_000);
const expectAlarms = (rule, expected) =>
  eventually(async () => expect(await api.all(`/alarms?filter=rule == '${rule}'`)).toMatchObject(expected));
const rowsOf = async (query, client = api) => succeeded(await client.get(`/views/${query}`)).rows;
const rule = (key, expression, inputs, more = {}) => ({
  name: key,
  key,
  expression,
  inputs: Object.fromEntries(inputs.map((input) => [input, { key: input }])),
  ...more,
});

test('keys of a component give a result that feeds another rule and an alarm', async () => {
  await create('/components', { name: 'pdu', variables: { tariff: 2 } });
  await create('/components', { name: 'other-pdu' });
  await push('pdu', 0, { volts: 200, amps: 1 });
  await create('/rules/calc', rule('watts', 'volts * amps', ['volts', 'amps'], { scope: "name == 'pdu'", wait: '5m' }));
  await expectHistory('metric?component=pdu&key=watts', [[0, 200]]);
  await create('/rules/calc', rule('cost', 'watts * vars.tariff', ['watts']));
  await create('/rules/alarm', { name: 'costly', key: 'cost', fire: 'value > 1000' });
  await expectHistory('metric?component=pdu&key=cost', [[0, 400]]);

  await push('other-pdu', 1000, { volts: 1, amps: 1 });
  await push('pdu', 1000, { volts: 230 });
  await eventually(async () =>
    expect(await system.sql('telemetry')`select from calculations where due_ms > 0`).toHaveLength(1),
  );
  await push('pdu', 1000, { amps: 3 });
  await expectHistory('metric?component=pdu&key=watts', [
    [0, 200],
    [1000, 690],
  ]);
  await expectAlarms('costly', [
    { component: 'pdu', system: null, value: 1380, opened_at: new Date(START + 1000).toISOString() },
  ]);
  await expectHistory('metric?component=other-pdu&key=watts', []);

  await patch('/components/pdu', { variables: { tariff: 1 } });
  await expectAlarms('costly', [{ status: 'resolved' }]);
});

test('a system owns what is calculated from its members, apart from a component of its name', async () => {
  await create('/locations', { name: 'room' });
  const sensor = await create('/components', { name: 'av' });
  let display = sensor;
  for (let count = 0; partitionOf(display.id) === partitionOf(sensor.id); count++)
    display = await create('/components', { name: `display-${count}` });
  const roles = [
    { name: 'sensors', members: ['av'] },
    { name: 'displays', members: [display.name] },
  ];
  const { id } = await create('/systems', { name: 'av', location: 'room', roles });
  const inputs = {
    occupied: { key: 'occupancy', role: 'sensors', reduce: 'any' },
    lit: { key: 'power', role: 'displays', reduce: 'any', each: "value == 'on'" },
  };
  await create('/rules/calc', rule('in_use', 'occupied || lit', [], { owner: 'system', inputs, wait: '5m' }));
  await create('/rules/alarm', { name: 'busy', key: 'in_use', fire: 'value' });
  await push('av', 0, { occupancy: false });
  await push('av', 1000, { occupancy: false });
  await push(display.name, 0, { power: 'off', occupancy: true });
  await push(display.name, 1000, { power: 'on' });
  await expectHistory('state?system=av&key=in_use', [
    [0, false],
    [1000, true],
  ]);
  await expectHistory('state?component=av&key=in_use', []);
  await expectAlarms('busy', [{ component: null, system: 'av', status: 'open' }]);
  expect((await api.get('/datapoints/state?system=av&component=av&key=in_use')).status).toBe(400);
  expect((await api.get('/datapoints/state?key=in_use')).status).toBe(400);

  await create('/locations', { name: 'elsewhere' });
  const [inside, outside] = [
    await system.principalWith('viewer', 'room'),
    await system.principalWith('viewer', 'elsewhere'),
  ];
  expect(await rowsOf('latest:run?fields=component,system,value', inside.api)).toEqual([[null, 'av', true]]);
  expect(await rowsOf('latest:run?component=av&fields=key')).toEqual([['occupancy']]);
  expect(await rowsOf('latest:run?system=av', outside.api)).toEqual([]);
  expect(await rowsOf('firing-now:run', outside.api)).toEqual([]);
  expect((await inside.api.get('/datapoints/state?system=av&key=in_use')).body.items).toHaveLength(2);
  expect((await outside.api.get('/datapoints/state?system=av&key=in_use')).status).toBe(404);

  await patch('/systems/av', { name: 'suite' });
  await expectAlarms('busy', [{ component: null, system: 'suite' }]);
  expect(await rowsOf('firing-now:run?system=suite&fields=rule,system')).toEqual([['busy', 'suite']]);

  await patch('/systems/suite', { roles: roles.slice(0, 1) });
  await expectAlarms('busy', [{ resolved_reason: 'cleared' }]);
  await patch('/systems/suite', { roles });
  await expectAlarms('busy', [{ status: 'open' }, { status: 'resolved' }]);

  succeeded(await api.delete('/systems/suite'));
  await expectAlarms('busy', [{ resolved_reason: 'system_deleted' }, { resolved_reason: 'cleared' }]);
  expect(await rowsOf('latest:run?key=in_use')).toEqual([]);
  const sql = system.sql('telemetry');
  await eventually(async () =>
    expect(
      await sql`select from series where component_id = ${id} union all select from calculations where owner_id = ${id}`,
    ).toHaveLength(0),
  );
});

test('a cycle is refused by name: directly, through an edit, and between concurrent saves', async () => {
  const refusal = (reply) => [reply.status, reply.body.violations?.[0].message];
  expect(refusal(await api.post('/rules/calc', rule('a', 'a + 1', ['a'])))).toEqual([
    422,
    'would make a cycle: a (a) reads a (a)',
  ]);
  for (const [key, input] of ['ax', 'ba', 'cb']) await create('/rules/calc', rule(key, input, [input]));
  expect(refusal(await api.patch('/rules/calc/a', { inputs: { x: { key: 'c' } } }))).toEqual([
    422,
    'would make a cycle: a (a) reads c (c) reads b (b) reads a (a)',
  ]);
  await create(
    '/rules/calc',
    rule('c', 'c', [], { name: 'sum', owner: 'system', inputs: { c: { key: 'c', reduce: 'sum' } } }),
  );
  for (let round = 0; round < 5; round++) {
    const [p, q] = [`p${round}`, `q${round}`];
    const replies = await Promise.all([rule(p, q, [q]), rule(q, p, [p])].map((body) => api.post('/rules/calc', body)));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 422]);
  }
});

test.each([
  [{ expression: 'x * typo' }, { field: 'expression', position: 4 }],
  [{ expression: '[x]' }, { field: 'expression', position: 0 }],
  [{ owner: 'system', inputs: { x: { key: 'x', reduce: 'any' } }, expression: 'x + 1' }, { field: 'expression' }],
  [{ owner: 'system', inputs: { x: { key: 'x', reduce: 'any', each: 'value >' } } }, { field: 'inputs.x.each' }],
  [{ inputs: { x: { key: 'x', reduce: 'sum' } } }, { field: 'inputs.x.reduce' }],
  [{ inputs: { vars: { key: 'x' } } }, { field: 'inputs' }],
  [{ inputs: {} }, { field: 'inputs' }],
  [{ scope: 'colour == 1' }, { field: 'scope' }],
  [{ wait: '1h' }, { field: 'wait' }],
])('%j is refused', async (fields, violation) => {
  const { status, body } = await api.post('/rules/calc', rule('bad', 'x', ['x'], fields));
  expect([status, body.violations]).toMatchObject([422, [violation]]);
});

test('a failure is counted on the rule without its value, and an edit starts afresh', async () => {
  await create('/components', { name: 'meter' });
  await create('/rules/calc', rule('parsed', 'double(text)', ['text']));
  await push('meter', 0, { text: 'private' });
  await push('meter', 1, { text: '4' });
  await expectHistory('metric?component=meter&key=parsed', [[1, 4]]);
  const failed = succeeded(await api.get('/rules/calc/parsed'));
  expect(failed).toMatchObject({ error_count: 1, last_error: expect.stringMatching(/^expression: /), version: 1 });
  expect(failed.last_error).not.toMatch(/private|meter/);
  expect(await patch('/rules/calc/parsed', { expression: 'size(text)' })).toMatchObject({ error_count: 0 });
  await expectHistory('metric?component=meter&key=parsed', [
    [1, 4],
    [2, 1],
  ]);
});

test('two copies and a kill -9 lose and repeat nothing', async () => {
  await create('/components', { name: 'pair' });
  await create('/rules/calc', rule('total', 'left + right', ['left', 'right'], { wait: '5m' }));
  const copy = await system.serve('telemetry');
  const times = Array.from({ length: 30 }, (_, index) => index * 10);
  for (const at of times) await push('pair', at, { left: at });
  for (const at of times.slice(0, 15)) await push('pair', at, { right: 1 });
  await copy.stop('SIGKILL');
  await system.restart({ signal: 'SIGKILL' });
  for (const at of times.slice(10)) await push('pair', at, { right: at < 150 ? 9 : 1 });
  await expectHistory(
    'metric?component=pair&key=total',
    times.map((at) => [at, at + 1]),
  );
}, 120_000);
