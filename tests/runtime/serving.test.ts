import { apiKeyOperations, grantOperations, principalOperations } from '@fleetglass/contracts';
import { connectToMesh } from '@fleetglass/contracts/bus';
import { filterPredicate, parseFilter } from '@fleetglass/contracts/expressions';
import { startGateway } from '@fleetglass/gateway';
import { openApiDocument } from '@fleetglass/gateway/documents';
import fc from 'fast-check';
import { readEvents } from '../support/event-stream.ts';
import { eventually } from '../support/eventually.ts';
import { filterSources, widgetTraits } from './filter-arbitraries.ts';
import { startSmallMesh } from './small-mesh.ts';
import { widgetOperations, widgetResource, widgetService } from './widgets.ts';

const counter = { value: 0, feeds: new Set() };
let mesh, gateway;

beforeAll(async () => {
  mesh = await startSmallMesh();
  await mesh.host(widgetService(counter));
  gateway = await startGateway({
    nats: mesh.servers.nats,
    port: 0,
    bind: '127.0.0.1',
    log: mesh.log,
    catalog: mesh.catalog,
  });
  mesh.cleanUps.defer(() => gateway.stop());
});
afterAll(() => mesh?.stop());

const http = (path, { body, token = mesh.token, headers } = {}) =>
  fetch(`${gateway.url}/api/v1${path}`, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json', ...headers },
  });

describe('deprecation', () => {
  test('an old field name is taken and given, with a header only when it is used', async () => {
    const response = await http('/widgets', { body: { name: 'old', caption: 'Hello' } });
    expect(response.headers.get('deprecation')).toBe(`@${Date.UTC(2026, 2, 1) / 1000}`);
    expect(await response.json()).toMatchObject({ label: 'Hello', caption: 'Hello' });
    expect((await http('/widgets', { body: { name: 'new', label: 'Hello' } })).headers.has('deprecation')).toBe(false);
    expect((await http('/widgets', { body: { name: 'both', label: 'a', caption: 'b' } })).status).toBe(400);
  });

  test('an old route and subject keep working, and name their successor', async () => {
    for (const [name, status] of [
      ['old', 200],
      ['absent', 404],
    ]) {
      const response = await http(`/gadgets/${name}`);
      expect([response.status, response.headers.get('deprecation'), response.headers.get('link')]).toEqual([
        status,
        `@${Date.UTC(2026, 0, 1) / 1000}`,
        `</api/v1/widgets/${name}>; rel="successor-version"`,
      ]);
    }
    const reply = await mesh.bus.send({ subject: 'fg.v1.rpc.gadget.get' }, Buffer.from('{"id": "old"}'), {
      token: mesh.token,
    });
    expect(reply.headers.get('link')).toContain('/widgets/old');
  });

  test('shows in OpenAPI', () => {
    const { paths } = openApiDocument(Object.values(widgetOperations));
    expect([paths['/api/v1/gadgets/{id}'].get.deprecated, paths['/api/v1/widgets/{id}'].get.deprecated]).toEqual([
      true,
      undefined,
    ]);
    expect(
      paths['/api/v1/widgets'].post.requestBody.content['application/json'].schema.properties.caption.deprecated,
    ).toBe(true);
  });
});

describe('filters', () => {
  let widgets;
  beforeAll(async () => {
    const traits = fc.sample(widgetTraits, { seed: 7, numRuns: 60 });
    await Promise.all(
      traits.map((fields, index) => mesh.call(widgetOperations.create, { name: `w${index}`, ...fields })),
    );
    widgets = (await mesh.call(widgetOperations.list, { page_size: 1000 })).items;
  });

  test('mean the same in SQL and in memory', async () => {
    let selective = 0;
    const agree = fc.asyncProperty(filterSources, async (filter) => {
      const { items } = JSON.parse(
        Buffer.from(
          (
            await mesh.bus.send(
              widgetOperations.list,
              Buffer.from(JSON.stringify({ filter, page_size: 1000, fields: 'name' })),
              { token: mesh.token },
            )
          ).body,
        ),
      );
      const expected = widgets.filter(filterPredicate(parseFilter(filter, widgetResource.fields)));
      expect(items.map(({ name }) => name)).toEqual(expected.map(({ name }) => name));
      if (expected.length > 0 && expected.length < widgets.length) selective++;
    });
    await fc.assert(agree, { seed: 2026, numRuns: 600 });
    expect(selective).toBeGreaterThan(300);
  });

  test('any order gives the same rows in small pages as in one', async () => {
    const term = fc.tuple(
      fc.constantFrom('note', 'size', 'spare', 'due_at', 'severity', 'label'),
      fc.constantFrom('asc', 'desc'),
    );
    const orders = fc.uniqueArray(term, { selector: ([field]) => field, minLength: 1, maxLength: 3 });
    const names = async (input) =>
      (await Array.fromAsync(mesh.bus.pages(widgetOperations.list, input, { token: mesh.token })))
        .flat()
        .map(({ name }) => name);
    const agree = fc.asyncProperty(orders, async (terms) => {
      const order_by = terms.map((parts) => parts.join(' ')).join(', ');
      const whole = await names({ order_by });
      expect(whole).toHaveLength(widgets.length);
      expect(await names({ order_by, page_size: 11 })).toEqual(whole);
    });
    await fc.assert(agree, { seed: 2026, numRuns: 25 });
    const { items } = await mesh.call(widgetOperations.list, { order_by: 'severity desc', page_size: 1000 });
    expect([...new Set(items.map(({ severity }) => severity))]).toEqual([
      'critical',
      'high',
      'average',
      'warning',
      'info',
    ]);
  });
});

test('a page that is too large for the bus is cut into smaller ones', async () => {
  for (let index = 0; index < 10; index++)
    await mesh.call(widgetOperations.create, { name: `big-${index}`, note: 'x'.repeat(900_000) });
  const pages = await Array.fromAsync(
    mesh.bus.pages(widgetOperations.list, { filter: "name.startsWith('big-')" }, { token: mesh.token }),
  );
  expect([pages.length > 1, pages.flat().length]).toEqual([true, 10]);
});

test('a request whose service goes away meanwhile fails as unavailable, without waiting for its deadline', async () => {
  const doomed = await connectToMesh(mesh.servers.nats, 'doomed');
  doomed.subscribe('fg.v1.rpc.doomed.get', { callback: () => doomed.close() });
  await doomed.flush();
  const call = mesh.bus.send({ service: 'doomed', subject: 'fg.v1.rpc.doomed.get' }, new Uint8Array());
  await expect(call).rejects.toMatchObject({ status: 503 });
});

describe('a live read', () => {
  const count = (value) => {
    counter.value = value;
    for (const feed of counter.feeds) feed.wake();
  };

  test('is refused at once without the permission', async () => {
    const { key } = await mesh.call(apiKeyOperations.create, { scopes: ['alarm:read'] });
    expect((await http('/widgets:follow', { token: key })).status).toBe(403);
  });

  test('resumes after Last-Event-ID, has heartbeats, and is let go when the client leaves', async () => {
    count(3);
    const seen = [];
    for await (const { event, id } of readEvents(
      await http('/widgets:follow', { headers: { 'Last-Event-ID': '1' } }),
    )) {
      seen.push(id ?? event);
      if (event === 'heartbeat') break;
    }
    expect(seen).toEqual(['2', '3', 'heartbeat']);
    await eventually(() => expect(counter.feeds.size).toBe(0));
  });

  test('is read no further than the subscriber has asked', async () => {
    count(1_000_000);
    const subscription = await mesh.bus.subscribe(widgetOperations.follow, {}, { token: mesh.token });
    for (let taken = 0; taken < 3; taken++) await subscription.batches.next();
    await mesh.call(widgetOperations.get, { id: 'old' });
    expect([...counter.feeds].map(({ reads }) => reads)).toEqual([3]);
    subscription.cancel();
  });

  test('ends with a problem when the grant is revoked, and delivers nothing after that', async () => {
    count(1);
    await mesh.call(principalOperations.create, { name: 'watcher', kind: 'service' });
    const grant = await mesh.call(grantOperations.create, { principal: 'watcher', role: 'admin' });
    const { key } = await mesh.call(apiKeyOperations.create, { principal: 'watcher' });
    const events = readEvents(await http('/widgets:follow', { token: key }));
    expect((await events.next()).value.id).toBe('1');
    await mesh.call(grantOperations.delete, { id: grant.id });
    count(2);
    expect(await Array.fromAsync(events)).toMatchObject([{ event: 'problem', data: { status: 403 } }]);
  });
});
