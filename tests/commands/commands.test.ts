import { commandStream, resultStream } from '@fleetglass/contracts';
import { lockForTransaction } from '@fleetglass/runtime';
import { jetstreamManager } from '@nats-io/jetstream';
import { startReceiver } from '../actions/receiver.ts';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { connectNode, startPlainNode } from '../support/plain-node.ts';
import { signal, whilePaused } from '../support/processes.ts';
import { startSystem } from '../support/system.ts';

let system, api, streams, sql;
const nodes = [];

beforeAll(async () => {
  system = await startSystem({ flags: ['--processes'] });
  ({ api } = system);
  ({ streams } = await jetstreamManager(await system.mesh()));
  sql = system.sql('action');
  for (const name of ['hq', 'annex']) succeeded(await api.post('/locations', { name }));
  const request = { protocol: 'tcp', host: '127.0.0.1', port: 9, send: 'VOL {{ args.level }} {{ args.zone }}' };
  const args = { level: { type: 'integer', min: 0, max: 100 }, zone: { type: 'string', default: 'main' } };
  succeeded(await api.post('/types/component', { name: 'amplifier', commands: { volume: { args, request } } }));
});

afterAll(async () => {
  await Promise.all(nodes.map((node) => node.close()));
  await system?.stop();
});

/** A connected node, and a component of the same name on it. */
async function site(name, fields = {}) {
  const node = await startPlainNode(api, { name });
  nodes.push(node);
  succeeded(await api.post('/components', { name, node: name, location: 'hq', ...fields }));
  return node;
}

const post = (name, body, options) => api.post(`/components/${name}:command`, { command: 'reboot', ...body }, options);
const send = async (name, body) => succeeded(await post(name, body));
const read = async ({ id }) => succeeded(await api.get(`/actions/${id}`));
const becomes = (action, fields) => eventually(async () => expect(await read(action)).toMatchObject(fields));
const failsAs = (action, code) => becomes(action, { status: 'failed', error: { code } });
const refusal = ({ status, body }) => [status, body.code];

async function queueLength({ token }) {
  const subject = `${commandStream.prefix}.${token}`;
  return (await streams.info(commandStream.name, { subjects_filter: subject })).state.subjects?.[subject] ?? 0;
}

const emptied = (node) => eventually(async () => expect(await queueLength(node)).toBe(0));

async function take(node) {
  const message = await node.nextCommand();
  await message.ackAck();
  return message.json();
}

/** Keeps the reader of results from committing, so that they form a backlog. */
function withResultsHeld(work) {
  return sql.begin(async (held) => {
    await held`select from lanes where name = ${`${resultStream.name}/0`} for update`;
    await work();
  });
}

describe('sending', () => {
  test.concurrent('a plain node completes a command, and whoever reads the component sees it', async () => {
    const node = await site('amp', { type: 'amplifier' });
    const reply = await post('amp', { command: 'volume', args: { level: 7 } }, { headers: { 'X-Corr-ID': 'turn-up' } });
    const { id, expires_at } = reply.body;
    expect(reply).toMatchObject({
      status: 202,
      body: { kind: 'command', status: 'queued', component: 'amp', node: 'amp' },
    });
    const message = await node.nextCommand();
    expect(message.json()).toMatchObject({
      action: id,
      component: 'amp',
      command: 'volume',
      args: { level: 7, zone: 'main' },
      expires_at,
    });
    expect(message.headers.get('X-Corr-ID')).toBe('turn-up');
    expect(JSON.stringify(reply.body)).not.toContain(message.headers.get('Nats-Msg-Id'));

    await node.report({ action: id, status: 'sent' });
    await becomes({ id }, { status: 'sent', finished_at: null });
    await node.report({ action: id, status: 'done', result: 'OK' });
    await becomes({ id }, { status: 'done', result: 'OK', error: null });
    // It never acknowledged the message, and must not be given it again.
    await emptied(node);
    const [inside, outside] = await Promise.all(['hq', 'annex'].map((at) => system.principalWith('viewer', at)));
    expect((await inside.api.get(`/actions/${id}`)).status).toBe(200);
    expect((await outside.api.get(`/actions/${id}`)).status).toBe(404);
  });

  test.concurrent('what cannot be sent is refused with its cause, and queues nothing', async () => {
    const [typed, untyped] = [await site('typed', { type: 'amplifier' }), await site('untyped')];
    const fields = async (name, body) => {
      const reply = await post(name, body);
      return [reply.status, ...reply.body.violations.map(({ field }) => field)];
    };
    expect(await fields('typed', { command: 'constructor' })).toEqual([422, 'command']);
    expect(await fields('typed', { command: 'volume', args: { bass: 1 } })).toEqual([422, 'args.level', 'args.bass']);
    expect(await fields('typed', { command: 'volume', args: { level: '7\r\nOFF' } })).toEqual([422, 'args.level']);
    const deep = JSON.parse(`${'['.repeat(20)}${']'.repeat(20)}`);
    for (const value of ['x'.repeat(20_000), 'a\0'])
      expect(await fields('untyped', { args: { value } })).toEqual([422, 'args']);
    expect(await fields('untyped', { args: { deep } })).toEqual([400, 'args']);
    const bottomless = await fetch(`${system.url}/api/v1/components/untyped:command`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${system.token}`, 'Content-Type': 'application/json' },
      body: `{"command": "x", "args": {"deep": ${'['.repeat(50_000)}${']'.repeat(50_000)}}}`,
    });
    expect(bottomless.status).toBe(400);
    expect(await fields('untyped', { ttl: '0s', wait: '11s' })).toEqual([400, 'ttl', 'wait']);

    succeeded(await api.post('/components', { name: 'loose' }));
    expect(refusal(await post('loose'))).toEqual([409, 'conflict']);
    expect(refusal(await post('absent'))).toEqual([404, 'not_found']);
    const mixed = await system.principalWith('operator', 'annex');
    succeeded(await api.post('/grants', { principal: mixed.name, role: 'viewer' }));
    expect(refusal(await mixed.api.post('/components/untyped:command', { command: 'x' }))).toEqual([403, 'forbidden']);
    expect([await queueLength(typed), await queueLength(untyped)]).toEqual([0, 0]);
  });

  test.concurrent('If-Match is held against the component, and concurrent duplicates queue one command', async () => {
    const node = await site('once');
    succeeded(await api.patch('/components/once', { label: 'Changed' }));
    expect(refusal(await post('once', {}, { headers: { 'If-Match': '"1"' } }))).toEqual([409, 'stale_version']);
    const body = { command: 'any name *.>', args: { nested: { list: [1, null] } } };
    const headers = { 'If-Match': '"2"', 'Idempotency-Key': 'once' };
    const replies = await Promise.all([1, 2, 3].map(() => post('once', body, { headers })));
    expect(new Set(replies.map((reply) => succeeded(reply).id)).size).toBe(1);
    expect(await queueLength(node)).toBe(1);
    expect(await take(node)).toMatchObject(body);
  });

  test.concurrent('a command waits for a node that has not enrolled yet', async () => {
    succeeded(await api.post('/nodes', { name: 'late' }));
    succeeded(await api.post('/components', { name: 'late', node: 'late' }));
    const action = await send('late', { wait: '100ms' });
    expect(action.status).toBe('queued');
    const node = await connectNode(succeeded(await api.post('/nodes/late:enroll', {})));
    nodes.push(node);
    expect((await take(node)).action).toBe(action.id);
    expect((await read(action)).status).toBe('queued');
  });

  test.concurrent('`wait` returns fast results inline, to more callers than there are connections', async () => {
    const node = await site('fast');
    const numbers = Array.from({ length: 12 }, (_, n) => n);
    const replies = Promise.all(numbers.map((n) => send('fast', { args: { n }, wait: '10s' })));
    const commands = [];
    while (commands.length < numbers.length) commands.push(await take(node));
    for (const { action, args } of commands) await node.report({ action, status: 'done', result: args });
    expect(await replies).toMatchObject(numbers.map((n) => ({ status: 'done', result: { n } })));
  });

  test.concurrent("a node's backlog is bounded, and leaves other nodes alone", async () => {
    succeeded(await api.post('/nodes', { name: 'full' }));
    succeeded(await api.post('/components', { name: 'full', node: 'full' }));
    const first = await send('full');
    await sql`
      insert into actions select (jsonb_populate_record(a, jsonb_build_object('id', gen_random_uuid()))).*
      from actions a, generate_series(1, 998) where a.id = ${first.id}`;
    const replies = await Promise.all([post('full'), post('full')]);
    expect(replies.map(({ status }) => status).sort()).toEqual([202, 429]);
    await site('roomy');
    await send('roomy');
    succeeded(await api.post(`/actions/${first.id}:cancel`));
    await send('full');
  });
});

describe('results', () => {
  test.concurrent('they count only from the right node, never move an action back, and can always be stored', async () => {
    const [node, other] = [await site('honest'), await site('other')];
    const [first, large, odd] = [await send('honest'), await send('honest'), await send('honest')];
    await other.report({ action: first.id, status: 'failed' });
    for (const junk of ['', '{', '[]', '{"action": "x", "status": "done"}'])
      await other.nats.jetstream().publish(other.enrolment.subjects.result, junk);
    expect(await other.request('claim', { action: first.id })).toEqual({ proceed: false });
    for (const status of ['done', 'sent', 'failed', 'done'])
      await node.report({ action: first.id, status, result: status });
    await node.report({ action: large.id, status: 'done', result: 'x'.repeat(70_000) });
    await node.report({ action: odd.id, status: 'failed', result: { 'a\0': '\ud800' }, error: 'no lamp' });

    await becomes(odd, { result: { 'a\uFFFD': '\uFFFD' }, error: { code: 'command_failed', detail: 'no lamp' } });
    expect(await read(large)).toMatchObject({ status: 'done', result: { truncated: true } });
    expect(await read(first)).toMatchObject({ status: 'done', result: 'done', version: 2 });
    expect(await api.all('/dead-letters')).toEqual([]);
    await eventually(() => expect(system.output()).toMatch(/"node":"other".*"foreign":1.*results were dropped/));
  });

  test.concurrent('a claim starts a command, after which it is too late to cancel, and silence is an unknown outcome', async () => {
    const node = await site('claiming');
    const action = await send('claiming');
    for (const _ of [1, 2]) expect(await node.request('claim', { action: action.id })).toEqual({ proceed: true });
    expect(await read(action)).toMatchObject({ status: 'sent', version: 2 });
    expect(refusal(await api.post(`/actions/${action.id}:cancel`))).toEqual([409, 'conflict']);
    expect(refusal(await api.post(`/actions/${action.id}:retry`))).toEqual([409, 'conflict']);
    await sql`update actions set deadline_at = deadline_at - interval '10 minutes' where id = ${action.id}`;
    await failsAs(action, 'outcome_unknown');
    expect(await node.request('claim', { action: action.id })).toEqual({ proceed: false });
  });

  test.concurrent('of a claim and a cancellation at once, exactly one succeeds', async () => {
    const node = await site('racing');
    for (let round = 0; round < 8; round++) {
      const { id } = await send('racing');
      const cancelling = api.post(`/actions/${id}:cancel`);
      for (let delay = 0; delay < round; delay++) await node.worklist();
      const { proceed } = await node.request('claim', { action: id });
      expect((await cancelling).status).toBe(proceed ? 409 : 200);
    }
  });
});

describe('ending early', () => {
  test.concurrent('an expired command leaves the queue, and may not start', async () => {
    const node = await site('offline');
    const action = await send('offline', { ttl: '300ms' });
    await failsAs(action, 'expired');
    await emptied(node);
    expect(await node.request('claim', { action: action.id })).toEqual({ proceed: false });
  });

  test.concurrent('a cancelled command leaves the queue, and a retry is a new one', async () => {
    const node = await site('undo');
    const [action, kept] = [await send('undo', { args: { hard: true } }), await send('undo')];
    expect(succeeded(await api.post(`/actions/${action.id}:cancel`))).toMatchObject({
      status: 'failed',
      error: { code: 'cancelled' },
    });
    expect((await take(node)).action).toBe(kept.id);

    const { key } = succeeded(await api.post('/auth/api-keys', { principal: 'admin', scopes: ['action:*'] }));
    expect(refusal(await system.as(key).post(`/actions/${action.id}:retry`))).toEqual([403, 'forbidden']);
    const again = await api.post(`/actions/${action.id}:retry`);
    expect(again).toMatchObject({ status: 202, body: { status: 'queued', retry_of: action.id } });
    expect(await take(node)).toMatchObject({ action: again.body.id, args: { hard: true } });
  });

  test.concurrent('a failed webhook can be retried', async () => {
    const receiver = await startReceiver();
    try {
      const { url, requests } = receiver.inbox('/hook', (response, count) =>
        response.writeHead(count > 1 ? 200 : 410).end(),
      );
      succeeded(await api.post('/components', { name: 'door' }));
      succeeded(await api.post('/rules/action', { name: 'page', filter: "rule == 'ajar'", webhook: { url } }));
      succeeded(await api.post('/rules/alarm', { name: 'ajar', key: 'open', fire: 'value == true' }));
      succeeded(await api.post('/telemetry:push', { samples: [{ component: 'door', key: 'open', value: true }] }));
      await eventually(() => expect(requests).toHaveLength(1));
      const id = requests[0].headers['webhook-id'];
      await failsAs({ id }, 'rejected');
      await becomes(succeeded(await api.post(`/actions/${id}:retry`)), { status: 'done', retry_of: id });
      expect(requests.map(({ raw }) => raw)).toEqual([requests[0].raw, requests[0].raw]);
    } finally {
      receiver.stop();
    }
  });

  test.concurrent.each([
    ['component_deleted', (name) => api.delete(`/components/${name}`)],
    ['component_moved', (name) => api.patch(`/components/${name}`, { node: null })],
    ['node_revoked', (name) => api.post(`/nodes/${name}:revoke`, {})],
  ])('%s fails what has not started, and leaves what has', async (code, change) => {
    const node = await site(code);
    const [running, waiting] = [await send(code), await send(code)];
    await take(node);
    await node.report({ action: running.id, status: 'sent' });
    succeeded(await change(code));
    await failsAs(waiting, code);
    await emptied(node);
    expect((await read(running)).status).toBe('sent');
    expect(refusal(await api.post(`/actions/${waiting.id}:retry`))).toEqual([409, 'conflict']);
  });
});

describe('faults', () => {
  test('a result that waits in a backlog is not taken for an expiry', async () => {
    const node = await site('behind');
    let reported, ignored;
    await withResultsHeld(async () => {
      [reported, ignored] = [await send('behind', { ttl: '1s' }), await send('behind', { ttl: '2s' })];
      await node.report({ action: reported.id, status: 'done' });
      await emptied(node);
      expect((await read(reported)).status).toBe('queued');
    });
    await failsAs(ignored, 'expired');
    expect((await read(reported)).status).toBe('done');
  });

  test('a revocation counts even if the node has enrolled again before it is noticed', async () => {
    await site('again');
    const action = await send('again');
    await whilePaused(system.connection.pids.action, async () => {
      succeeded(await api.post('/nodes/again:revoke', {}));
      succeeded(await api.post('/nodes/again:enroll', {}));
    });
    await failsAs(action, 'node_revoked');
  });

  test('a command fails when its node is deleted', async () => {
    const node = await site('gone');
    const action = await send('gone');
    await whilePaused(system.connection.pids.action, async () => {
      succeeded(await api.patch('/components/gone', { node: null }));
      succeeded(await api.delete('/nodes/gone'));
    });
    await failsAs(action, 'node_deleted');
    await emptied(node);
  });

  test('a crash before or after publishing neither loses, repeats nor strands a command', async () => {
    const node = await site('crash');
    const [published, cancelled] = [await send('crash'), await send('crash')];
    let unpublished;
    await sql.begin(async (held) => {
      // The relay's own lock stops it between the commit and the publication.
      const [{ node_id }] = await held`select node_id from actions where id = ${published.id}`;
      await lockForTransaction(held, `queue of ${node_id}`);
      post('crash').catch(() => {});
      await eventually(async () => {
        [unpublished] = await sql`select id from actions where node_id = ${node_id} and queue_sequence is null`;
        expect(unpublished).toBeDefined();
      });
      signal(system.connection.pids.action, 'SIGKILL');
      // As if the other two had been published, and the crash had come before that was noted.
      await held`update actions set queue_epoch = null, queue_sequence = null where node_id = ${node_id}`;
      await held`update actions set status = 'failed', finished_at = now() where id = ${cancelled.id}`;
    });
    await eventually(
      async () =>
        expect(await sql`select from actions where id = ${unpublished.id} and queue_sequence > 0`).toHaveLength(1),
      30_000,
    );
    expect(await queueLength(node)).toBe(2);
    expect([(await take(node)).action, (await take(node)).action]).toEqual([published.id, unpublished.id]);
  });

  test('two copies keep the order of acceptance, while the component service is down', async () => {
    const node = await site('ordered');
    await system.serve('action');
    await whilePaused(system.connection.pids.component, async () => {
      const senders = [0, 1, 2, 3];
      const steps = [0, 1, 2, 3, 4];
      await Promise.all(
        senders.map(async (sender) => {
          for (const step of steps) await send('ordered', { args: { sender, step } });
        }),
      );
      await eventually(async () => expect(await queueLength(node)).toBe(20));
      const taken = [];
      while (taken.length < 20) taken.push(await take(node));
      const accepted = await sql`select id from actions where component = 'ordered' order by position`;
      expect(taken.map(({ action }) => action)).toEqual(accepted.map(({ id }) => id));
      for (const sender of senders)
        expect(taken.filter(({ args }) => args.sender === sender).map(({ args }) => args.step)).toEqual(steps);
    });
  });
});
