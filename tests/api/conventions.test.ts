import { startSystem } from '../support/system.ts';
import { connectOutside } from '../support/transports.ts';

let system, api;
beforeAll(async () => {
  system = await startSystem();
  ({ api } = system);
});
afterAll(() => system?.stop());

const list = (path, query) => api.get(`${path}?${new URLSearchParams(query)}`);
const raw = (path, init = {}) =>
  fetch(`${system.url}${path}`, { ...init, headers: { Authorization: `Bearer ${system.token}`, ...init.headers } });
const post = (body, headers) =>
  raw('/api/v1/components', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'Content-Type': 'application/json', ...headers },
  });

describe('a resource', () => {
  test('is found by id or by name in any case, and its name is unique in any case', async () => {
    const { status, body } = await api.post('/components', { name: 'Amp-1' });
    expect([status, body.version, body.created_at]).toEqual([
      201,
      1,
      expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/),
    ]);
    for (const reference of ['amp-1', body.id, body.id.toUpperCase()])
      expect((await api.get(`/components/${reference}`)).body).toEqual(body);
    expect((await api.post('/components', { name: 'AMP-1' })).body).toMatchObject({ status: 409, code: 'name_taken' });
  });

  test.each(['a b', 'a*', 'a>', 'café', '..', '', 'x'.repeat(129)])('cannot be named %j', async (name) => {
    expect((await api.post('/components', { name })).body).toMatchObject({
      status: 400,
      violations: [{ field: 'name' }],
    });
  });

  test('changes only the fields sent, merges labels, and drops one that is null', async () => {
    await api.post('/components', { name: 'patched', label: "it's <b>", labels: { a: '1', b: '2' } });
    const { body } = await api.patch('/components/patched', { labels: { b: null, c: '3' } });
    expect([body.label, body.labels, body.version]).toEqual(["it's <b>", { a: '1', c: '3' }, 2]);
    expect((await api.patch('/components/patched', { labels: { c: '3' } })).body.version).toBe(2);
    expect((await api.patch('/components/patched', { label: 'a\0b' })).body.detail).toMatch(
      /label: must be valid Unicode/,
    );
    expect((await post('{"name": "proto", "labels": {"__proto__": "x"}}')).status).toBe(400);
  });

  test('takes one of several edits with the same If-Match', async () => {
    const etag = (await api.post('/components', { name: 'contested' })).headers.get('etag');
    const edits = ['a', 'b', 'c', 'd'].map((label) =>
      api.patch('/components/contested', { label }, { headers: { 'If-Match': etag } }),
    );
    expect((await Promise.all(edits)).map(({ status }) => status).sort()).toEqual([200, 409, 409, 409]);
    const fresh = (await api.get('/components/contested')).headers.get('etag');
    expect((await api.delete('/components/contested', undefined, { headers: { 'If-Match': fresh } })).status).toBe(204);
  });
});

describe('locations', () => {
  test('are referred to by their present name, and a 409 names what is in one', async () => {
    await api.post('/locations', { name: 'old' });
    await api.post('/components', { name: 'tenant-of-old', location: 'old' });
    await api.post('/grants', { principal: 'admin', role: 'viewer', scope: { location: 'old' } });
    await api.patch('/locations/old', { name: 'new' });
    expect((await api.get('/components/tenant-of-old')).body.location).toBe('new');
    expect((await api.all('/grants')).at(-1).scope).toEqual({ location: 'new' });
    expect((await api.delete('/locations/new')).body.detail).toBe(
      'The location "new" is used by 1 component (tenant-of-old) and 1 grant.',
    );
  });

  test('form no loop, and do not deadlock, when two moves race', async () => {
    for (let round = 0; round < 20; round++) {
      const [a, b] = [`a${round}`, `b${round}`];
      for (const name of [a, b]) await api.post('/locations', { name });
      const moves = await Promise.all([
        api.patch(`/locations/${a}`, { parent: b }),
        api.patch(`/locations/${b}`, { parent: a }),
      ]);
      expect(moves.map(({ status }) => status).sort()).toEqual([200, 422]);
    }
    // A retry would hide a deadlock from the replies.
    const [{ deadlocks }] = await system.sql('component')`
      select deadlocks from pg_stat_database where datname = current_database()`;
    expect(deadlocks).toBe(0);
  });
});

describe('an idempotency key', () => {
  const keyed = (key) => ({ headers: { 'Idempotency-Key': key } });

  test('gives fifty concurrent requests one effect', async () => {
    const replies = await Promise.all(
      Array.from({ length: 50 }, () => api.post('/auth/api-keys', { label: 'fifty' }, keyed('fifty'))),
    );
    expect(new Set(replies.map(({ status, body }) => `${status} ${body.id}`))).toEqual(
      new Set([`201 ${replies[0].body.id}`]),
    );
    expect(replies.filter(({ body }) => body.key)).toHaveLength(1);
    expect((await list('/auth/api-keys', { filter: "label == 'fifty'" })).body.items).toHaveLength(1);
    expect((await list('/audit', { filter: `resource_id == '${replies[0].body.id}'` })).body.items).toHaveLength(1);
  });

  test('is kept only on success, for each principal, for a day, whatever the order of fields', async () => {
    const input = { name: 'keyed', location: 'later' };
    expect((await api.post('/components', input, keyed('k'))).status).toBe(422);
    await api.post('/locations', { name: 'later' });
    const first = await api.post('/components', input, keyed('k'));
    expect((await api.post('/components', { location: 'later', name: 'keyed' }, keyed('k'))).body).toEqual(first.body);
    expect((await api.post('/components', { name: 'other' }, keyed('k'))).body.code).toBe('idempotency_conflict');
    expect((await (await system.principalWith('operator')).api.post('/components', input, keyed('k'))).body.code).toBe(
      'name_taken',
    );

    await system.sql('component')`update idempotency set created_at = now() - interval '25 hours'`;
    expect((await api.post('/components', { name: 'other' }, keyed('k'))).status).toBe(201);
  });
});

describe('a list', () => {
  const filter = "name.startsWith('row-')";
  const create = (index) =>
    api.post('/components', {
      name: `row-${index}`,
      label: `${index % 3}`,
      location: index % 4 ? ['new', 'later'][index % 2] : null,
    });
  beforeAll(() => Promise.all(Array.from({ length: 60 }, (_, index) => create(index))));

  test('has 50 items by default, and a token that fits only its own query and caller', async () => {
    const { items, next_page_token: page_token } = (await list('/components', { filter })).body;
    expect(items).toHaveLength(50);
    expect((await list('/components', { filter, page_token, page_size: 5000 })).body).toMatchObject({
      items: { length: 10 },
      next_page_token: '',
    });
    const other = (await system.principalWith('viewer')).api;
    const misfits = [
      list('/components', { page_token }),
      list('/components', { filter, page_token, order_by: 'name desc' }),
      list('/locations', { filter, page_token }),
      other.get(`/components?${new URLSearchParams({ filter, page_token })}`),
    ];
    for (const { body } of await Promise.all(misfits)) expect(body.code).toBe('invalid_page_token');
  });

  let inserted = 1000;
  test.each(['name', 'label desc', 'location, label desc', 'location desc', 'created_at desc'])(
    'by %s never skips or repeats a row under concurrent inserts',
    async (order_by) => {
      const atStart = (await list('/components', { filter, order_by, page_size: 1000 })).body.items.map(({ id }) => id);
      const seen = [];
      let page_token = '';
      do {
        const [{ body }] = await Promise.all([
          list('/components', { filter, order_by, page_size: 9, page_token }),
          create(inserted++),
          create(inserted++),
        ]);
        seen.push(...body.items.map(({ id }) => id));
        page_token = body.next_page_token;
      } while (page_token);
      expect(seen.filter((id) => atStart.includes(id))).toEqual(atStart);
      expect(new Set(seen).size).toBe(seen.length);
    },
  );

  test("keeps a filter's text out of the SQL", async () => {
    const label = `'); drop table components; -- $1 \\ %`;
    await api.post('/components', { name: 'quoted', label });
    expect(
      (await list('/components', { filter: `label == ${JSON.stringify(label)}`, fields: 'name' })).body.items,
    ).toEqual([{ name: 'quoted' }]);
  });
});

describe('every refusal is a problem document', () => {
  const chunks = () => ReadableStream.from(Array.from({ length: 20 }, () => new Uint8Array(65_536).fill(32)));
  test.each([
    ['an unknown route', () => raw('/api/v1/nothing'), 404],
    ['an unknown verb', () => raw('/api/v1/alarms/x:fly', { method: 'POST' }), 404],
    ['a wrong method', () => raw('/api/v1/components', { method: 'PUT' }), 405],
    ['broken JSON', () => post('{"name": '), 400],
    ['JSON that is no object', () => post('[]'), 400],
    ['deep nesting', () => post(`{"name": "a", "labels": ${'['.repeat(100_000)}${']'.repeat(100_000)}}`), 400],
    ['a form', () => post('name=a', { 'Content-Type': 'application/x-www-form-urlencoded' }), 415],
    ['a large body', () => post(' '.repeat(1_100_000)), 413],
    ['a large body of unknown length', () => post(chunks()), 413],
    ['a parameter given twice', () => raw('/api/v1/components?page_size=1&page_size=2'), 400],
    ['a query on a POST', () => raw('/api/v1/components?name=a', { method: 'POST' }), 400],
    ['a NUL in a path', () => raw('/api/v1/components/a%00b'), 400],
    ['a broken escape in a path', () => raw('/api/v1/components/%E0%A4%A'), 404],
  ])('%s', async (_, send, status) => {
    const response = await send();
    expect([response.status, response.headers.get('content-type')]).toEqual([status, 'application/problem+json']);
    expect(response.headers.get('x-request-id')).toMatch(/.{8}/);
    expect(await response.json()).toMatchObject({
      status,
      instance: expect.stringMatching(/^\/api/),
      correlation_id: response.headers.get('x-corr-id'),
    });
  });
});

test('every service answers discovery on the bus', async () => {
  const nats = await connectOutside(system.connection);
  const names = [];
  for await (const reply of await nats.requestMany('$SRV.PING', '', {
    strategy: 'count',
    maxMessages: 7,
    maxWait: 10_000,
  }))
    names.push(reply.json().name);
  const { endpoints } = (await nats.request('$SRV.STATS.component')).json();
  await nats.close();
  expect(names.sort()).toEqual(['action', 'alarm', 'audit', 'component', 'identity', 'telemetry', 'view']);
  const create = endpoints.find(({ subject }) => subject === 'fg.v1.rpc.component.create');
  expect(create.num_requests).toBeGreaterThan(create.num_errors);
  expect(create.num_errors).toBeGreaterThan(0);
});

test('the reference page and everything that it loads come from this server', async () => {
  const page = await raw('/api/v1/docs');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  const assets = Array.from((await page.text()).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g), ([, path]) => path);
  expect(assets).toHaveLength(3);
  for (const path of [...assets, '/api/v1/openapi.yaml', '/api/v1/asyncapi.json', '/healthz', '/readyz']) {
    const response = await raw(path);
    expect([path, response.status, (await response.text()).length > 0]).toEqual([path, 200, true]);
  }
});
