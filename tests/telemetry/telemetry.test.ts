import { sampleStream, telemetryOperations } from '@fleetglass/contracts';
import { BusClient } from '@fleetglass/contracts/bus';
import type { Pool } from '@fleetglass/runtime';
import { jetstreamManager } from '@nats-io/jetstream';
import fc from 'fast-check';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';

const T0 = Date.UTC(2026, 0, 31, 12);
const iso = (ms) => new Date(ms).toISOString();

let system: System;
let sql: Pool;
let made = 0;

beforeAll(async () => {
  system = await startSystem();
  sql = system.sql('telemetry');
});
afterAll(() => system?.stop());

const create = async (fields = {}) =>
  succeeded(await system.api.post('/components', { name: `c-${++made}`, ...fields }));
const push = async (samples, api = system.api) => succeeded(await api.post('/telemetry:push', { samples }));
const path = (query, family = 'metric') => `/datapoints/${family}?${new URLSearchParams(query)}`;
const history = (query, family) => system.api.all(path(query, family));
const codes = ({ rejected }) => rejected.map(({ index, code }) => [index, code]);

/** Makes all that is staged old enough, once the component's lane has committed, and waits for it to be compacted. */
async function compact(component) {
  await history({ component, key: '-' });
  await eventually(async () => {
    await sql`update staged set staged_at = now() - interval '1 hour' where staged_at > now() - interval '30 minutes'`;
    expect(await sql`select from staged`).toHaveLength(0);
  });
}

async function latestOf({ id }) {
  const bus = new BusClient(await system.mesh());
  const lanes = [0, 1, 2, 3].map((partition) => bus.pages(telemetryOperations.snapshot, { partition, page_size: 2 }));
  const all = (await Promise.all(lanes.map((pages) => Array.fromAsync(pages)))).flat(2);
  const own = all.filter(({ component_id }) => component_id === id);
  return own.map(({ key, ts_ms, value }) => [key, ts_ms, value]).sort();
}

test('late, repeated and tied samples: history has each time once, and the first received stands', async () => {
  const amp = await create();
  const component = amp.name;
  const at = (minute, value, key = 't') => ({ component, key, ts: T0 + minute * 60_000, value });
  const expected = [
    { ts: iso(T0 + 600_000), value: 10 },
    { ts: iso(T0 + 1_200_000), value: 20 },
  ];
  const check = async () => {
    expect(await history({ component, key: 't' })).toEqual(expected);
    expect(await latestOf(amp)).toEqual([
      ['input', T0, '7'],
      ['mute', T0, false],
      ['t', T0 + 1_200_000, 20],
    ]);
  };
  await push([at(20, 20), at(20, 21), at(0, '7', 'input'), at(0, false, 'mute')]);
  await push([at(10, 10)]);
  expect(await push([at(20, 22), at(10, 11)])).toEqual({ accepted: 2, rejected: [] });
  await check();
  await compact(component);
  await push([at(20, 23), at(10, 'twelve')]);
  await check();
  await compact(component);
  await check();
  expect(await history({ component, key: 't' }, 'state')).toEqual([]);
});

test('one bad value among 1,000, and a clock ten years ahead, cost only those samples', async () => {
  const component = (await create()).name;
  const samples = Array.from({ length: 1000 }, (_, n) => ({
    component,
    key: 't',
    ts: T0 + n,
    value: n === 7 ? null : n,
  }));
  const reply = await push(samples);
  expect([reply.accepted, codes(reply)]).toEqual([999, [[7, 'invalid_sample']]]);

  const mixed = await push([
    { component, key: 't', ts: Date.now() + 10 * 365 * 86_400_000, value: 1 },
    { component, key: 't', ts: '2026-02-30T00:00:00Z', value: 1 },
    { component: 'absent', key: 't', value: 1 },
    'text',
    { component: component.toUpperCase(), key: 't', value: -1 },
    { component, key: 't', ts: Date.now() + 9 * 60_000, value: -2 },
  ]);
  expect(codes(mixed)).toEqual([
    [0, 'future_timestamp'],
    [1, 'invalid_sample'],
    [2, 'unknown_component'],
    [3, 'invalid_sample'],
  ]);
  expect(mixed.rejected[0].detail).toMatch(/future/);
  const stored = await history({ component, key: 't' });
  expect([stored.length, stored.at(-2).value, stored.at(-1).value]).toEqual([1001, -1, -2]);
});

test('keys, instances and states may hold any text', async () => {
  const component = (await create()).name;
  const texts = ['a b.c', '*', '>', 'température', `"');--\\`, 'NULL', '{1,2}', '😀'.repeat(128)];
  await push(texts.map((text) => ({ component, key: text, instance: text, ts: T0, value: text })));
  await compact(component);
  for (const text of texts) {
    expect(await history({ component, key: text, instance: text }, 'state')).toEqual([{ ts: iso(T0), value: text }]);
    expect(await history({ component, key: text }, 'state')).toEqual([]);
  }
});

test('pages agree with a plain model, over chunks, staged rows and partitions', async () => {
  const component = (await create()).name;
  const model = new Map();
  const send = async (times) => {
    const samples = times.map((ts) => ({ component, key: 't', ts, value: (model.size + ts) % 997 }));
    for (const { ts, value } of samples) if (!model.has(ts)) model.set(ts, value);
    await push(samples);
  };
  const steps = (start, length, step) => Array.from({ length }, (_, n) => T0 + (start + n * step) * 1000);
  await send(steps(0, 10_000, 4));
  await send(steps(40_000, 10_000, 4));
  await compact(component);
  await send([Date.parse('0001-01-01T00:00:00Z'), -1, Date.UTC(2005, 5), ...steps(79_000, 300, -261)]);
  await compact(component);
  await send(steps(-500, 400, 222));

  const all = [...model].sort(([left], [right]) => left - right).map(([ts, value]) => ({ ts: iso(ts), value }));
  expect(await history({ component, key: 't' })).toEqual(all);
  const place = fc.nat(all.length - 1);
  for (const [one, other, descending] of fc.sample(fc.tuple(place, place, fc.boolean()), { seed: 5, numRuns: 8 })) {
    const range = all.slice(Math.min(one, other), Math.max(one, other) + 1);
    const query = { component, key: 't', from: range[0].ts, to: range.at(-1).ts, filter: 'value < 30', page_size: 150 };
    const wanted = range.filter(({ value }) => value < 30);
    expect(await history({ ...query, order_by: descending ? 'ts desc' : 'ts' })).toEqual(
      descending ? wanted.reverse() : wanted,
    );
  }
  const ends = { component, key: 't', from: all[5].ts, to: all[6].ts, fields: 'ts' };
  expect(await history(ends)).toEqual([{ ts: all[5].ts }, { ts: all[6].ts }]);
  expect(await history({ component, key: 't', order_by: 'ts desc', filter: 'value == 5' })).toEqual(
    all.filter(({ value }) => value === 5).reverse(),
  );
});

test('a state filter takes strings or booleans', async () => {
  const component = (await create()).name;
  await push(['hdmi', true, 'vga', 3].map((value, n) => ({ component, key: 's', ts: T0 + n, value })));
  const values = async (filter) => (await history({ component, key: 's', filter }, 'state')).map(({ value }) => value);
  expect([await values("value == 'vga'"), await values('value == true')]).toEqual([['vga'], [true]]);
});

test.each([
  [{ order_by: 'value' }, 'invalid_input'],
  [{ filter: "value == 'a'" }, 'invalid_filter'],
  [{ page_token: 'made-up' }, 'invalid_page_token'],
  [{ from: iso(T0 + 1), to: iso(T0) }, 'invalid_input'],
])('a read with %j is a 400', async (query, code) => {
  const { status, body } = await system.api.get(path({ component: 'c-1', key: 't', ...query }));
  expect([status, body.code, body.violations[0].field]).toEqual([400, code, Object.keys(query)[0]]);
});

test('pushes and reads keep to the scope', async () => {
  for (const name of ['mine', 'seen', 'hidden']) succeeded(await system.api.post('/locations', { name }));
  const names = [];
  for (const location of ['mine', 'seen', 'hidden']) names.push((await create({ location })).name);
  const { api, name } = await system.principalWith('operator', 'mine');
  succeeded(await system.api.post('/grants', { principal: name, role: 'viewer', scope: { location: 'seen' } }));

  const targets = [...names, 'absent'];
  const reply = await push(
    targets.map((component) => ({ component, key: 't', value: 1 })),
    api,
  );
  expect(codes(reply)).toEqual([
    [1, 'forbidden'],
    [2, 'unknown_component'],
    [3, 'unknown_component'],
  ]);
  expect(reply.rejected[1].detail).toBe(reply.rejected[2].detail);
  const reads = await Promise.all(targets.map((component) => api.get(path({ component, key: 't' }))));
  expect(reads.map(({ status, body }) => body.items?.length ?? status)).toEqual([1, 0, 404, 404]);
});

test('another tenant neither reads nor writes a component, even by id', async () => {
  const { id, name } = await create();
  await push([{ component: id, key: 't', ts: T0, value: 1 }]);
  const other = system.as(succeeded(await system.api.post('/tenants', { name: 'other' })).admin_key);
  succeeded(await other.post('/components', { name }));
  const samples = [id, name].map((component) => ({ component, key: 't', ts: T0, value: 2 }));
  expect(codes(await push(samples, other))).toEqual([[0, 'unknown_component']]);
  expect((await other.get(path({ component: id, key: 't' }))).status).toBe(404);
  expect(await other.all(path({ component: name, key: 't' }))).toEqual([{ ts: iso(T0), value: 2 }]);
  expect(await history({ component: name, key: 't' })).toEqual([{ ts: iso(T0), value: 1 }]);
});

test('concurrent pushes with idempotency keys create each series once', async () => {
  const { id, name: component } = await create();
  const replies = await Promise.all(
    Array.from({ length: 30 }, (_, n) => {
      const samples = [{ component, key: `k${n % 3}`, ts: T0 + n, value: n }];
      return system.api.post('/telemetry:push', { samples }, { headers: { 'Idempotency-Key': `push-${n}` } });
    }),
  );
  expect(replies.map(({ body }) => body.accepted ?? body.code)).toEqual(new Array(30).fill(1));
  expect(await sql`select from series where component_id = ${id}`).toHaveLength(3);
  expect(await history({ component, key: 'k0' })).toHaveLength(10);
});

test('a full stream is a 429, and takes the same push once there is room', async () => {
  const samples = [{ component: (await create()).name, key: 't', ts: T0, value: 'x'.repeat(1000) }];
  const { streams } = await jetstreamManager(await system.mesh());
  await streams.update(sampleStream.name, { max_bytes: 1024 });
  const refused = await system.api.post('/telemetry:push', { samples });
  await streams.update(sampleStream.name, { max_bytes: sampleStream.maxBytes });
  expect([refused.status, refused.body.code, refused.headers.get('Retry-After')]).toEqual([429, 'overloaded', '5']);
  expect((await push(samples)).accepted).toBe(1);
});

test('a push takes 10,000 samples, and a component 10,000 series', async () => {
  const component = (await create()).name;
  const samples = Array.from({ length: 10_001 }, (_, n) => ({ component, key: `k${n}`, value: n }));
  const tooMany = await system.api.post('/telemetry:push', { samples });
  expect([tooMany.status, tooMany.body.code]).toEqual([413, 'too_large']);
  expect((await push(samples.slice(0, 9999))).accepted).toBe(9999);
  expect(codes(await push([samples[9999], samples[10_000], samples[0]]))).toEqual([[1, 'too_many_series']]);
  expect((await push(new Array(10_000).fill({}))).rejected).toHaveLength(10_000);
});

test("a deleted component's history is removed, and nobody else's", async () => {
  const [gone, kept] = [await create(), await create()];
  await push([gone, kept].map(({ name }) => ({ component: name, key: 't', ts: T0, value: 1 })));
  await compact(gone.name);
  const [{ id }] = await sql`select id from series where component_id = ${gone.id}`;
  const chunks = () => sql`select from chunks where series_id = ${id}`;
  expect(await chunks()).toHaveLength(1);
  succeeded(await system.api.delete(`/components/${gone.name}`));
  await eventually(async () => expect(await chunks()).toHaveLength(0));
  expect(await history({ component: kept.name, key: 't' })).toHaveLength(1);
});

test('an accepted push survives kill -9, and is stored once', async () => {
  const component = (await create()).name;
  for (let n = 0; n < 5; n++) await push([{ component, key: 't', ts: T0 + n, value: n }]);
  await system.restart({ signal: 'SIGKILL' });
  expect((await history({ component, key: 't' })).map(({ value }) => value)).toEqual([0, 1, 2, 3, 4]);
  expect(system.output()).not.toMatch(/compaction will retry|dead letters/);
});
