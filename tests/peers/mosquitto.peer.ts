import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@fleetglass/launcher/simulators/listener';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { selfSigned } from '../devices/simulators/certificate.ts';
import { startSite } from '../devices/site.ts';
import { eventually } from '../support/eventually.ts';
import { startDaemon } from './daemon.ts';

const password = 'broker-phrase';
let site, mosquitto, port, tlsPort, publisher;

async function startMosquitto() {
  const { key, cert } = await selfSigned();
  mosquitto = await startDaemon('mosquitto', ' running', (folder) => {
    const config = [
      `user ${userInfo().username}`,
      'password_file passwords',
      `listener ${port} 127.0.0.1`,
      `listener ${tlsPort} 127.0.0.1`,
      'certfile cert.pem',
      'keyfile key.pem',
    ];
    const files = { 'peer.conf': `${config.join('\n')}\n`, 'key.pem': key, 'cert.pem': cert };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    execFileSync('mosquitto_passwd', ['-b', '-c', 'passwords', 'me', password], { cwd: folder });
    return ['-c', 'peer.conf'];
  });
}

const sensor = (name, type, inputs, secret = password) =>
  site.add(
    name,
    type,
    { host: '127.0.0.1', port, username: 'me', topic: `room/${name}`, ...inputs },
    { password: secret },
  );

async function publish(room, temperature) {
  expect(await publisher.command('publish', { room, temperature })).toMatchObject({ status: 'done' });
}

const shows = (device, values) => eventually(async () => expect(await device.latest()).toMatchObject(values));

beforeAll(async () => {
  [port, tlsPort] = [await freePort(), await freePort()];
  await startMosquitto();
  site = await startSite();
  await site.copyType('mqtt-sensor', 'quick-sensor', (request) => ({
    publish: {
      args: { room: { type: 'string' }, temperature: { type: 'number' } },
      request: {
        ...request,
        topic: 'room/{{ args.room }}',
        json: { temperature: '{{ args.temperature }}' },
        retain: true,
      },
    },
  }));
  publisher = await sensor('publisher', 'quick-sensor');
});
afterAll(() => Promise.all([site?.system.stop(), mosquitto?.stop()]));

test('mqtt-sensor stores a retained message, and each one between two polls', async () => {
  await publish('hall', 20);
  await shows(await sensor('hall', 'mqtt-sensor'), { reachable: true, temperature: 20 });
  for (const temperature of [21, 22.5, 23]) await publish('hall', temperature);
  await eventually(async () => {
    const history = await site.system.api.all('/datapoints/metric?component=hall&key=temperature');
    expect(history.map(({ value }) => value)).toEqual([20, 21, 22.5, 23]);
  });
});

test('a wrong password and an untrusted certificate show as such', async () => {
  const status = (start) => ({ reachable: true, 'task_status/messages': expect.stringMatching(`^${start}`) });
  await shows(await sensor('wrong', 'quick-sensor', {}, 'wrong-phrase'), status('unauthorized'));
  await shows(await sensor('strict', 'quick-sensor', { port: tlsPort, tls: true }), status('untrusted'));
  await publish('lenient', 5);
  await shows(await sensor('lenient', 'quick-sensor', { port: tlsPort, tls: true, verify_tls: false }), {
    temperature: 5,
  });
});

test('collection resumes when the broker returns', async () => {
  await mosquitto.stop();
  await shows(publisher, { reachable: false });
  await startMosquitto();
  await shows(publisher, { reachable: true });
  await publish('publisher', 30);
  await shows(publisher, { temperature: 30 });
});
