import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { LOOPBACK } from '@fleetglass/launcher/simulators/listener';
import { startSwitch, switchLogin } from '@fleetglass/launcher/simulators/switch';
import { expect, test } from '@jest/globals';
import { at, failure, status, useBench } from './bench.ts';

const { component, shipped, start } = useBench();
const { community, username, auth, priv } = switchLogin;
const v3 = { version: '3', username, auth_protocol: 'sha256' };
const v3Secrets = { auth_password: auth, priv_password: priv };
const NAME = '1.3.6.1.2.1.1.5.0';

/** Stands before the switch. `change` gives what to make of its nth answer, or nothing to lose it. */
async function startRelay(change) {
  const device = await start(startSwitch());
  const socket = createSocket('udp4').bind(0, LOOPBACK);
  await once(socket, 'listening');
  let [asked, answered, asker] = [0, 0, 0];
  socket.on('message', (datagram, { port }) => {
    if (port !== device.port) {
      [asked, asker] = [asked + 1, port];
      return socket.send(datagram, device.port, LOOPBACK);
    }
    const changed = change(datagram, ++answered);
    if (changed) socket.send(changed, asker, LOOPBACK);
  });
  return start({ port: socket.address().port, asked: () => asked, close: () => socket.close() });
}

test.each([
  ['2c', {}, { community }],
  ['3', v3, v3Secrets],
])('snmp-switch reads a table over several requests, and sets a port, with version %s', async (_, inputs, secrets) => {
  const { port } = await start(startSwitch({ ports: 12 }));
  const device = shipped('snmp-switch', { port, ...inputs }, secrets);
  await device.run('set-port', { port: 12, up: false });
  const readings = await device.poll();
  expect(readings).toMatchObject({
    ...status(true, 'ok'),
    name: 'core-1',
    uptime: 1234.56,
    'port_name/1': 'ge1',
    'port_status/1': 'up',
    'port_status/2': 'down',
    'port_admin_status/11': 'up',
    'port_admin_status/12': 'down',
    'port_in/12': 12 * 2 ** 33,
    'port_out/12': 5,
    'port_in_errors/3': 7,
    'port_speed/3': 1000,
  });
  expect(Object.keys(readings).filter((key) => key.startsWith('port_status/'))).toHaveLength(12);
  await expect(device.run('set-port', { port: 13, up: false })).rejects.toMatchObject(failure('refused'));
});

test('gives null for a missing object and hex for octets, and sets text as it is', async () => {
  const request = { ...at('snmp', await start(startSwitch())), community };
  const name = 'Zürich "1"\n{{ args.name }}';
  const set = [{ oid: NAME, type: 'string', value: '{{ args.name }}' }];
  const get = {
    name: NAME,
    mac: '1.3.6.1.2.1.2.2.1.6.3',
    missing: '1.3.6.1.2.1.1.99.0',
    dropped: '{{ inputs.absent }}',
  };
  expect(await component().run({ ...request, set, get }, { name })).toEqual({
    name,
    mac: '00:1b:ff:00:00:03',
    missing: null,
    dropped: null,
  });
});

test.each(['1.2', '', '-1', '4294967296'])('refuses %j as a number of an OID', async (port) => {
  const relay = await startRelay((datagram) => datagram);
  const set = [{ oid: '1.3.6.1.2.1.2.2.1.7.{{ args.port }}', type: 'integer', value: 2 }];
  await expect(component().run({ ...at('snmp', relay), community, set }, { port })).rejects.toMatchObject(
    failure('invalid_input'),
  );
  expect(relay.asked()).toBe(0);
});

test('says what is wrong with the credentials, as far as the device tells', async () => {
  const { port } = await start(startSwitch());
  const poll = (inputs, secrets, timeout = '5s') =>
    shipped('snmp-switch', { port, ...inputs }, secrets).poll({ timeout });
  expect(await poll({}, {})).toEqual(status(false, 'invalid_input: community has no value'));
  expect(await poll({}, { community: 'wrong' }, '200ms')).toEqual(status(false, 'timeout'));
  expect(await poll({ ...v3, username: 'nobody' }, v3Secrets)).toEqual(status(true, 'unauthorized'));
  expect(await poll(v3, { priv_password: priv })).toEqual(status(false, 'invalid_input'));
});

test('sends a poll again when its answer is lost, and a command never', async () => {
  const [forPoll, forCommand] = [
    await startRelay((datagram, nth) => nth > 1 && datagram),
    await startRelay(() => null),
  ];
  const set = [{ oid: NAME, type: 'string', value: 'x' }];
  await Promise.all([
    expect(
      component().poll({ ...at('snmp', forPoll), community, get: { name: NAME } }, { name: 'reply.name' }),
    ).resolves.toMatchObject({ name: 'core-1' }),
    expect(
      component().run({ ...at('snmp', forCommand), community, set }, {}, { timeout: '1500ms' }),
    ).rejects.toMatchObject(failure('timeout')),
  ]);
  expect([forPoll.asked(), forCommand.asked()]).toEqual([2, 1]);
});

test('does not believe a version 3 answer that is not authenticated', async () => {
  const relay = await startRelay((datagram, nth) => {
    // msgFlags is the one-byte string before the security model, which is the integer 3.
    if (nth > 1) datagram[datagram.indexOf(Buffer.from([2, 1, 3]), 8) - 1] = 0;
    return datagram;
  });
  const request = {
    ...at('snmp', relay),
    version: '3',
    username: switchLogin.authOnlyUsername,
    auth_password: auth,
    get: { name: NAME },
  };
  expect(await component().poll(request, { name: 'reply.name' })).toEqual(
    status(true, 'unauthorized: The answer is not authenticated'),
  );
});

test('survives answers that are cut short or spoilt', async () => {
  const spoilers = [
    (datagram) => datagram.subarray(0, 12),
    (datagram) => Buffer.alloc(datagram.length, 0xff),
    (datagram) => Buffer.from(datagram.toString('latin1').replace(community, 'x'.repeat(community.length)), 'latin1'),
  ];
  for (const spoil of spoilers) {
    const request = { ...at('snmp', await startRelay(spoil)), community, get: { name: NAME } };
    expect(await component().poll(request)).toEqual(status(true, 'bad_reply: The answer is not valid SNMP$'));
  }
});
