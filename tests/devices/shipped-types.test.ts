import { shippedTypes } from '@fleetglass/component/shipped-types';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { succeeded } from '../support/api.ts';
import { startSystem } from '../support/system.ts';

const names = ['host', 'http-service', 'modbus-meter', 'mqtt-sensor', 'pjlink-projector', 'snmp-switch'];
let system;

beforeAll(async () => {
  system = await startSystem();
  await system.serve('component');
});
afterAll(() => system?.stop());

const newTenant = async (name) => system.as(succeeded(await system.api.post('/tenants', { name })).admin_key);

test('a new tenant has them at once, and once only, with two copies of the service', async () => {
  const api = await newTenant('reads-first');
  for (const listed of await Promise.all([1, 2, 3, 4].map(() => api.all('/types/component'))))
    expect(listed.map(({ name, built_in, version }) => [name, built_in, version])).toEqual(
      names.map((name) => [name, true, 1]),
    );
  const writer = await newTenant('writes-first');
  expect((await writer.post('/components', { name: 'server', type: 'host' })).status).toBe(201);
});

test('each can be copied under another name, and not changed', async () => {
  for (const type of shippedTypes) {
    expect(succeeded(await system.api.post('/types/component', { ...type, name: `my-${type.name}` })).tasks).toEqual(
      type.tasks,
    );
    expect((await system.api.patch(`/types/component/${type.name}`, { label: 'Mine' })).status).toBe(409);
  }
});

test('a fault in a type is refused with its field and position', async () => {
  const tasks = [{ name: 'a', every: '5s', request: { protocol: 'host' }, values: { cpu: 'reply.cpu_percent * )' } }];
  const refused = await system.api.post('/types/component', {
    name: 'bad',
    datapoints: { cpu: { kind: 'metric' } },
    tasks,
  });
  expect(refused).toMatchObject({ status: 422, body: { violations: [{ field: 'tasks.0.values.cpu', position: 20 }] } });
});

test("a start updates an older definition, and leaves a user's type of the same name", async () => {
  const sql = system.sql('component');
  await sql`update component_types set tasks = '[]' where name in ('host', 'http-service')`;
  await sql`update component_types set built_in = false where name = 'http-service'`;
  await system.restart();
  const get = async (name) => succeeded(await system.api.get(`/types/component/${name}`));
  expect(await get('host')).toMatchObject({ version: 2, tasks: [{ name: 'resources' }] });
  expect(await get('http-service')).toMatchObject({ version: 1, built_in: false, tasks: [] });
  expect((await get('snmp-switch')).version).toBe(1);
});
