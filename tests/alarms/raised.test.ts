import { startReceiver } from '../actions/receiver.ts';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startPlainNode } from '../support/plain-node.ts';
import { startSystem } from '../support/system.ts';
import { Watcher } from '../views/watcher.ts';

let system, api, receiver, inbox, hq, annex;
const nodes = [];

beforeAll(async () => {
  [system, receiver] = await Promise.all([startSystem(), startReceiver()]);
  ({ api } = system);
  inbox = receiver.inbox('/all');
  succeeded(await api.post('/rules/action', { name: 'all', webhook: { url: inbox.url } }));
  for (const name of ['hq', 'annex']) succeeded(await api.post('/locations', { name }));
  [hq, annex] = await Promise.all(['hq', 'annex'].map((location) => system.principalWith('operator', location)));
  await system.serve('alarm');
});

afterAll(async () => {
  await Promise.all(nodes.map((node) => node.close()));
  receiver?.stop();
  await system?.stop();
});

const filtered = (path, filter) => `${path}?filter=${encodeURIComponent(filter)}`;
const alarms = (filter) => api.all(`${filtered('/alarms', filter)}&order_by=opened_at`);
const expectAlarms = (filter, expected) =>
  eventually(async () => expect(await alarms(filter)).toMatchObject(expected), 20_000);
const heardOf = ({ id }, types) =>
  eventually(() =>
    expect(inbox.requests.filter(({ body }) => body.data.id === id).map(({ body }) => body.type)).toEqual(types),
  );

/** Whether the alarm, its row in the view, its actions and its audit entries can each be seen. */
async function sightOf(client, { id }) {
  const lists = [
    filtered('/alarms', `id == '${id}'`),
    filtered('/views/firing-now:run', `id == '${id}'`),
    filtered('/actions', `alarm == '${id}'`),
    filtered('/audit', `resource_id == '${id}'`),
  ];
  return Promise.all(lists.map(async (path) => (await client.all(path)).length > 0));
}
const [ALL, NONE] = [Array(4).fill(true), Array(4).fill(false)];

async function silentNode(name, location) {
  const node = await startPlainNode(api, { name, location, silent_after: '1s' });
  nodes.push(node);
  await node.heartbeat();
  await expectAlarms(`node == '${name}'`, [{ status: 'open' }]);
  return { node, alarm: (await alarms(`node == '${name}'`))[0] };
}

describe('a silent node', () => {
  test.concurrent('has one alarm, which follows it until it is back', async () => {
    const { node, alarm } = await silentNode('riser', 'hq');
    expect(alarm).toMatchObject({ source: 'node', rule: 'node-silent', severity: 'high', component: null });
    await heardOf(alarm, ['alarm.opened']);
    const [here, there] = await Promise.all(['hq', 'annex'].map((location) => system.principalWith('admin', location)));
    expect([await sightOf(here.api, alarm), await sightOf(there.api, alarm)]).toEqual([ALL, NONE]);

    const watcher = await new Watcher().open(
      system.url + filtered('/api/v1/views/firing-now:run', "source == 'node'"),
      there.token,
    );
    succeeded(await api.patch('/nodes/riser', { name: 'cupboard', location: 'annex', silent_after: '1h' }));
    expect([await sightOf(here.api, alarm), await sightOf(there.api, alarm)]).toEqual([NONE, ALL]);
    await watcher.holds('node', ['cupboard']);
    succeeded(await annex.api.post(`/alarms/${alarm.id}:ack`));

    await node.heartbeat();
    await watcher.holds('node', []);
    watcher.close();
    await expectAlarms("node == 'cupboard'", [{ status: 'resolved', resolved_reason: 'cleared' }]);
    await heardOf(alarm, ['alarm.opened', 'alarm.resolved']);
  });

  test.concurrent.each([
    ['node_revoked', (name) => api.post(`/nodes/${name}:revoke`, {})],
    ['node_deleted', (name) => api.delete(`/nodes/${name}`)],
  ])('resolves as %s', async (reason, change) => {
    await silentNode(reason);
    succeeded(await change(reason));
    await expectAlarms(`node == '${reason}'`, [{ status: 'resolved', resolved_reason: reason }]);
  });
});

describe('Alertmanager', () => {
  const nowMs = Date.now();
  const ago = (minutes) => new Date(nowMs - minutes * 60_000).toISOString();
  const alert = (labels, start, end) => ({
    status: end === undefined ? 'firing' : 'resolved',
    labels,
    annotations: { summary: 'It is hot.', runbook_url: 'https://example.com/hot' },
    startsAt: ago(start).replace('Z', '123456Z'),
    endsAt: end === undefined ? '0001-01-01T00:00:00Z' : ago(end),
    generatorURL: 'http://prometheus.example.com/graph',
    fingerprint: labels.alertname,
  });
  const notify = async (client, ...alerts) =>
    succeeded(
      await client.post('/alertmanager:push', {
        version: '4',
        groupKey: '{}:{}',
        truncatedAlerts: 0,
        newer: 1,
        alerts,
      }),
    );

  test.concurrent('an alert opens once, resolves at its end, and is never reopened', async () => {
    succeeded(await api.post('/components', { name: 'amp-1', location: 'hq' }));
    const labels = { alertname: 'Hot', instance: 'amp-1:9100', severity: 'Critical' };
    const replies = await Promise.all([1, 2, 3, 4].map(() => notify(hq.api, alert(labels, 120))));
    expect(replies).toEqual(Array(4).fill({ accepted: 1, unmatched: 0, rejected: [] }));
    const opened = await alarms("labels.alertname == 'Hot'");
    expect(opened).toMatchObject([
      {
        source: 'alertmanager',
        rule: 'Hot',
        component: 'amp-1',
        instance: 'amp-1:9100',
        severity: 'critical',
        message: 'It is hot.',
        labels,
        opened_at: ago(120),
        version: 1,
      },
    ]);
    // It began two hours ago, and still lasts, so it is no history.
    await heardOf(opened[0], ['alarm.opened']);

    succeeded(await api.patch('/components/amp-1', { name: 'amp-one' }));
    await notify(hq.api, alert(labels, 120, 10));
    await expectAlarms("rule == 'Hot'", [{ component: 'amp-one', status: 'resolved', resolved_at: ago(10) }]);
    succeeded(await api.patch('/components/amp-one', { name: 'amp-1' }));
    await notify(
      hq.api,
      alert(labels, 120),
      alert(labels, 8, 6),
      alert(labels, 8),
      alert(labels, 4),
      alert(labels, 2),
      alert(labels, 4, 3),
    );
    await expectAlarms("rule == 'Hot'", [
      { component: 'amp-1', resolved_at: ago(10) },
      { resolved_at: ago(6) },
      { resolved_at: ago(2), resolved_reason: 'superseded' },
      { status: 'open' },
    ]);
    succeeded(await api.delete('/components/amp-1'));
    await expectAlarms("rule == 'Hot' && resolved_reason == 'component_deleted'", [{ opened_at: ago(2) }]);
  });

  test.concurrent("a scoped sender reaches only its own components, and cannot end another's alarm", async () => {
    for (const location of ['hq', 'annex'])
      succeeded(await api.post('/components', { name: `${location}-rack`, location }));
    const about = (component) => ({ alertname: 'Down', component });
    await notify(hq.api, alert(about('hq-rack'), 5));
    const reply = await notify(
      annex.api,
      alert(about('hq-rack'), 5, 1),
      alert(about('absent'), 5),
      alert(about('annex-rack'), 5, 1),
      alert(about('annex-rack'), -60),
      { status: 'firing' },
    );
    expect(reply.accepted).toBe(1);
    expect(reply.rejected.map(({ index, code }) => [index, code])).toEqual([
      [0, 'unknown_component'],
      [1, 'unknown_component'],
      [3, 'future_timestamp'],
      [4, 'invalid_alert'],
    ]);
    const reader = await system.principalWith('operator', 'annex');
    succeeded(await api.post('/grants', { principal: reader.name, role: 'viewer' }));
    expect((await notify(reader.api, alert(about('hq-rack'), 5, 1))).rejected).toMatchObject([{ code: 'forbidden' }]);
    expect((await alarms("rule == 'Down' && status == 'open'")).map(({ component }) => component)).toEqual(['hq-rack']);
    expect((await api.post('/alertmanager:push', { version: '5', alerts: [] })).status).toBe(400);
  });

  test.concurrent('an alert about no known component is for tenant-wide grants only', async () => {
    const reply = await notify(api, alert({ alertname: 'Watchdog', instance: 'elsewhere:80', note: 'a\0' }, 1));
    expect(reply).toEqual({ accepted: 0, unmatched: 1, rejected: [] });
    const [alarm] = await alarms("rule == 'Watchdog'");
    expect(alarm).toMatchObject({ component: null, node: null, severity: 'warning' });
    await heardOf(alarm, ['alarm.opened']);
    const local = await system.principalWith('admin', 'hq');
    expect([await sightOf(api, alarm), await sightOf(local.api, alarm)]).toEqual([ALL, NONE]);
  });
});

test('a crash while a node is silent leaves the same alarm, and no second notification', async () => {
  const { alarm } = await silentNode('remote');
  await eventually(async () =>
    expect(await api.all(filtered('/actions', `alarm == '${alarm.id}'`))).toMatchObject([{ status: 'done' }]),
  );
  await system.restart({ signal: 'SIGKILL' });
  succeeded(await api.post('/nodes/remote:revoke', {}));
  await expectAlarms("node == 'remote'", [{ id: alarm.id, resolved_reason: 'node_revoked', version: 2 }]);
  await heardOf(alarm, ['alarm.opened', 'alarm.resolved']);
});
