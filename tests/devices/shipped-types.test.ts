import { readFileSync } from 'node:fs';
import { shippedTypes } from '@fleetglass/component/shipped-types';
import { startBroker } from '@fleetglass/launcher/simulators/broker';
import { startLineDevice } from '@fleetglass/launcher/simulators/line-device';
import { startMeter } from '@fleetglass/launcher/simulators/meter';
import { startProjector } from '@fleetglass/launcher/simulators/projector';
import { startSwitch, switchLogin } from '@fleetglass/launcher/simulators/switch';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useBench } from './bench.ts';
import { startSite } from './site.ts';

const names = ['host', 'http-service', 'modbus-meter', 'mqtt-sensor', 'pjlink-projector', 'snmp-switch'];
const { start } = useBench();
let system, add;

beforeAll(async () => {
  ({ system, add } = await startSite());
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

test('the bundled agent loads each driver, and its values and results arrive', async () => {
  const amplifier = JSON.parse(
    /```json(.*?)```/s.exec(readFileSync(new URL('../../docs/devices.md', import.meta.url), 'utf8'))[1],
  );
  const answers = { 'TEMP?': 'TEMP=41.5', 'GAINS?': 'left=-3,right=2', 'MUTE ON': 'OK' };
  const amp = await start(startLineDevice({ answer: (line) => `${answers[line]}\r\n` }));
  for (const { request } of [amplifier.tasks[0], amplifier.commands.mute]) request.port = amp.port;
  succeeded(await system.api.post('/types/component', amplifier));
  const [broker, projector, meter, network] = await Promise.all(
    [startBroker(), startProjector({ password: 'beam' }), startMeter(), startSwitch()].map(start),
  );
  await broker.publish('room', '{"co2": 600}', true);
  const host = '127.0.0.1';
  const expected = [
    [await add('amp', 'amplifier', { host }), { temperature: 41.5, 'gain/left': -3 }],
    [await add('beamer', 'pjlink-projector', { host, port: projector.port }, { password: 'beam' }), { power: 'off' }],
    [await add('air', 'mqtt-sensor', { host, port: broker.port, topic: 'room' }), { co2: 600 }],
    [await add('mains', 'modbus-meter', { host, port: meter.port }), { voltage: 230.1 }],
    [
      await add('core', 'snmp-switch', { host, port: network.port }, { community: switchLogin.community }),
      { name: 'core-1' },
    ],
    [await add('web', 'http-service', { url: `${system.url}/healthz` }), { healthy: true }],
  ];
  for (const [device, values] of expected)
    await eventually(async () => expect(await device.latest()).toMatchObject(values));
  expect(await expected[0][0].command('mute', { on: true })).toMatchObject({ status: 'done', result: { text: 'OK' } });
  expect(await expected[1][0].command('input', { input: 32 })).toMatchObject({
    status: 'failed',
    error: { code: 'refused' },
  });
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
