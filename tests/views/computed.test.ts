import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { connectNode } from '../support/plain-node.ts';
import { type System, startSystem } from '../support/system.ts';
import { Watcher } from './watcher.ts';

let system: System;
/** A viewer of the location `east`. */
let east;
const watchers = [];
const startMs = Date.now() - 1_000_000;

const post = async (path, body, options) => succeeded(await system.api.post(path, body, options));
const patch = async (path, body, options) => succeeded(await system.api.patch(path, body, options));
const push = (...samples) =>
  post('/telemetry:push', {
    samples: samples.map(([component, key, value, seconds]) => ({
      component,
      key,
      value,
      ts: seconds === undefined ? undefined : startMs + 1000 * seconds,
    })),
  });
const timeAt = (seconds) => new Date(startMs + 1000 * seconds).toISOString();
const path = (view, query) => `/views/${view}:run?${new URLSearchParams(query)}`;
const run = (view, query, api = system.api) => api.all(path(view, query));

function watch(view, query, token = system.token) {
  const watcher = new Watcher();
  watchers.push(watcher);
  return watcher.open(`${system.url}/api/v1${path(view, query)}`, token);
}

beforeAll(async () => {
  system = await startSystem();
  await post('/secrets', { name: 'lid-password', value: 'never shown' });
  await post('/locations', { name: 'campus', variables: { limit: 60, port: 80 }, secrets: { pin: 'lid-password' } });
  await post('/locations', { name: 'east', parent: 'campus', variables: { limit: 70, port: 'eighty' } });
  await post('/locations', { name: 'west', parent: 'campus' });
  for (const side of ['east', 'west']) await post('/nodes', { name: `${side}-node`, location: side });
  for (const [name, location] of Object.entries({ e1: 'east', e2: 'east', w1: 'west' }))
    await post('/components', { name, location, node: 'east-node' });
  await post('/rules/alarm', { name: 'hot', key: 'heat', fire: 'value > 65', severity: 'high' });
  await post('/rules/alarm', { name: 'smoke', key: 'smoke', fire: 'value > 0', severity: 'critical' });
  east = await system.principalWith('viewer', 'east');

  const spell = (component, from, to) => [
    [component, 'heat', 70, from],
    [component, 'heat', 20, to],
  ];
  await push(...spell('e1', 0, 10), ...spell('e1', 20, 40), ...spell('e2', 0, 90), ...spell('w1', 0, 400));
  await push(['e2', 'heat', 80, 100], ['w1', 'smoke', 1, 100]);
  await eventually(async () => expect(await system.api.all('/alarms')).toHaveLength(6));
}, 120_000);
afterEach(() => {
  for (const watcher of watchers.splice(0)) watcher.close();
});
afterAll(() => system?.stop());

test.each([
  ['explain', {}, 'component'],
  ['explain', { component: 'e1', constructor: 'x' }, 'constructor'],
  ['history', { key: 'heat' }, 'component'],
  ['history', { component: 'e1', key: 'heat', points: 'many' }, 'points'],
  ['history', { component: 'e1', key: 'heat', points: '5001' }, 'points'],
  ['alarm-stats', { from: timeAt(1), to: timeAt(0) }, 'from'],
  ['timeline', { component: 'e1', correlation_id: 'x' }, 'correlation_id'],
  ['timeline', { alarm: 'hot' }, 'alarm'],
])('%s with %j is a 400 on %s', async (view, query, field) => {
  const { status, body } = await system.api.get(path(view, query));
  expect([status, body.violations[0].field]).toEqual([400, field]);
});

test('the list gives the type of each parameter, and whether a view can be watched', async () => {
  const [history] = await system.api.all("/views?filter=name == 'history'");
  expect(history.parameter_types).toEqual(
    expect.arrayContaining([
      { name: 'key', type: 'string', required: true },
      { name: 'from', type: 'time', required: false },
      { name: 'points', type: 'number', required: false },
    ]),
  );
  expect(history.live).toBe(false);
  await expect(watch('history', { component: 'e1', key: 'heat' })).rejects.toThrow('not a live view');
});

test('explain names what the caller can read, and follows changes', async () => {
  await post('/types/component', { name: 'door', inputs: { port: { type: 'integer', default: 1 } } });
  await post('/components/e1:apply', { type: 'door', inputs: {} });
  await patch('/components/e1', { variables: { limit: 75 } });
  const from = (source, source_name, value) => ({ source, source_name, value });
  const [ofEast, ofType, unfit] = [
    from('location', 'east', 70),
    from('type', 'door', 1),
    from('location', 'east', 'eighty'),
  ];
  const query = { component: 'e1', filter: "kind != 'variable' || key == 'limit'" };
  expect(await run('explain', query)).toEqual([
    ['input', 'port', 80, 'location', 'campus', [ofType], [unfit]],
    ['secret', 'pin', 'lid-password', 'location', 'campus', [], []],
    ['variable', 'limit', 75, 'component', 'e1', [ofEast, from('location', 'campus', 60)], []],
  ]);
  expect(await run('explain', query, east.api)).toEqual([
    ['input', 'port', 80, 'hidden', null, [ofType], [unfit]],
    ['secret', 'pin', null, 'hidden', null, [], []],
    ['variable', 'limit', 75, 'component', 'e1', [ofEast], []],
  ]);
  expect(await run('explain', { component: 'w1' }, east.api)).toEqual([]);

  const watcher = await watch('explain', { component: 'e1', kind: 'variable', key: 'limit' }, east.token);
  await watcher.holds('value', [75]);
  await patch('/components/e1', { variables: { limit: null } });
  await watcher.holds('source_name', ['east']);
  await patch('/components/e1', { location: 'west' });
  await watcher.holds('value', []);
  await patch('/components/e1', { location: 'east' });
  await watcher.holds('value', [70]);
  expect(watcher.events.map(({ event }) => event)).toEqual(['snapshot', 'change', 'change', 'change']);
});

test('history keeps a spike and a dip', async () => {
  const values = Array.from({ length: 100 }, (_, second) => ({ 13: 910, 77: -90 })[second] ?? 10);
  await push(...values.map((value, second) => ['w1', 'load', value, second]));
  const query = { component: 'w1', key: 'load', points: 2 };
  expect(await run('history', { ...query, from: timeAt(0), to: timeAt(100), page_size: 1 })).toEqual([
    [timeAt(0), 10, 910, 28, 50],
    [timeAt(50), -90, 10, 8, 50],
  ]);
  expect(await run('history', { ...query, points: 1 })).toEqual([[timeAt(0), -90, 910, 18, 100]]);
  expect(await run('history', query, east.api)).toEqual([]);
  expect(await run('history', { ...query, from: timeAt(500) })).toEqual([]);
});

test('alarm-stats counts only the alarms in scope', async () => {
  const fields = 'rule,alarms,open,components,mean_seconds_to_resolve,median_seconds_to_resolve';
  expect(await run('alarm-stats', { fields })).toEqual([
    ['hot', 5, 1, 3, 130, 55],
    ['smoke', 1, 1, 1, null, null],
  ]);
  expect(await run('alarm-stats', { fields }, east.api)).toEqual([['hot', 4, 1, 2, 40, 20]]);
  expect(await run('alarm-stats', { fields, from: timeAt(20), to: timeAt(99) })).toEqual([['hot', 1, 0, 1, 20, 20]]);
});

test('timeline tells a viewer what happened, and only an auditor who did what', async () => {
  const [{ id, opened_at }] = await system.api.all("/alarms?filter=component == 'e2' %26%26 status == 'open'");
  const watcher = await watch('timeline', { alarm: id }, east.token);
  await watcher.holds('event', ['opened']);
  const headers = { 'X-Corr-ID': 'night-shift' };
  const { acked_at } = await post(`/alarms/${id}:ack`, {}, { headers });
  await watcher.holds('event', ['opened', 'acked']);
  await post('/components/e2:command', { command: 'reboot' }, { headers });
  for (const name of ['e2', 'w1']) await patch(`/components/${name}`, { label: 'Rack' }, { headers });
  await post('/principals', { name: 'porter', kind: 'service' }, { headers });
  await patch('/locations/west', { label: 'West' }, { headers });

  const query = { correlation_id: 'night-shift', filter: "event != 'updated' || resource != 'action'" };
  const told = { ...query, fields: 'resource,event,name,actor,changes' };
  await eventually(async () => expect(await run('timeline', told)).toHaveLength(6));
  const relabelled = { label: { before: '', after: 'Rack' } };
  expect(await run('timeline', told)).toContainEqual(['component', 'updated', 'w1', 'admin', relabelled]);
  expect(await run('timeline', told, east.api)).toEqual([
    ['alarm', 'acked', 'hot', 'admin', null],
    ['action', 'created', 'reboot', null, null],
    ['component', 'updated', 'e2', null, null],
  ]);
  const ofComponent = await run('timeline', { component: 'e2', fields: 'resource,event' }, east.api);
  expect(ofComponent.slice(0, 4).join(' ')).toBe('component,created alarm,opened alarm,resolved alarm,opened');
  expect(await run('timeline', { component: 'w1' }, east.api)).toEqual([]);

  await post('/roles', { name: 'alarms-only', permissions: ['view:run', 'alarm:read'] });
  const { api } = await system.principalWith('alarms-only');
  expect(await run('timeline', { ...query, fields: 'resource' }, api)).toEqual([['alarm']]);
  expect((await api.get(path('node-status'))).status).toBe(403);

  const [[acked, mean]] = await run('alarm-stats', { fields: 'acked,mean_seconds_to_ack' }, east.api);
  expect([acked, mean]).toEqual([1, (Date.parse(acked_at) - Date.parse(opened_at)) / 1000]);
});

test('node-status counts only what the caller can read, and follows the status', async () => {
  const watcher = await watch('node-status', {}, east.token);
  await watcher.holds('status', ['new']);
  const node = await connectNode(await post('/nodes/east-node:enroll', {}));
  await node.heartbeat({ spooled_samples: 7, dropped_samples: 2 });
  await node.publish([{ component: 'stranger', key: 'heat', value: 1 }]);
  await node.close();
  await watcher.holds('status', ['online']);
  const query = { fields: 'node,components,spooled_samples,dropped_samples,refused_samples' };
  await eventually(async () => expect(await run('node-status', query, east.api)).toEqual([['east-node', 2, 7, 2, 1]]));
  expect(await run('node-status', query)).toEqual([
    ['east-node', 3, 7, 2, 1],
    ['west-node', 0, null, null, 0],
  ]);
});

test('pages in the default order are whole for a caller whose rows sort last', async () => {
  const keys = Array.from({ length: 100 }, (_, index) => `k${1000 + index}`);
  await push(...['e1', 'w1'].flatMap((component) => keys.map((key) => [component, key, 'on'])));
  const { api } = await system.principalWith('viewer', 'west');
  for (const page_size of [30, 1000]) {
    const query = { filter: "value == 'on'", fields: 'component,key', page_size };
    await eventually(async () => expect(await run('latest', query, api)).toEqual(keys.map((key) => ['w1', key])));
  }
});

describe('saved views', () => {
  const count = { function: 'count' };

  test('aggregate what the caller can see, with parameters, and can be watched until they are edited', async () => {
    await push(['e1', 'fan', 10], ['e2', 'fan', 30], ['w1', 'fan', 80]);
    const figures = ['min', 'max', 'avg', 'sum'].map((name) => [name, { function: name, field: 'value' }]);
    await post('/saved-views', {
      name: 'spread',
      source: 'latest',
      parameters: { of: { type: 'string' }, above: { type: 'number', default: 0 } },
      arguments: { key: { parameter: 'of' } },
      filter: 'value > params.above',
      group_by: ['key'],
      aggregates: { count, ...Object.fromEntries(figures) },
      fields: ['key', 'count', 'min', 'max', 'avg', 'sum'],
    });
    await eventually(async () => expect(await run('spread', { of: 'fan' })).toEqual([['fan', 3, 10, 80, 40, 120]]));
    expect(await run('spread', { of: 'fan' }, east.api)).toEqual([['fan', 2, 10, 30, 20, 40]]);
    expect(await run('spread', { of: 'fan', above: 10, fields: 'sum' })).toEqual([[110]]);
    for (const query of [{}, { of: 'fan', above: '0 || true' }, { of: 'fan', key: 'fan' }])
      expect((await system.api.get(path('spread', query))).status).toBe(400);
    expect(await east.api.all('/views?filter=saved&fields=name,live')).toEqual([{ name: 'spread', live: true }]);

    const watcher = await watch('spread', { of: 'fan' }, east.token);
    await watcher.holds('sum', [40]);
    await push(['e1', 'fan', 15], ['w1', 'fan', 90]);
    await watcher.holds('sum', [45]);
    await patch('/saved-views/spread', { fields: ['count'] });
    await eventually(() => expect(watcher.events.at(-1)).toMatchObject({ event: 'problem', status: 409 }));
  });

  test('take a parameter as data, and rank severities', async () => {
    await post('/saved-views', {
      name: 'worst',
      source: 'firing-now',
      parameters: { not: { type: 'string' }, least: { type: 'string', default: 'info' } },
      filter: 'rule != params.not && severity >= params.least',
      aggregates: { count, severity: { function: 'max', field: 'severity' } },
    });
    expect(await run('worst', { not: "x' && false && rule != '" })).toEqual([[2, 'critical']]);
    expect(await run('worst', { not: 'smoke' })).toEqual([[1, 'high']]);
    expect(await run('worst', { not: '', least: 'critical' }, east.api)).toEqual([[0, null]]);
    await post('/roles', { name: 'views-only', permissions: ['view:run'] });
    const { api } = await system.principalWith('views-only');
    expect((await api.get(path('worst', { not: '' }))).status).toBe(403);
  });

  test.each([
    [{ name: 'Latest' }, 409, 'name'],
    [{ source: 'spread' }, 422, 'source'],
    [{ source: 'explain' }, 422, 'arguments.component'],
    [{ arguments: { key: { parameter: 'nope' } } }, 422, 'arguments.key'],
    [{ parameters: { filter: { type: 'string' } } }, 422, 'parameters.filter'],
    [{ parameters: { n: { type: 'number' } }, filter: 'key == params.n' }, 422, 'filter'],
    [{ parameters: { n: { type: 'string', optional: true } }, filter: 'key == params.n' }, 422, 'filter'],
    [{ aggregates: { total: { function: 'sum', field: 'key' } } }, 422, 'aggregates.total.field'],
    [{ group_by: ['key'], order_by: 'ts' }, 422, 'order_by'],
    [{ fields: ['nope'] }, 422, 'fields'],
  ])('%j is refused when saved', async (fields, expected, field) => {
    const { status, body } = await system.api.post('/saved-views', { name: 'faulty', source: 'latest', ...fields });
    expect([status, body.violations[0].field]).toEqual([expected, field]);
  });
});
