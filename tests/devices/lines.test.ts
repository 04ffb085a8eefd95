import { setTimeout } from 'node:timers/promises';
import { startLineDevice } from '@fleetglass/launcher/simulators/line-device';
import { freePort } from '@fleetglass/launcher/simulators/listener';
import { startProjector } from '@fleetglass/launcher/simulators/projector';
import { describe, expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.ts';
import { at, failure, status, useBench } from './bench.ts';
import { startHangingDevice } from './simulators/faulty-devices.ts';

const { component, shipped, start } = useBench();
const echo = (options = {}) => start(startLineDevice({ answer: (line) => `got ${line}\r\n`, ...options }));

test('a probe gives the latency of an open port, and says why a closed one is unreachable', async () => {
  const open = await component().poll(at('probe', await start(startHangingDevice())), { ms: 'reply.latency_ms' });
  expect(open).toMatchObject(status(true, 'ok'));
  expect(open.ms).toBeGreaterThan(0);
  expect(await component().poll(at('probe', { port: await freePort() }), { ms: 'reply.latency_ms' })).toEqual(
    status(false, 'unreachable: The connection was refused'),
  );
});

describe('line-based TCP', () => {
  test('logs in, and pairs each line with its answer however that is cut up', async () => {
    const device = await echo({
      greeting: 'Amp 9000\r\nPassword: ',
      async answer(line, socket) {
        if (line === 'open-sesame') return 'Welcome\r\n';
        if (line === 'PWR?') return '\r\nPWR=on\r\n';
        if (line !== 'TEMP?') return void socket.end('Denied\r\n');
        socket.write(Buffer.from('TEMP=41.5 °').subarray(0, -1));
        await setTimeout(10);
        socket.write(Buffer.from('°C\r\n').subarray(1));
      },
    });
    const request = {
      ...at('tcp', device),
      login: [{ expect: 'Password:', send: '{{ inputs.password }}' }, { expect: 'Welcome' }],
      send: ['PWR?', 'TEMP?'],
    };
    const values = { power: `reply.lines[0].split('=')[1]`, heat: `number(reply.text.capture('=([0-9.]+) °C'))` };
    expect(await component({}, { password: 'open-sesame' }).poll(request, values)).toEqual({
      ...status(true, 'ok'),
      power: 'on',
      heat: 41.5,
    });
    expect(await component({}, { password: 'wrong' }).poll(request, values)).toEqual(status(true, 'refused'));
  });

  test('reads up to a prompt, reads a device that speaks first, and sends to one that never answers', async () => {
    const device = await echo({
      greeting: 'READY\r',
      terminator: '\r',
      answer: (line) => (line === 'ls' ? 'a\rb\r> ' : ''),
    });
    const request = { ...at('tcp', device), terminator: '\r' };
    expect(
      await component().run({ ...request, login: [{ expect: 'READY' }], send: 'ls', reply_end: '>' }),
    ).toMatchObject({ text: 'a\rb' });
    expect(await component().run(request)).toMatchObject({ text: 'READY' });
    expect(await component().run({ ...request, send: 'quiet', no_reply: true })).toEqual({});
    await eventually(async () => expect(device.received).toEqual(['ls', 'quiet']));
  });

  test.each([
    ['\r\n', 'a\r\nERASE'],
    ['\r\n', 'a\nERASE'],
    ['\r\n', 'a\x1bERASE'],
    [';', 'a;ERASE'],
  ])('with the terminator %j, refuses the value %j before it connects', async (terminator, name) => {
    const device = await echo();
    const request = { ...at('tcp', device), terminator, send: ['FIRST', 'NAME {{ args.name }}'] };
    await expect(component().run(request, { name })).rejects.toMatchObject(failure('invalid_input', 'args.name'));
    expect(device.accepted()).toBe(0);
  });

  test('puts a value in once, and drops a line whose value is absent', async () => {
    const device = await echo();
    const request = {
      ...at('tcp', device),
      login: [{ expect: 'Password:', send: '{{ inputs.absent }}' }],
      send: ['PIN {{ inputs.absent }}', 'NAME {{ args.name }}'],
    };
    const name = '{{ inputs.password }} $& $1';
    expect(await component({}, { password: 'hunter22' }).run(request, { name })).toMatchObject({
      lines: [null, `got NAME ${name}`],
    });
    expect(device.received).toEqual([`NAME ${name}`]);
  });

  test('masks a secret that the device repeats, in readings, results and errors', async () => {
    const request = { ...at('tcp', await echo()), send: 'PIN {{ inputs.pin }}' };
    const device = component({}, { pin: 'hun"ter22' });
    const tables = [{ rows: '[1]', instance: 'reply.text', values: { one: 'row' } }];
    const seen = [
      await device.poll(
        request,
        { text: 'reply.text', broken: '{"a": 1}[reply.text]', secret: 'inputs.pin' },
        { tables },
      ),
      await device.run(request),
      await device.run(request, {}, { succeeds: 'false' }).catch(({ message }) => message),
    ];
    for (const one of seen) expect(JSON.stringify(one)).toContain('got PIN ***');
    expect(JSON.stringify(seen)).not.toContain('ter22');
  });
});

describe('pjlink-projector', () => {
  test('reports a projector in standby, and follows its commands', async () => {
    const { port, state } = await start(startProjector());
    const projector = shipped('pjlink-projector', { port });
    expect(await projector.poll()).toEqual({
      ...status(true, 'ok'),
      power: 'off',
      'lamp_hours/1': 1200,
      'lamp_hours/2': 35,
      ...Object.fromEntries(['fan', 'lamp', 'temperature', 'cover', 'other'].map((part) => [`error/${part}`, 'ok'])),
      'error/filter': 'warning',
    });
    await expect(projector.run('input', { input: 32 })).rejects.toMatchObject(failure('refused', 'ERR3'));
    await projector.run('power', { on: true });
    await projector.run('input', { input: 32 });
    await projector.run('mute', { on: true });
    await projector.run('mute', { on: false, what: 'audio' });
    await expect(projector.run('input', { input: 59 })).rejects.toMatchObject(failure('refused', 'ERR2'));
    await expect(projector.run('input', { input: '31\r%1POWR 0' })).rejects.toMatchObject(failure('invalid_input'));
    expect(await projector.poll()).toMatchObject({ power: 'on', input: '32', video_mute: true, audio_mute: false });

    delete state.LAMP;
    state.POWR = 'ERR4';
    const failed = await projector.poll();
    expect(failed).toMatchObject({ ...status(true, 'ok'), power: 'failed' });
    expect(failed).not.toHaveProperty(['lamp_hours/1']);
  });

  test("gives the digest of the specification's example, and makes its inquiry of an older projector only once", async () => {
    const password = 'JBMIAProjectorLink';
    const device = await start(startProjector({ password, challenge: '498e4a67' }));
    const projector = component({}, { password });
    const request = { ...at('pjlink', device), password: '{{ inputs.password }}', send: '%1POWR ?' };
    await projector.run(request);
    await projector.run(request);
    const proven = '5d8409bc1c3fa39749434aa3a5c38682%1POWR ?';
    expect(device.received).toEqual(['PJLINK 2', proven, proven]);
  });

  test.each(['sha256', 'md5', 'md5-silent'])('with %s, tells a wrong password from a right one', async (security) => {
    const { port } = await start(startProjector({ password: 'right', security }));
    const poll = (secrets) => shipped('pjlink-projector', { port }, secrets).poll({ timeout: '2s' });
    expect(await poll({ password: 'right' })).toMatchObject({ ...status(true, 'ok'), power: 'off' });
    expect(await poll({})).toEqual(status(true, 'unauthorized: The projector asks for a password'));
    expect(await poll({ password: 'wrong' })).toEqual(status(true, 'unauthorized: The projector refused'));
  });

  test('refuses a value that would add a command', async () => {
    const request = { ...at('pjlink', await start(startProjector())), send: '%1INPT {{ args.input }}' };
    await expect(component().run(request, { input: '31\r%1POWR 0' })).rejects.toMatchObject(failure('invalid_input'));
  });
});
