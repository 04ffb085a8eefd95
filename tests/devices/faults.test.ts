import { statfs } from 'node:fs/promises';
import { totalmem } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { startLineDevice } from '@fleetglass/launcher/simulators/line-device';
import { freePort, LOOPBACK } from '@fleetglass/launcher/simulators/listener';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { eventually } from '../support/eventually.ts';
import { at, byKey, failure, status, useBench } from './bench.ts';
import { startBabblingDevice, startFloodingDevice, startHangingDevice } from './simulators/faulty-devices.ts';

const { component, shipped, start, devices } = useBench();

/** For each protocol over TCP: a request, and the start of an answer that never ends. */
const protocols = [
  ['tcp', (device) => ({ ...at('tcp', device), send: 'PWR?' }), ''],
  ['pjlink', (device) => ({ ...at('pjlink', device), send: '%1POWR ?' }), 'PJLINK 0\r'],
  ['http', ({ port }) => ({ protocol: 'http', url: `http://${LOOPBACK}:${port}/` }), 'HTTP/1.1 200 OK\r\n\r\n'],
  ['modbus', (device) => ({ ...at('modbus', device), read: { a: { table: 'input', address: 0 } } }), ''],
  [
    'mqtt',
    (device) => ({ ...at('mqtt', device), topic: 'a' }),
    Buffer.from([0x20, 2, 0, 0, 0x30, 0xff, 0xff, 0xff, 0x7f]),
  ],
];

const hungUpOn = (device) =>
  eventually(async () => expect([device.accepted() > 0, device.sockets.size]).toEqual([true, 0]));

describe.each(protocols)('%s', (_, requestTo, endless) => {
  test('a device that is off or hangs is unreachable, and is hung up on', async () => {
    expect(await component().poll(requestTo({ port: await freePort() }))).toEqual(status(false, 'unreachable'));
    const device = await start(startHangingDevice());
    expect(await component().poll(requestTo(device), {}, { timeout: '200ms' })).toEqual(status(false, 'timeout'));
    await expect(component().run(requestTo(device), {}, { timeout: '200ms' })).rejects.toMatchObject(
      failure('timeout'),
    );
    await hungUpOn(device);
    expect(device.accepted()).toBe(2);
  });

  test('a flood is cut off', async () => {
    const device = await start(startFloodingDevice(endless));
    expect(await component().poll(requestTo(device))).toEqual(status(true, 'bad_reply: .* more than'));
    await hungUpOn(device);
  });

  test('garbage is a fault of the device, and never of the agent', async () => {
    const garbage = fc.sample(fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' }), { seed: 4, numRuns: 25 });
    await Promise.all(
      garbage.map(async (bytes) => {
        const device = await start(startBabblingDevice(bytes));
        const readings = await component().poll(requestTo(device), {}, { timeout: '500ms' });
        expect(readings.status).toMatch(/^(bad_reply|refused|incomplete|timeout):/);
        await hungUpOn(device);
      }),
    );
  });
});

describe('turns', () => {
  async function startSlowDevice(delayMs) {
    const load = { now: 0, most: 0 };
    const device = await start(
      startLineDevice({
        async answer() {
          load.most = Math.max(load.most, ++load.now);
          await setTimeout(delayMs);
          load.now--;
          return 'OK\r\n';
        },
      }),
    );
    return { ...device, load, request: (send) => ({ ...at('tcp', device), send }) };
  }

  test("a device's polls and commands never overlap, and a command goes before polls that wait", async () => {
    const { load, received, request } = await startSlowDevice(30);
    const device = component();
    await Promise.all([device.poll(request('poll 1')), device.poll(request('poll 2')), device.run(request('command'))]);
    expect(load.most).toBe(1);
    expect(received).toEqual(['poll 1', 'command', 'poll 2']);
  });

  test('a command that finds no turn is never sent, while other devices carry on and closing ends all', async () => {
    const [{ received, request }, hanging] = [await startSlowDevice(0), await start(startHangingDevice())];
    const device = component();
    const polls = [1, 2].map(() => device.poll({ ...at('tcp', hanging), send: '?' }, {}, { timeout: '5m' }));
    await expect(device.run(request('late'), {}, { timeout: '50ms' })).rejects.toMatchObject(failure('busy'));
    await component().run(request('other'));
    await devices().close();
    expect(await Promise.all(polls)).toEqual([status(false, 'aborted'), status(false, 'aborted')]);
    await hungUpOn(hanging);
    expect(received).toEqual(['other']);
  });
});

describe('values', () => {
  async function poll(task, datapoints = {}) {
    const device = await start(startLineDevice({ greeting: `a\0b ${'x'.repeat(60_000)}\r\n`, answer: () => '' }));
    const item = { id: 'id', name: 'device', type: 'test', inputs: { scale: 2 }, secrets: {} };
    const whole = { name: 'task', every: '10s', request: at('tcp', device), ...task };
    return byKey(await devices().poll(whole, item, new AbortController().signal, datapoints));
  }

  test.each([
    ['reply.nothing', 'metric', 'No such key'],
    ['1.0 / 0.0', 'metric', 'not finite'],
    ['reply.lines', 'state', 'not a single value'],
    ['reply.text', 'metric', 'A metric must be a number'],
    ['inputs.scale', 'state', 'A state must be text'],
    [`reply.text.split('').exists(c, reply.text.contains('y'))`, 'state', 'too much work'],
  ])('%s as a %s loses only its own key', async (bad, kind, reason) => {
    expect(await poll({ values: { bad, none: 'null', good: 'inputs.scale * 3' } }, { bad: { kind } })).toEqual({
      ...status(true, `bad_value: bad: .*${reason}`),
      good: 6,
    });
  });

  test('a state is cut to what can be stored', async () => {
    expect((await poll({ values: { text: 'reply.text' } })).text).toBe(`a\ufffdb ${'x'.repeat(1020)}`);
  });

  test('a bad or repeated row loses only itself', async () => {
    const rows = `[{'id': 1, 'n': 1}, {'n': 2}, {'id': 1, 'n': 3}, {'id': 4, 'n': 4}]`;
    expect(await poll({ tables: [{ rows, instance: 'row.id', values: { n: 'row.n' } }] })).toEqual({
      ...status(true, 'bad_value: instance'),
      'n/1': 1,
      'n/4': 4,
    });
  });
});

test('host reports this machine', async () => {
  const readings = await shipped('host').poll();
  const { bsize, bavail } = await statfs('/');
  expect(readings).toMatchObject(status(true, 'ok'));
  expect(readings.memory).toBeCloseTo((100 * readings.memory_used) / totalmem(), 0);
  expect(readings['disk_free//'] / (bavail * bsize)).toBeCloseTo(1, 1);
  for (const key of ['cpu', 'memory', 'disk//'])
    expect([key, readings[key] >= 0 && readings[key] <= 100]).toEqual([key, true]);
});
