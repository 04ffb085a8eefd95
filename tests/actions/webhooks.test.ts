import { Webhook } from 'standardwebhooks';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type Api, type System, startSystem } from '../support/system.ts';
import { type Receiver, startReceiver } from './receiver.ts';

const HOUR = 3_600_000;
let system: System;
let api: Api;
let receiver: Receiver;
beforeAll(async () => {
  [system, receiver] = await Promise.all([startSystem(), startReceiver()]);
  api = system.api;
  await create('/rules/alarm', { name: 'high', key: 'level', fire: 'value > 5' });
}, 120_000);
afterAll(async () => {
  receiver?.stop();
  await system?.stop();
});

const create = async (path, body) => succeeded(await api.post(path, body));
const actionsOf = (rule) => api.all(`/actions?filter=rule == '${rule}'&order_by=id`);
const expectActions = (rule, expected) =>
  eventually(async () => {
    const actions = await actionsOf(rule);
    expect(actions).toMatchObject(expected);
    return actions;
  });
const types = ({ requests }) => requests.map(({ body }) => body.type);

/** A component, and an action rule of the same name for its alarms. */
async function wired(name, behaviour = undefined, fields = {}) {
  const inbox = receiver.inbox(`/${name}/path-token?key=query-token`, behaviour);
  await create('/components', { name });
  const rule = await create('/rules/action', {
    name,
    filter: `component == '${name}'`,
    webhook: { url: inbox.url },
    ...fields,
  });
  const push = (...samples) =>
    create('/telemetry:push', { samples: samples.map((sample) => ({ component: name, key: 'level', ...sample })) });
  return { ...inbox, rule, push };
}

const blip = (instance = '') => [
  { instance, value: 9, ts: Date.now() - 1000 },
  { instance, value: 0, ts: Date.now() },
];

describe('with one copy', () => {
  test.concurrent('an opening and a resolution each reach the receiver, signed', async () => {
    const hook = await wired('signed');
    await hook.push(...blip());
    const done = { status: 'done', attempts: 1, component: 'signed', result: { status: 200 }, error: null };
    const actions = await expectActions('signed', [
      { ...done, transition: 'opened' },
      { ...done, transition: 'resolved' },
    ]);
    expect(hook.requests.map(({ headers }) => headers['webhook-id'])).toEqual(actions.map(({ id }) => id));
    expect(hook.requests.map(({ raw, headers }) => new Webhook(hook.rule.secret).verify(raw, headers))).toMatchObject([
      { type: 'alarm.opened', data: { id: actions[0].alarm, rule: 'high', status: 'open', value: 9 } },
      { type: 'alarm.resolved', data: { status: 'resolved' } },
    ]);
    await api.patch('/components/signed', { name: 'sealed' });
    await api.patch('/rules/action/signed', { name: 'sealed' });
    await expectActions('sealed', [{ component: 'sealed' }, { component: 'sealed' }]);
  });

  test.concurrent('a retry keeps its id, honours Retry-After, and holds back the resolution', async () => {
    const hook = await wired('busy', (response, count) =>
      response.writeHead(count === 1 ? 429 : 204, { 'retry-after': '2' }).end(),
    );
    await hook.push(...blip());
    await expectActions('busy', [
      { status: 'done', attempts: 2 },
      { status: 'done', attempts: 1 },
    ]);
    expect(types(hook)).toEqual(['alarm.opened', 'alarm.opened', 'alarm.resolved']);
    const [first, second] = hook.requests;
    expect([second.headers['webhook-id'], second.raw]).toEqual([first.headers['webhook-id'], first.raw]);
    expect(second.atMs - first.atMs).toBeGreaterThanOrEqual(2000);
  });

  test.concurrent('giving up is visible, and shows nothing that the receiver wrote', async () => {
    const hook = await wired('broken', (response) => response.writeHead(500).end('path-token'), {
      max_attempts: 2,
      on: ['opened'],
    });
    await hook.push(...blip());
    const error = { code: 'rejected', detail: 'The receiver answered 500.' };
    await expectActions('broken', [
      { status: 'failed', attempts: 2, error, next_attempt_at: null, finished_at: expect.any(String) },
    ]);
  });

  test.concurrent('a receiver that hangs delays no other, and deleting its rule cancels its actions', async () => {
    const [dead, live] = await Promise.all([wired('dead', () => {}), wired('live')]);
    await dead.push(...Array.from({ length: 40 }, (_, index) => ({ instance: String(index), value: 9 })));
    await eventually(() => expect(dead.requests).toHaveLength(16));
    await live.push({ value: 9 });
    await expectActions('live', [{ status: 'done' }]);
    expect((await actionsOf('dead')).filter(({ error }) => error)).toEqual([]);
    await api.delete('/rules/action/dead');
    await expectActions('dead', Array(40).fill({ status: 'failed', error: { code: 'cancelled' } }));
  });

  test.concurrent('history triggers nothing however it is cut, and an old alarm that lasts does', async () => {
    const hook = await wired('imported');
    const start = Date.now() - 9 * HOUR;
    for (const [hour, value] of [9, 0, 9, 9, 0, 9].entries()) await hook.push({ ts: start + hour * HOUR, value });
    await expectActions('imported', [{ transition: 'opened', status: 'done' }]);
    await hook.push({ ts: start + 6 * HOUR, value: 0 });
    await expectActions('imported', [{ transition: 'opened' }, { transition: 'resolved', status: 'done' }]);
    const opened_at = new Date(start + 5 * HOUR).toISOString();
    expect(hook.requests.map(({ body }) => body.data)).toMatchObject([{ opened_at }, { opened_at }]);
  });
});

test.each([
  [{ webhook: { url: 'http://user:url-password@127.0.0.1:1/' } }, 400, 'webhook.url'],
  [{ webhook: { url: 'file:///hooks' } }, 400, 'webhook.url'],
  [{ webhook: { url: 'not a url' } }, 400, 'webhook.url'],
  [{ webhook: { url: 'http://127.0.0.1:1/', secret: 'whsec_c2hvcnQ=' } }, 400, 'webhook.secret'],
  [{ webhook: { url: 'http://127.0.0.1:1/' }, filter: 'colour == 1' }, 422, 'filter'],
])('%j is refused', async (fields, status, field) => {
  expect(await api.post('/rules/action', { name: 'bad', ...fields })).toMatchObject({
    status,
    body: { violations: [{ field }] },
  });
});

test('a changed receiver is used, and neither its URL nor its secret shows anywhere', async () => {
  const hook = await wired('private');
  const moved = receiver.inbox('/moved/path-token');
  const secret = `whsec_${Buffer.alloc(24, 7).toString('base64')}`;
  await api.patch('/rules/action/private', { webhook: { secret } });
  const { body } = await api.patch('/rules/action/private', { webhook: { url: moved.url } });
  expect(body.webhook).toEqual({ origin: new URL(moved.url).origin });
  await hook.push({ value: 9 });
  await expectActions('private', [{ status: 'done' }]);
  expect(new Webhook(secret).verify(moved.requests[0].raw, moved.requests[0].headers).type).toBe('alarm.opened');

  const sql = system.sql('action');
  const places = await Promise.all([
    api.all('/rules/action'),
    api.all('/actions'),
    sql`select * from changes`,
    sql`select * from action_rules`,
  ]);
  expect(JSON.stringify(places) + system.output()).not.toMatch(/path-token|query-token|url-password|whsec_/);
});

test('kill -9 neither repeats what was delivered nor loses what was not', async () => {
  const delivered = await wired('delivered');
  const cutShort = await wired('cut-short', (response, count) => count > 1 && response.end());
  await Promise.all([delivered.push({ value: 9 }), cutShort.push({ value: 9 })]);
  await expectActions('delivered', [{ status: 'done' }]);
  await eventually(() => expect(cutShort.requests).toHaveLength(1));
  await system.restart({ signal: 'SIGKILL' });
  // Spares the test the rest of the lease.
  await system.sql(
    'action',
  )`update actions set next_attempt_at = next_attempt_at - interval '15s' where rule = 'cut-short'`;

  const [{ id }] = await expectActions('cut-short', [{ status: 'done', attempts: 2 }]);
  expect(cutShort.requests.map(({ headers }) => headers['webhook-id'])).toEqual([id, id]);
  await delivered.push({ value: 0 });
  await expectActions('delivered', [{ status: 'done' }, { status: 'done' }]);
  expect(types(delivered)).toEqual(['alarm.opened', 'alarm.resolved']);
});

test('two copies and a slow receiver give one request for each transition, in order', async () => {
  await system.serve('action');
  const hook = await wired('shared', (response) => setTimeout(() => response.end(), 300));
  await hook.push(...Array.from({ length: 40 }, (_, index) => blip(String(index))).flat());
  await expectActions('shared', Array(80).fill({ status: 'done', attempts: 1 }));
  const byAlarm = Object.values(Object.groupBy(hook.requests, ({ body }) => body.data.id));
  expect(byAlarm.map((requests) => types({ requests }))).toEqual(Array(40).fill(['alarm.opened', 'alarm.resolved']));
});
