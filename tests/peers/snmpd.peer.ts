import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freeUdpPort } from '@fleetglass/launcher/simulators/switch';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startSite } from '../devices/site.ts';
import { eventually } from '../support/eventually.ts';
import { startDaemon } from './daemon.ts';

const host = '127.0.0.1';
const SYS_NAME = '1.3.6.1.2.1.1.5.0';
const passwords = { auth_password: 'auth-phrase', priv_password: 'priv-phrase' };
const users = [
  ['md5', 'aes', 'MD5', 'AES'],
  ['sha', 'aes256b', 'SHA', 'AES-256'],
  ['sha256', 'aes', 'SHA-256', 'AES'],
  ['sha512', 'aes', 'SHA-512', 'AES'],
];
let site, snmpd, port;

beforeAll(async () => {
  port = await freeUdpPort();
  snmpd = await startDaemon('snmpd', 'NET-SNMP version', (folder) => {
    // Only the name can be written: the interfaces are this machine's real ones.
    const config = [
      'rocommunity read-phrase 127.0.0.1',
      `rwcommunity write-phrase 127.0.0.1 .${SYS_NAME}`,
      ...users.flatMap(([name, , auth, priv]) => [
        `createUser ${name} ${auth} auth-phrase ${priv} priv-phrase`,
        `rouser ${name} priv`,
      ]),
      'createUser writer SHA auth-phrase AES priv-phrase',
      `rwuser writer priv .${SYS_NAME}`,
    ];
    writeFileSync(join(folder, 'peer.conf'), `${config.join('\n')}\n`);
    return ['-f', '-Le', '-r', '-C', '-c', join(folder, 'peer.conf'), '-I', '-smux', `udp:127.0.0.1:${port}`];
  });
  site = await startSite();
  await site.copyType('snmp-switch', 'quick-switch', ({ get: _get, tables: _tables, ...login }) => ({
    rename: {
      args: { name: { type: 'string' } },
      request: {
        ...login,
        set: [{ oid: SYS_NAME, type: 'string', value: '{{ args.name }}' }],
        get: { name: SYS_NAME },
      },
    },
  }));
});
afterAll(() => Promise.all([site?.system.stop(), snmpd?.stop()]));

const loopbackBytes = () => Number(readFileSync('/sys/class/net/lo/statistics/rx_bytes', 'utf8'));

async function expectLoopback(device) {
  const latest = await eventually(async () => {
    const values = await device.latest();
    expect(values).toMatchObject({
      reachable: true,
      'task_status/status': 'ok',
      'port_name/1': 'lo',
      'port_status/1': 'up',
    });
    return values;
  });
  expect(latest.uptime).toBeGreaterThan(0);
  expect(latest['port_in/1']).toBeGreaterThan(bytesBefore - 1);
  expect(latest['port_in/1']).toBeLessThanOrEqual(loopbackBytes());
}

const bytesBefore = loopbackBytes();

test('snmp-switch reads the interfaces with version 2c', async () => {
  await expectLoopback(await site.add('v2c', 'snmp-switch', { host, port }, { community: 'read-phrase' }));
});

test.each(users)('and with version 3, %s and %s', async (auth_protocol, priv_protocol) => {
  const inputs = { host, port, version: '3', username: auth_protocol, auth_protocol, priv_protocol };
  await expectLoopback(await site.add(auth_protocol, 'quick-switch', inputs, passwords));
});

test('a wrong password shows as such', async () => {
  const secrets = { ...passwords, auth_password: 'wrong-phrase' };
  const device = await site.add('wrong', 'quick-switch', { host, port, version: '3', username: 'writer' }, secrets);
  await eventually(async () =>
    expect(await device.latest()).toEqual({
      reachable: true,
      'task_status/status': expect.stringMatching(/^unauthorized: Wrong Digest/),
    }),
  );
});

test.each([
  ['2c', {}, { community: 'write-phrase' }],
  ['3', { username: 'writer' }, passwords],
])('a command sets a value with version %s', async (version, inputs, secrets) => {
  const device = await site.add(`writer-${version}`, 'quick-switch', { host, port, version, ...inputs }, secrets);
  const name = `rack "${version}"`;
  expect(await device.command('rename', { name })).toMatchObject({ status: 'done', result: { name } });
  await eventually(async () => expect((await device.latest()).name).toBe(name));
});

test('a community that may only read is refused a change', async () => {
  const device = await site.add('reader', 'quick-switch', { host, port }, { community: 'read-phrase' });
  expect(await device.command('rename', { name: 'no' })).toMatchObject({
    status: 'failed',
    error: { code: 'refused' },
  });
});
