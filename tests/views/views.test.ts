import { recordStream, sampleStream } from '@fleetglass/contracts';
import { jetstreamManager } from '@nats-io/jetstream';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import type { Run } from '../support/executable.ts';
import { type System, startSystem } from '../support/system.ts';
import { Watcher } from './watcher.ts';

let system: System;
let clockMs = Date.UTC(2026, 0, 5, 10);
const watchers = [];

const post = async (path, body) => succeeded(await system.api.post(path, body));
const patch = async (path, body) => succeeded(await system.api.patch(path, body));
const create = (names, location) => Promise.all(names.map((name) => post('/components', { name, location })));
const push = (...samples) =>
  post('/telemetry:push', {
    samples: samples.map(([component, key, value, ts]) => ({ component, key, value, ts: ts ?? ++clockMs })),
  });
const path = (view, query) => `/views/${view}:run?${new URLSearchParams(query)}`;
const run = (view, query, api = system.api) => api.all(path(view, query));

async function watch(view, query, { token = system.token, from } = {}) {
  const watcher = new Watcher(from);
  watchers.push(watcher);
  return watcher.open(`${system.url}/api/v1${path(view, query)}`, token);
}

beforeAll(async () => {
  system = await startSystem();
  for (const name of ['east', 'west']) await post('/locations', { name });
  await post('/rules/alarm', { name: 'hot', key: 'heat', fire: 'value > 65', severity: 'high' });
  await post('/rules/alarm', { name: 'smoke', key: 'smoke', fire: 'value > 0', severity: 'critical' });
  await post('/rules/alarm', { name: 'dust', key: 'dust', fire: 'value > 0', severity: 'info' });
});
afterEach(() => {
  for (const watcher of watchers.splice(0)) watcher.close();
});
afterAll(() => system?.stop());

describe('running a view', () => {
  test('latest has the newest value of each series, and follows renames and deletions', async () => {
    const [{ id }] = await create(['amp']);
    await push(['amp', 't', 20, '2026-01-05T10:20:00Z']);
    await push(['amp', 't', 10, '2026-01-05T10:10:00Z'], ['amp', 't', 21, '2026-01-05T10:20:00Z']);
    await post('/telemetry:push', { samples: [{ component: 'amp', key: 'fan', instance: '2', ts: 0, value: 'ok' }] });
    await eventually(async () => {
      const { columns, rows } = succeeded(await system.api.get(path('latest', { component: 'amp' })));
      expect(columns.map(({ name }) => name)).toEqual([
        'component',
        'key',
        'instance',
        'ts',
        'value',
        'component_id',
        'system',
      ]);
      expect(rows).toEqual([
        ['amp', 'fan', '2', '1970-01-01T00:00:00.000Z', 'ok', id, null],
        ['amp', 't', null, '2026-01-05T10:20:00.000Z', 20, id, null],
      ]);
    });
    const own = { filter: `component_id == '${id}' && value == 'ok'`, fields: 'component' };
    await patch('/components/amp', { name: 'amp-renamed' });
    expect(await run('latest', own)).toEqual([['amp-renamed']]);
    succeeded(await system.api.delete('/components/amp-renamed'));
    expect(await run('latest', own)).toEqual([]);
    const stored = () => system.sql('view')`select from latest_series where component_id = ${id}`;
    await eventually(async () => expect(await stored()).toHaveLength(0));
  });

  test('takes parameters, filter, order, fields and pages, within the scope', async () => {
    await Promise.all([create(['e1', 'e2', 'e3'], 'east'), create(['w1'], 'west')]);
    await push(['e1', 'load', 5], ['e2', 'load', 1], ['e3', 'load', 9], ['w1', 'load', 7], ['e1', 'other', 8]);
    const query = { key: 'load', filter: 'value > 2', order_by: 'value desc', fields: 'component', page_size: 1 };
    await eventually(async () => expect((await run('latest', query)).flat()).toEqual(['e3', 'w1', 'e1']));

    const { api } = await system.principalWith('viewer', 'east');
    expect((await run('latest', query, api)).flat()).toEqual(['e3', 'e1']);
    const [hidden, absent] = await Promise.all(
      ['w1', 'nope'].map((component) => api.get(path('latest', { component }))),
    );
    expect([hidden.status, hidden.body.rows]).toEqual([200, []]);
    expect(absent.body).toEqual(hidden.body);
    await patch('/components/e3', { location: 'west' });
    expect((await run('latest', query, api)).flat()).toEqual(['e1']);
  });

  test('a row needs the read permission of its kind', async () => {
    await create(['mixed']);
    await push(['mixed', 'level', 3], ['mixed', 'input', 'hdmi']);
    await post('/roles', { name: 'numbers', permissions: ['view:run', 'metric:read'] });
    const { api } = await system.principalWith('numbers');
    await eventually(async () => expect(await run('latest', { component: 'mixed' })).toHaveLength(2));
    expect(await run('latest', { component: 'mixed', fields: 'key' }, api)).toEqual([['level']]);
    expect((await api.get(path('firing-now'))).status).toBe(403);
  });

  test.each([
    ['nope', {}, 404, undefined],
    ['latest', { colour: 'red' }, 400, 'colour'],
    ['firing-now', { severity: 'dire' }, 400, 'severity'],
    ['firing-now', { filter: 'nope > 1' }, 400, 'filter'],
    ['latest', { order_by: 'nope' }, 400, 'order_by'],
    ['latest', { fields: 'nope' }, 400, 'fields'],
  ])('%s with %j is a %i', async (view, query, expected, field) => {
    const { status, body } = await system.api.get(path(view, query));
    expect([status, body.violations?.[0].field]).toEqual([expected, field]);
    await expect(watch(view, query)).rejects.toThrow(`Refused with ${expected}`);
  });

  test('the views are listed', async () => {
    const views = await system.api.all('/views?page_size=1&fields=name');
    expect(views).toEqual(expect.arrayContaining([{ name: 'firing-now' }, { name: 'latest' }]));
  });

  test('firing-now has the open alarms, worst first', async () => {
    await create(['rack']);
    await push(['rack', 'heat', 70], ['rack', 'smoke', 1], ['rack', 'dust', 1]);
    const shows = (rows) =>
      eventually(async () =>
        expect(await run('firing-now', { component: 'rack', fields: 'rule,acked_by' })).toEqual(rows),
      );
    await shows(['smoke', 'hot', 'dust'].map((rule) => [rule, null]));
    const [[id]] = await run('firing-now', { component: 'rack', severity: 'high' });
    const { acked_by } = await post(`/alarms/${id}:ack`, {});
    await patch('/rules/alarm/dust', { name: 'dusty' });
    await push(['rack', 'smoke', 0]);
    await shows([
      ['hot', acked_by],
      ['dusty', null],
    ]);
  });
});

describe('watching a view, with two copies of the service', () => {
  let copy: Run;
  beforeAll(async () => {
    copy = await system.serve('view');
    const holders = () => system.sql('view')`
      select pid from pg_locks join pg_stat_activity using (pid)
      where locktype = 'advisory' and application_name = 'fleetglass-view' and objid <> 0`;
    await eventually(async () => {
      const locks = await holders();
      expect([locks.length, new Set(locks.map(({ pid }) => pid)).size]).toEqual([5, 2]);
    });
  });
  afterAll(() => copy?.stop());

  test('gives the rows and then their changes, through the filter and fields', async () => {
    const names = Array.from({ length: 12 }, (_, n) => `p${n}`);
    await create(names);
    await push(['p0', 'rpm', 100]);
    const query = { key: 'rpm', filter: 'value >= 100', fields: 'value' };
    const all = await Promise.all(Array.from({ length: 8 }, () => watch('latest', query)));
    for (const watcher of all) await watcher.holds('value', [100]);
    await push(...names.map((name, n) => [name, 'rpm', 99 + n]));
    const expected = names.slice(1).map((_, n) => 100 + n);
    for (const watcher of all) {
      await watcher.holds('value', expected);
      expect(watcher.events[0]).toMatchObject({ event: 'snapshot', columns: [{ name: 'value' }], last: true });
      expect(watcher.events.flatMap(({ removed = [] }) => removed)).toHaveLength(1);
    }
  });

  test('another tenant sees only its own rows', async () => {
    const { admin_key: token } = await post('/tenants', { name: 'other' });
    const api = system.as(token);
    const watcher = await watch('latest', {}, { token });
    const [{ id }] = await create(['twin']);
    succeeded(await api.post('/components', { name: 'twin' }));
    await push(['twin', 'heat', 70]);
    await eventually(async () => expect(await run('firing-now', { component: 'twin' })).toHaveLength(1));
    succeeded(await api.post('/telemetry:push', { samples: [{ component: 'twin', key: 'heat', value: 1 }] }));
    await watcher.holds('value', [1]);
    expect(await run('latest', { fields: 'value' }, api)).toEqual([[1]]);
    expect([await run('latest', { component: id }, api), await run('firing-now', {}, api)]).toEqual([[], []]);
  });

  test('a large snapshot comes in parts', async () => {
    await create(['big']);
    const values = Array.from({ length: 900 }, (_, n) => `${n}`.padEnd(1000, 'é'));
    await push(...values.map((value, n) => ['big', `k${n}`, value]));
    await eventually(async () => expect(await run('latest', { component: 'big', fields: 'key' })).toHaveLength(900));
    const watcher = await watch('latest', { component: 'big' });
    await eventually(() => expect(watcher.rows.size).toBe(900));
    await watcher.holds('value', values);
    expect(watcher.events.map(({ first, last }) => [first, last])).toEqual([
      [true, false],
      [false, false],
      [false, true],
    ]);
    expect(Math.max(...watcher.events.map(({ bytes }) => bytes))).toBeLessThan(900_000);
  });

  test.each(['firing-now', 'latest'])('%s follows moves and grants, and ends when access does', async (view) => {
    const [here, there, inner] = ['here', 'there', 'inner'].map((name) => `${view}-${name}`);
    for (const name of [here, there]) await post('/locations', { name });
    await post('/locations', { name: inner, parent: here });
    const [a, b, c] = ['a', 'b', 'c'].map((name) => `${view}-${name}`);
    await Promise.all([create([a], here), create([b], there), create([c], inner)]);
    const { name, token } = await system.principalWith('viewer', here);
    const watcher = await watch(view, {}, { token });
    await push([a, 'heat', 70], [b, 'heat', 71], [c, 'heat', 72]);
    await watcher.holds('component', [a, c]);

    await patch(`/components/${a}`, { location: there, name: `${a}-secret` });
    await watcher.holds('component', [c]);
    await patch(`/locations/${inner}`, { parent: there });
    await watcher.holds('component', []);
    await push([`${a}-secret`, 'smoke', 1]);
    expect(JSON.stringify(watcher.events)).not.toMatch(new RegExp(`secret|${b}`));
    await patch(`/components/${b}`, { location: here });
    await watcher.holds('component', [b]);
    expect(JSON.stringify(watcher.events)).not.toMatch(/secret|smoke/);

    const extra = await post('/grants', { principal: name, role: 'viewer', scope: { location: inner } });
    await watcher.holds('component', [b, c]);
    succeeded(await system.api.delete(`/grants/${extra.id}`));
    await watcher.holds('component', [b]);
    const [grant] = await system.api.all(`/grants?filter=principal == '${name}'`);
    succeeded(await system.api.delete(`/grants/${grant.id}`));
    await eventually(() => expect(watcher.events.at(-1)).toMatchObject({ event: 'problem', status: 403 }));
  });

  test.each([
    ['firing-now', {}],
    ['latest', { filter: 'value > 65' }],
  ])('%s resumes on either copy with only what was missed', async (view, query) => {
    const location = `${view}-resume`;
    await post('/locations', { name: location });
    const [stays, goes, comes] = ['stays', 'goes', 'comes'].map((name) => `${view}-${name}`);
    await create([stays, goes, comes], location);
    const { token } = await system.principalWith('viewer', location);
    const from = await watch(view, query, { token });
    await push([stays, 'heat', 70], [goes, 'heat', 70]);
    await from.holds('component', [stays, goes]);
    from.close();
    await push([goes, 'heat', 20], [comes, 'heat', 70]);

    for (const resumed of await Promise.all(Array.from({ length: 8 }, () => watch(view, query, { token, from })))) {
      await resumed.holds('component', [stays, comes]);
      expect(new Set(resumed.events.map(({ event }) => event))).toEqual(new Set(['change']));
    }
    await patch(`/components/${stays}`, { location: 'west' });
    for (const lastEventId of [from.lastEventId, 'made-up']) {
      const fresh = await watch(view, query, { token, from: { ...from, lastEventId } });
      await fresh.holds('component', [comes]);
      expect(fresh.events[0]).toMatchObject({ event: 'snapshot', first: true });
    }
  });
});

describe('rebuilding', () => {
  const both = () => Promise.all([run('latest'), run('firing-now')]);
  const isRebuilding = async (view) => succeeded(await system.api.get(path(view))).rebuilding;

  test('an owner that does not answer holds nothing up, and its snapshot then closes what was missed', async () => {
    const view = system.sql('view');
    const before = await run('firing-now');
    const { consumers } = await jetstreamManager(await system.mesh());
    await view`
      insert into alarms select ghost, tenant_id, version, true, jsonb_set(alarm, '{id}', to_jsonb(ghost)), nextval('revisions')
      from alarms, gen_random_uuid() as ghost where id = ${before[0][0]}`;
    await system.sql('alarm').begin(async (sql) => {
      await sql`lock table alarms`;
      await view`delete from built where source = 'alarms'`;
      await eventually(() => consumers.delete(recordStream.name, 'view'));
      await eventually(() => consumers.info(recordStream.name, 'view'));
      await patch('/rules/alarm/dusty', { name: 'dustier' });
      await eventually(async () => expect(await run('firing-now', { rule: 'dustier' })).toHaveLength(1));
      expect([await isRebuilding('firing-now'), (await run('firing-now')).length]).toEqual([true, before.length + 1]);
    });
    await eventually(async () => expect(await isRebuilding('firing-now')).toBe(false));
    expect(await run('firing-now', { fields: 'id' })).toEqual(before.map(([id]) => [id]));
  });

  test('with its tables dropped and the streams empty, the service comes back with the same rows', async () => {
    for (const name of ['kept', 'dropped']) await post('/saved-views', { name, source: 'latest' });
    const kept = await patch('/saved-views/kept', { fields: ['key'] });
    succeeded(await system.api.delete('/saved-views/dropped'));
    await eventually(async () =>
      expect(await system.api.all("/audit?filter=resource == 'saved_view'")).toHaveLength(4),
    );
    const before = await both();
    expect(before.map(({ length }) => length > 5)).toEqual([true, true]);
    const { streams, consumers } = await jetstreamManager(await system.mesh());
    for (const { name } of [sampleStream, recordStream]) {
      await eventually(async () => {
        const readers = await Array.fromAsync(consumers.list(name));
        expect(readers.filter((reader) => reader.num_pending + reader.num_ack_pending > 0)).toEqual([]);
      });
      await streams.purge(name);
    }
    const sql = system.sql('view');
    const relations = await sql`
      select relname, relkind from pg_class where relnamespace = 'view'::regnamespace and relkind in ('r', 'S') order by relkind desc`;
    for (const { relname, relkind } of relations)
      await sql`drop ${relkind === 'r' ? sql`table` : sql`sequence`} if exists ${sql(relname)} cascade`;
    await system.restart();
    await eventually(async () =>
      expect([await isRebuilding('latest'), await isRebuilding('firing-now')]).toEqual([false, false]),
    );
    expect(await both()).toEqual(before);
    await eventually(async () => expect(await system.api.all('/saved-views')).toEqual([kept]));
  });
});
