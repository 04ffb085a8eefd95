import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { jetstreamManager } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type Run, runFleetglass } from '../support/executable.ts';
import { type System, startSystem } from '../support/system.ts';
import { CuttableLink } from './cuttable-link.ts';
import { LineDevice, lineType, PASSWORD } from './line-device.ts';

const CUT_MS = Number(process.env.TEST_LINK_CUT_SECONDS ?? 3) * 1000;

const folder = mkdtempSync(join(tmpdir(), 'fleetglass-agent-'));
const creds = join(folder, 'site.json');
const devices = { a: new LineDevice(), b: new LineDevice() };
const link = new CuttableLink();
const runs: Run[] = [];
let system: System;

const startAgent = () => runs.push(runFleetglass(['node', 'run', '--creds', creds, '--nats-url', link.url]));
const agent = () => runs.at(-1);
const enroll = () => system.cli(['node', 'enroll', 'site', '--out', creds]);
const send = async (id: string, body: object) => succeeded(await system.api.post(`/components/${id}:command`, body));
const say = (id: string, word: string, more = {}) => send(id, { command: 'say', args: { word }, ...more });
const actionOf = async ({ id }) => succeeded(await system.api.get(`/actions/${id}`));
const ends = (action, expected) => eventually(async () => expect(await actionOf(action)).toMatchObject(expected));
const history = (id: string) => system.api.all(`/datapoints/metric?component=${id}&key=count`);

async function collects() {
  const value = devices.a.served.length;
  await eventually(async () => expect(await history('a')).toContainEqual(expect.objectContaining({ value })));
}

beforeAll(async () => {
  system = await startSystem();
  await link.start(system.connection.nats_url);
  expect(await enroll()).toMatchObject({ code: 0, stdout: expect.stringContaining('Created the node site') });
  // A command that was lost on the way comes again after this long.
  const { stream, consumer } = JSON.parse(readFileSync(creds, 'utf8')).commands;
  await (await jetstreamManager(await system.mesh())).consumers.update(stream, consumer, { ack_wait: nanos(2000) });
  startAgent();
  succeeded(await system.api.post('/secrets', { name: 'password', value: PASSWORD }));
  succeeded(await system.api.post('/types/component', lineType));
  for (const [name, device] of Object.entries(devices)) {
    const inputs = { port: (await device.start()).port, password: 'password' };
    succeeded(await system.api.post('/components', { name, node: 'site', type: 'counter', inputs }));
  }
});

afterAll(async () => {
  await Promise.all(runs.map((run) => run.stop('SIGKILL')));
  for (const part of [link, ...Object.values(devices)]) part.stop();
  await system?.stop();
  rmSync(folder, { recursive: true });
});

test('an enrolled agent collects and sends heartbeats, and holds its state folder', async () => {
  await collects();
  expect(statSync(creds).mode & 0o777).toBe(0o600);
  expect((await system.api.get('/nodes/site')).body).toMatchObject({
    status: 'online',
    agent: expect.stringMatching(/^fleetglass \d/),
    dropped_samples: 0,
  });
  const garbage = join(folder, 'garbage');
  writeFileSync(garbage, `{"creds": ${PASSWORD}`);
  const refusals = await Promise.all([creds, garbage].map((file) => system.cli(['node', 'run', '--creds', file])));
  expect(refusals).toMatchObject([
    { code: 1, stderr: expect.stringContaining('in use by another agent') },
    { code: 1, stderr: `fleetglass: ${garbage} is not an enrolment reply with "creds" in it.\n` },
  ]);
});

test('commands run in order for each device, a long queue delays no other, and a cancelled one never runs', async () => {
  const words = ['hold', ...Array.from({ length: 220 }, (_, index) => `w${index}`)];
  const actions = [];
  for (const word of words) actions.push(await say('a', word));
  await ends(await say('b', 'quick'), { status: 'done', result: { text: '*** SAY quick' } });
  expect(devices.a.said).toEqual(['hold']);
  succeeded(await system.api.post(`/actions/${actions[3].id}:cancel`, {}));
  devices.a.release();
  await ends(actions.at(-1), { status: 'done' });
  expect(devices.a.said.splice(0)).toEqual(words.toSpliced(3, 1));
});

test('a node registers a device of its own with a provisioning token', async () => {
  succeeded(await system.api.post('/locations', { name: 'hall' }));
  const { token } = succeeded(await system.api.post('/provisioning-tokens', { location: 'hall' }));
  const register = (secret: string) =>
    system.cli(['node', 'register', 'pi', '--creds', creds, '--type', 'host', '--label', 'rack=b'], {
      env: { FLEETGLASS_PROVISIONING_TOKEN: secret },
    });
  expect(await register('wrong')).toMatchObject({ code: 1, stderr: expect.stringMatching(/token/) });
  expect(await register(token)).toMatchObject({ code: 0 });
  const expected = { node: 'site', location: 'hall', type: 'host', labels: { rack: 'b' } };
  expect((await system.api.get('/components/pi')).body).toMatchObject(expected);
});

test('a command that the agent does not know fails with the reason', async () => {
  succeeded(await system.api.post('/components', { name: 'bare', node: 'site' }));
  const error = { code: 'unknown_command', detail: expect.stringContaining('has no type') };
  await ends(await send('bare', { command: 'reboot' }), { status: 'failed', error });
});

test('a command lost on the way still runs before a later one, and a result outlasts the cut', async () => {
  const held = await say('b', 'hold-result');
  await eventually(() => expect(devices.b.said).toContain('hold-result'));
  // A pull is open now: the agent has only just been handed a command by it.
  link.deafen();
  await say('a', 'first');
  await eventually(() => expect(link.lost).toContain('"first"'));
  link.cut();
  devices.b.release();
  const second = await say('a', 'second');
  link.mend();
  await ends(second, { status: 'done' });
  await ends(held, { status: 'done' });
  expect(devices.a.said.splice(0)).toEqual(['first', 'second']);
});

test(
  'with the link cut and the agent killed meanwhile, each sample arrives once, and no command runs late or twice',
  async () => {
    const all = Object.values(devices);
    /** A reading that is on its way from the device at the moment of the kill was never spooled, so none is. */
    const whileMute = async (work: () => Promise<unknown>) => {
      for (const device of all) Object.assign(device, { isMute: true, refusals: 0 });
      // The other device is not being polled, since a command has its turn.
      await eventually(() => expect(devices.a.refusals).toBeGreaterThan(0));
      await work();
      for (const device of all) device.isMute = false;
    };
    const servedMore = async () => {
      const count = devices.a.served.length;
      await eventually(() => expect(devices.a.served.length).toBeGreaterThan(count));
    };
    devices.b.said.length = 0;
    const cutOff = await say('b', 'hold-crash');
    const staleInJournal = await say('b', 'stale', { ttl: '2s' });
    const waiting = await say('b', 'waiting');
    await eventually(() => expect(devices.b.said).toEqual(['hold-crash']));

    // The server stores a batch, and the agent never hears so.
    link.deafen();
    await eventually(() => expect(link.lost).toMatch(/"stream":\s*"\w+",\s*"seq"/));
    link.cut();
    const mendAtMs = Date.now() + CUT_MS;
    const staleInQueue = await say('a', 'stale', { ttl: '1s' });
    const fresh = await say('a', 'fresh');
    await servedMore();
    await whileMute(() => agent().stop('SIGKILL'));
    startAgent();
    await servedMore();
    await eventually(() => expect(Date.now()).toBeGreaterThan(mendAtMs), CUT_MS);
    expect((await history('a')).length).toBeLessThan(devices.a.served.length - 1);
    expect(await actionOf(fresh)).toMatchObject({ status: 'queued' });
    link.mend();

    await ends(cutOff, { status: 'failed', error: { code: 'outcome_unknown' } });
    for (const action of [staleInJournal, staleInQueue]) await ends(action, { error: { code: 'expired' } });
    for (const action of [waiting, fresh]) await ends(action, { status: 'done' });
    expect([devices.a.said, devices.b.said]).toEqual([['fresh'], ['hold-crash', 'waiting']]);
    for (const [name, device] of Object.entries(devices)) {
      const served = [...device.served];
      const stored = await eventually(async () => {
        const items = (await history(name)).filter(({ value }) => value < served.length);
        expect(items.map(({ value }) => value)).toEqual(served.map(({ value }) => value));
        return items;
      });
      // Each is stamped after the device served it, and before the device was asked for the next.
      const misplaced = stored.filter(
        ({ ts, value }) => Date.parse(ts) < served[value].atMs || Date.parse(ts) > served[value + 1]?.atMs,
      );
      expect(misplaced).toEqual([]);
    }
  },
  60_000 + CUT_MS,
);

test('a revoked agent says so, and takes up a replaced creds file', async () => {
  succeeded(await system.api.post('/nodes/site:revoke', {}));
  await eventually(() => expect(agent().output()).toContain('they have been revoked'));
  expect(await enroll()).toMatchObject({ code: 0 });
  await collects();
});

test('after a rotation while it is stopped, it collects offline, from a plain creds file', async () => {
  expect(await agent().stop()).toMatchObject({ code: 0 });
  writeFileSync(creds, succeeded(await system.api.post('/nodes/site:enroll', {})).creds);
  link.cut();
  const value = devices.a.served.length;
  startAgent();
  await eventually(() => expect(devices.a.served.length).toBeGreaterThan(value));
  link.mend();
  await eventually(async () => expect(await history('a')).toContainEqual(expect.objectContaining({ value })));
});

test("no secret is in the agent's state or its log", () => {
  const files = readdirSync(`${creds}.state`).map((name) => join(`${creds}.state`, name));
  expect(files).toContain(join(`${creds}.state`, 'worklist'));
  expect(files.filter((file) => readFileSync(file).includes(PASSWORD) || statSync(file).mode & 0o077)).toEqual([]);
  expect(runs.map((run) => run.output()).join()).not.toMatch(new RegExp(`${PASSWORD}|SU[A-Z2-7]{56}`));
});
