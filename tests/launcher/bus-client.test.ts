import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { connect, consumerOpts, credsAuthenticator, headers, type NatsConnection } from 'nats';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';

const STREAM = 'FG_RECORDS';
let system: System;
let client: NatsConnection;
let tenantId: string;
const refusals: string[] = [];

beforeAll(async () => {
  system = await startSystem({ flags: ['--sync', 'always'] });
  const { nats_url, nats_creds } = system.connection;
  client = await connect({
    servers: nats_url,
    authenticator: credsAuthenticator(readFileSync(nats_creds)),
    reconnectTimeWait: 100,
    maxReconnectAttempts: -1,
  });
  tenantId = JSON.parse(readFileSync(join(system.dataDir, 'tenant.json'), 'utf8')).id;
  void (async () => {
    for await (const { permissionContext } of client.status())
      if (permissionContext) refusals.push(permissionContext.subject);
  })();
});
afterAll(async () => {
  await client?.close();
  await system?.stop();
});

async function storedSubjects() {
  const { state } = await (await client.jetstreamManager()).streams.info(STREAM, { subjects_filter: '>' });
  return state.subjects ?? {};
}

async function createLocationAndAwaitRecord(name: string) {
  const subject = `fg.v1.record.${tenantId}.location.created`;
  expect((await system.api.post('/locations', { name })).status).toBe(201);
  await eventually(async () => {
    const last = await (await client.jetstreamManager()).streams.getMessage(STREAM, { last_by_subj: subject });
    expect(last.string()).toContain(name);
  });
}

test('a client calls operations, with its own token', async () => {
  const authorized = headers();
  authorized.set('Authorization', `Bearer ${system.token}`);
  const reply = await client.request('fg.v1.rpc.component.create', '{"name":"amp-1"}', {
    headers: authorized,
    timeout: 10_000,
  });
  expect(reply.json()).toMatchObject({ name: 'amp-1' });
  const refused = await client.request('fg.v1.rpc.component.list', '{}', { timeout: 10_000 });
  expect(refused.headers?.get('Nats-Service-Error-Code')).toBe('401');
});

test('an operation that nobody serves has no responders', async () => {
  await expect(client.request('fg.v1.rpc.nothing.get', '{}', { timeout: 10_000 })).rejects.toMatchObject({
    code: '503',
  });
});

test('every service answers one discovery request', async () => {
  const names = new Set();
  for await (const reply of await client.requestMany('$SRV.PING', '', {
    maxMessages: 7,
    maxWait: 10_000,
    strategy: 'count',
  }))
    names.add(reply.json().name);
  expect(names.size).toBe(7);
});

test('records can be subscribed to, and consumed from the stream', async () => {
  const live = client.subscribe('fg.v1.record.*.location.created', { max: 1 });
  await client.flush();
  await createLocationAndAwaitRecord('lobby');
  for await (const message of live) expect(message.string()).toContain('lobby');

  const manager = await client.jetstreamManager();
  await manager.consumers.add(STREAM, {
    durable_name: 'mine',
    ack_policy: 'explicit',
    filter_subject: 'fg.v1.record.*.location.>',
  });
  const message = await (await client.jetstream().consumers.get(STREAM, 'mine')).next();
  expect(message.string()).toContain('lobby');
  expect(await message.ackAck()).toBe(true);
  const ordered = await client.jetstream().consumers.get(STREAM);
  expect((await ordered.next()).seq).toBe(1);
  const pushed = await client
    .jetstream()
    .subscribe(
      `fg.v1.record.${tenantId}.location.>`,
      consumerOpts().bindStream(STREAM).deliverTo('_INBOX.pushed').ackNone().maxMessages(1),
    );
  for await (const each of pushed) expect(each.string()).toContain('lobby');
});

test("another tenant's records reach neither a subscriber nor the stream", async () => {
  const seen: string[] = [];
  client.subscribe('fg.v1.record.>', { callback: (_, message) => seen.push(message.subject) });
  await client.flush();
  expect((await system.api.post('/tenants', { name: 'other' })).status).toBe(201);
  await createLocationAndAwaitRecord('after-other');

  const mesh = await system.mesh();
  const { state } = (await mesh.request(`$JS.API.STREAM.INFO.${STREAM}`, '{"subjects_filter":">"}')).json();
  const foreign = (subjects: string[]) => subjects.filter((subject) => !subject.includes(tenantId));
  expect(foreign(Object.keys(state.subjects))).not.toEqual([]);
  expect(foreign([...seen, ...Object.keys(await storedSubjects())])).toEqual([]);
});

test("the mesh's own subjects, and the stream's settings, are refused", async () => {
  const inner = [
    'fg.v1.internal.auth.local_key',
    'fg.v1.model.x',
    'fg.v1.samples.0',
    '_FG_INBOX.x',
    'fg.source.delivery.x',
  ];
  const edits = ['UPDATE', 'DELETE', 'PURGE', 'MSG.DELETE', 'CREATE'].map((verb) => `$JS.API.STREAM.${verb}.${STREAM}`);
  const published = [...inner, ...edits, `fg.v1.record.${tenantId}.alarm.opened`, 'fg.source.api.INFO'];
  const subscribed = [
    'fg.v1.rpc.>',
    'fg.v1.internal.>',
    'fg.v1.model.>',
    'fg.v1.samples.>',
    '_FG_INBOX.>',
    'fg.source.>',
  ];
  for (const subject of published) client.publish(subject, '{}');
  for (const subject of subscribed) client.subscribe(subject, { callback: () => {} });
  await eventually(() => expect(refusals).toEqual([...published, ...subscribed]));
  expect(await (await client.jetstreamManager()).streams.names().next()).toEqual([STREAM]);
});

test('a reply or a delivery aimed at a refused subject changes nothing', async () => {
  const mesh = await system.mesh();
  const leaked: string[] = [];
  mesh.subscribe('fg.v1.internal.probe', { callback: (_, message) => leaked.push(message.subject) });
  await mesh.flush();
  const before = await storedSubjects();
  const targets = [
    `$JS.API.STREAM.PURGE.${STREAM}`,
    `$JS.API.STREAM.DELETE.${STREAM}`,
    `fg.v1.record.${tenantId}.forged.created`,
    'fg.v1.internal.probe',
  ];
  for (const target of targets) {
    client.publish('fg.v1.rpc.component.list', '{}', { reply: target });
    client.publish(`$JS.API.CONSUMER.MSG.NEXT.${STREAM}.mine`, '{"batch":100,"no_wait":true}', { reply: target });
    const config = { deliver_subject: target, headers_only: true, ack_policy: 'none' };
    await client.request(`$JS.API.CONSUMER.CREATE.${STREAM}`, JSON.stringify({ stream_name: STREAM, config }));
  }
  await createLocationAndAwaitRecord('after-bounces');
  const created = `fg.v1.record.${tenantId}.location.created`;
  expect(await storedSubjects()).toEqual({ ...before, [created]: before[created] + 1 });
  expect(leaked).toEqual([]);
});

test('the stream carries on after a restart, with each record once', async () => {
  const created = `fg.v1.record.${tenantId}.location.created`;
  const before = (await storedSubjects())[created];
  await system.restart({ signal: 'SIGKILL' });
  await createLocationAndAwaitRecord('after-restart');
  expect((await storedSubjects())[created]).toBe(before + 1);
});
