import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { connectToMesh } from '@fleetglass/contracts/bus';
import { generate } from 'selfsigned';
import { eventually } from '../support/eventually.ts';
import { signal } from '../support/processes.ts';
import { REFUSED, startFleet } from './fleet.ts';

// Linux answers on every loopback address. macOS has only the first, unless an alias is added.
const ADDRESS = process.platform === 'linux' ? '127.0.0.2' : '127.0.0.1';
const BIND = ['--nats-bind', ADDRESS, ...(ADDRESS === '127.0.0.1' ? ['--nats-tls'] : [])];
let fleet, node, own;

beforeAll(async () => {
  fleet = await startFleet({ flags: BIND });
  node = await fleet.node('remote', { silent_after: '1m' });
  const altNames = [{ type: 2, value: 'nats.example.com' }];
  own = await generate([{ name: 'commonName', value: 'own' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames }],
  });
});
afterAll(() => fleet?.stop());

const statusOf = async (name) => (await fleet.get(`/nodes/${name}`)).status;

/** Resolves once the service has found a node silent that was heard just now, and so has looked at them all. */
async function silenceIsChecked(name, options) {
  await (await fleet.node(name, { silent_after: '1s' }, options)).heartbeat();
  await eventually(async () => expect(await statusOf(name)).toBe('silent'));
}

test('on another address, NATS needs TLS, and the enrolment has all that a node must trust', async () => {
  expect(node.enrolment.nats_url).toMatch(`tls://${ADDRESS}:`);
  expect(node.nats.info).toMatchObject({ tls_required: true });
  expect(readFileSync(fleet.system.connection.nats_ca, 'utf8')).toBe(node.enrolment.ca);
  await node.settled();
  for (const tls of [{}, { ca: own.cert }])
    await expect(fleet.connect(node.enrolment, { tls })).rejects.toThrow(/unable to verify/);
  await expect(connectToMesh({ url: node.enrolment.nats_url, pinned: own.cert }, 'test')).rejects.toThrow(/issuer/);
});

test('a bus that was down makes no node silent', async () => {
  const steady = await fleet.node('steady', { silent_after: '3s' });
  await steady.heartbeat();
  const { pids } = fleet.system.connection;
  const sql = fleet.system.sql('component');
  signal(pids.nats, 'SIGSTOP');
  try {
    const overdue = () => sql`select from heartbeats where last_seen_at < now() - interval '3.6s'`;
    await eventually(async () => expect(await overdue()).toHaveLength(1));
  } finally {
    signal(pids.nats, 'SIGCONT');
  }
  await silenceIsChecked('canary');
  expect(await fleet.get('/nodes/steady')).toMatchObject({ status: 'online', version: 3 });
});

test('after a long stop and the loss of the accounts, nodes come back, unless revoked, and none is silent', async () => {
  const revoked = await fleet.node('revoked');
  const file = join(fleet.system.dataDir, 'nats/accounts', `${revoked.token}.jwt`);
  const beforeRevocation = readFileSync(file);
  await fleet.post('/nodes/revoked:revoke');
  await node.heartbeat();
  await fleet.system.halt();
  rmSync(join(fleet.system.dataDir, 'nats/accounts', `${node.token}.jwt`));
  writeFileSync(file, beforeRevocation);
  await fleet.system.start();
  await fleet.system.sql('component')`update heartbeats set last_seen_at = last_seen_at - interval '1h'`;

  const back = await eventually(() => fleet.connect(node.enrolment));
  expect((await back.worklist()).components).toHaveLength(1);
  await eventually(() => expect(fleet.connect(revoked.enrolment)).rejects.toMatchObject(REFUSED));
  await silenceIsChecked('second-canary');
  expect(await statusOf('remote')).toBe('online');
});

test("with the user's own certificate, nodes are given its name and its authority", async () => {
  const [cert, key] = ['own-cert.pem', 'own-key.pem'].map((name) => join(fleet.system.dataDir, name));
  writeFileSync(cert, own.cert);
  writeFileSync(key, own.private);
  const { port } = new URL(node.enrolment.nats_url);
  const url = `tls://nats.example.com:${port}`;
  const tlsFlags = ['--nats-tls-cert', cert, '--nats-tls-key', key, '--nats-ca', cert];
  await fleet.system.restart({ flags: [...BIND, ...tlsFlags, '--nats-port', port, '--node-nats-url', url] });

  const enrolment = await fleet.post('/nodes/remote:enroll');
  expect(enrolment).toMatchObject({ nats_url: url, ca: `${own.cert.trim()}\n` });
  // The name is only checked against the certificate, and never looked up.
  const as = (servername, ca) => fleet.connect(enrolment, { servers: `${ADDRESS}:${port}`, tls: { ca, servername } });
  expect(await (await as('nats.example.com', enrolment.ca)).heartbeat()).toHaveProperty('every_ms');
  await expect(as('other.example.com', enrolment.ca)).rejects.toThrow(/altnames/);
  await expect(as('nats.example.com', node.enrolment.ca)).rejects.toThrow(/self.signed/);
});
