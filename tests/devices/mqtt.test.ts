import { createServer } from 'node:net';
import { startBroker } from '@fleetglass/launcher/simulators/broker';
import { listen } from '@fleetglass/launcher/simulators/listener';
import { expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.ts';
import { at, failure, status, useBench } from './bench.ts';
import { selfSigned } from './simulators/certificate.ts';

const { component, shipped, start } = useBench();
const values = { text: 'reply.text' };

/** The broker acknowledges a message after all that it has sent on that connection before. */
const settle = (device, broker) => device.run({ ...at('mqtt', broker), topic: 'settle' });

test('mqtt-sensor reads retained numbers and JSON, over one shared connection', async () => {
  const broker = await start(startBroker({ password: 'right' }));
  await broker.publish('room/1', '{"temperature": 21.5, "humidity": "40", "lux": 300}', true);
  await broker.publish('room/2', '7.25', true);
  const sensor = (inputs, password = 'right') =>
    shipped('mqtt-sensor', { port: broker.port, username: 'me', ...inputs }, { password });
  const first = sensor({ topic: 'room/1', field: 'lux' });
  expect(await first.poll()).toEqual({ ...status(true, 'ok'), temperature: 21.5, humidity: 40, value: 300 });
  expect(await sensor({ topic: 'room/2' }).poll()).toEqual({ ...status(true, 'ok'), value: 7.25 });
  expect(await sensor({ topic: 'room/1' }).poll()).toMatchObject({ temperature: 21.5 });
  expect(await first.poll()).toEqual(status(true, 'ok'));
  expect(await sensor({ topic: 'forbidden/1' }).poll()).toEqual(status(true, 'refused'));
  expect(broker.accepted()).toBe(1);
  expect(await sensor({ topic: 'room/1' }, 'wrong').poll()).toEqual(status(true, 'unauthorized'));
});

test('keeps the messages between polls in order, each with a time of its own', async () => {
  const broker = await start(startBroker());
  const [device, request] = [component({ room: 'a' }), { ...at('mqtt', broker), topic: 'site/{{ inputs.room }}/+' }];
  await device.poll(request);
  const startMs = Date.now();
  await Promise.all(['open', 'shut', 'ajar'].map((text) => broker.publish('site/a/door', text)));
  await broker.publish('site/b/door', 'other');
  await settle(device, broker);
  const arrivedMs = Date.now();
  const texts = (await device.readings(request, values)).filter(({ key }) => key === 'text');
  expect(texts.map(({ value }) => value)).toEqual(['open', 'shut', 'ajar']);
  const times = [startMs - 1, ...texts.map(({ tsMs }) => tsMs), arrivedMs + 3];
  expect(times).toEqual([...new Set(times)].sort());
});

test('keeps the newest of too many messages, and says how many it dropped', async () => {
  const broker = await start(startBroker());
  const [device, request] = [component(), { ...at('mqtt', broker), topic: 'busy' }];
  await device.poll(request);
  for (let count = 1; count <= 1005; count++) await broker.publish('busy', String(count));
  await broker.publish('busy', 'x'.repeat(300_000));
  await settle(device, broker);
  const [, state, ...texts] = await device.readings(request, values);
  expect(state.value).toBe('overflow: 6 messages were dropped');
  expect([texts.length, texts[0].value, texts.at(-1).value]).toEqual([1000, '6', '1005']);
});

test('subscribes again after a lost connection, and keeps what had come', async () => {
  const broker = await start(startBroker());
  const [device, request] = [component(), { ...at('mqtt', broker), topic: 'door' }];
  await device.poll(request);
  await broker.publish('door', 'before');
  await settle(device, broker);
  for (const socket of broker.sockets) socket.destroy();
  await broker.publish('door', 'meanwhile', true);
  const texts = [];
  await eventually(async () => {
    texts.push(
      ...(await device.readings(request, values)).filter(({ key }) => key === 'text').map(({ value }) => value),
    );
    expect(texts).toEqual(['before', 'meanwhile']);
  });
});

test('drops a subscription that is no longer polled, and then the connection', async () => {
  const broker = await start(startBroker());
  const poll = (topic, timeout) => component().poll({ ...at('mqtt', broker), topic }, {}, { every: '1s', timeout });
  await Promise.all([poll('first', '500ms'), poll('second', '900ms')]);
  expect(broker.sockets.size).toBe(1);
  await eventually(async () => expect(broker.sockets.size).toBe(0));
  expect(broker.unsubscribed).toContain('first');
});

test('publishes typed JSON, and refuses a value that would add a level or a wildcard', async () => {
  const broker = await start(startBroker());
  const request = {
    ...at('mqtt', broker),
    topic: '{{ args.zone }}/set',
    json: { level: '{{ args.level }}' },
    retain: true,
  };
  for (const zone of ['a/b', '+', '#', '', '$SYS', 'a\nb'])
    await expect(component().run(request, { zone, level: 1 })).rejects.toMatchObject(
      failure('invalid_input', 'args.zone'),
    );
  expect(await shipped('mqtt-sensor', { port: broker.port, topic: 'room/#' }).poll()).toEqual(
    status(false, 'invalid_input'),
  );
  await component().run(request, { zone: 'hall', level: 0.5 });
  await eventually(async () =>
    expect(broker.received).toEqual([{ topic: 'hall/set', text: '{"level":0.5}', retain: true }]),
  );
});

test('does not publish again when the connection drops before the acknowledgement', async () => {
  const [CONNECT, PUBLISH] = [1, 3];
  const packets = [];
  const server = createServer((socket) =>
    socket.on('data', ([first]) => {
      packets.push(first >> 4);
      if (first >> 4 === CONNECT) socket.write(Buffer.from([0x20, 2, 0, 0]));
      else socket.destroy();
    }),
  );
  const [device, request] = [component(), { ...at('mqtt', await start(listen(server))), topic: 'relay' }];
  await expect(device.run(request)).rejects.toMatchObject(failure('refused'));
  await device.poll(request);
  expect(packets.filter((type) => type === CONNECT)).toHaveLength(2);
  expect(packets.filter((type) => type === PUBLISH)).toHaveLength(1);
});

test('verifies TLS unless it is told not to', async () => {
  const { port } = await start(startBroker({ tls: await selfSigned() }));
  const poll = (inputs) => shipped('mqtt-sensor', { port, topic: 'a', tls: true, ...inputs }).poll();
  expect(await poll({})).toEqual(status(true, 'untrusted'));
  expect(await poll({ verify_tls: false })).toEqual(status(true, 'ok'));
});
