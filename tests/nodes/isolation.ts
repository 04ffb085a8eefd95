import { headers } from 'nats';
import { eventually } from '../support/eventually.ts';

/** Each test sends with one node's own credential, and then looks at what arrived in the services' account. */
export function isolation(fleet) {
  let victim, mesh, manager, action, ackSubject, targets;
  let arrived = [];
  const pull = ({ token }) => `fg.v1.js.CONSUMER.MSG.NEXT.FG_COMMANDS.${token}`;
  const info = ({ token }) => `fg.v1.js.CONSUMER.INFO.FG_COMMANDS.${token}`;

  /** The node's own heartbeat comes last, which also shows that its messages would have been seen. */
  async function expectUntouched(node) {
    await node.heartbeat();
    await mesh.flush();
    expect(arrived).toContain(node.enrolment.subjects.heartbeat);
    expect(arrived.filter((subject) => targets.includes(subject))).toEqual([]);
    expect(await manager.consumers.info('FG_COMMANDS', victim.token)).toMatchObject({
      num_ack_pending: 1,
      num_pending: 1,
    });
  }

  beforeAll(async () => {
    [victim, mesh, manager] = await Promise.all([fleet.node('victim'), fleet.system.mesh(), fleet.manager]);
    action = await fleet.post('/components/victim-amp:command', { command: 'reboot' });
    await fleet.post('/components/victim-amp:command', { command: 'mute' });
    ackSubject = (await victim.nextCommand()).reply;
    await eventually(async () =>
      expect((await manager.consumers.info('FG_COMMANDS', victim.token)).num_pending).toBe(1),
    );
    targets = [
      ...Object.values(victim.enrolment.subjects),
      `fg.v1.command.${victim.token}`,
      pull(victim),
      info(victim),
      `$JS.API.CONSUMER.MSG.NEXT.FG_COMMANDS.${victim.token}`,
      `$JS.API.CONSUMER.DELETE.FG_COMMANDS.${victim.token}`,
      '$JS.API.STREAM.PURGE.FG_COMMANDS',
      'fg.v1.js.STREAM.PURGE.FG_COMMANDS',
      ackSubject,
      'fg.v1.rpc.tenant.list',
      'fg.v1.internal.latest_value.snapshot',
      'fg.v1.samples.9',
      'fg.v1.model.grant.forged',
      'fg.v1.record.forged',
      '_FG_INBOX.forged',
      '$SRV.STATS',
      '$SYS.REQ.CLAIMS.LIST',
    ];
    for (const subject of [...targets, 'fg.v1.node.heartbeat.*'])
      mesh.subscribe(subject, { callback: (_, message) => void arrived.push(message.subject) });
    await mesh.flush();
  });
  beforeEach(() => {
    arrived = [];
  });

  test("by subject, a node reaches no other's subjects, queue or acks, and no service", async () => {
    const node = await fleet.node('by-subject');
    const outcomes = [];
    for (const subject of targets) {
      node.nats.publish(subject, '+ACK');
      const outcome = await node.nats.request(subject, '', { timeout: 5000 }).catch(({ code }) => code);
      // The server itself tells an account that it has no JetStream.
      const isNothing = outcome === '503' || outcome.json?.().error?.err_code === 10039;
      if (!isNothing) outcomes.push([subject, outcome.string?.() ?? outcome]);
    }
    expect(outcomes).toEqual([]);
    await expectUntouched(node);
  });

  test('by reply subject, it reaches none of them either', async () => {
    const node = await fleet.node('by-reply');
    const { telemetry, result, worklist } = node.enrolment.subjects;
    const heard = [];
    node.nats.subscribe('>', { callback: (error, message) => void (error || heard.push(message)) });
    const replies = targets.filter((subject) => subject !== ackSubject);
    for (const reply of replies) await manager.jetstream().publish(`fg.v1.command.${node.token}`, reply);
    const routes = [telemetry, result, worklist, info(node), pull(node)];
    for (const route of routes) for (const reply of replies) node.nats.publish(route, '', { reply });
    // Every answer lands in the node's own account.
    await eventually(() =>
      expect(heard.filter(({ subject }) => !routes.includes(subject))).toHaveLength(routes.length * replies.length),
    );
    await expectUntouched(node);

    // A reply to an ack subject would cross unchanged, so the server must refuse to take one.
    const other = await fleet.connect(node.enrolment);
    const trouble = [];
    void (async () => {
      for await (const { data } of other.nats.status()) trouble.push(data);
    })();
    for (const route of routes) other.nats.publish(route, '', { reply: ackSubject });
    await eventually(() => expect(trouble).toContain('PERMISSIONS_VIOLATION'));
    await expectUntouched(other);
  });

  test('by payload or header, it speaks for nobody else', async () => {
    const node = await fleet.node('by-payload');
    const { id } = await fleet.get('/components/victim-amp');
    await node.publish(['victim-amp', 'VICTIM-AMP', id].map((component) => ({ component, key: 'level', value: 1 })));
    await node.report({ action: action.id, status: 'done', node: victim.token });
    expect((await node.request('claim', { action: action.id })).proceed).not.toBe(true);
    const { components } = await node.worklist({ node: 'victim', token: victim.token });
    expect(components.map(({ name }) => name)).toEqual(['by-payload-amp']);
    const forged = headers();
    forged.set('Nats-Subject', victim.enrolment.subjects.telemetry);
    forged.set('Authorization', `Bearer ${fleet.system.token}`);
    const body = JSON.stringify({ node: 'victim', samples: [victim.sample(2)] });
    await node.nats.jetstream().publish(node.enrolment.subjects.telemetry, body, { headers: forged });

    // Results are read in order, so once its own has counted, the forged one has been read.
    const own = await fleet.post('/components/by-payload-amp:command', { command: 'reboot' });
    await node.nextCommand();
    await node.report({ action: own.id, status: 'done' });
    await eventually(async () => expect((await fleet.get(`/actions/${own.id}`)).status).toBe('done'));
    await node.settled();
    expect((await fleet.get(`/actions/${action.id}`)).status).toBe('queued');
    expect(await fleet.history('victim-amp')).toEqual([]);
    await expectUntouched(node);
  });

  test("it hears nothing of another's work, and repeating another's message id drops only its own", async () => {
    const [node, other] = await Promise.all([fleet.node('listener'), fleet.node('overheard')]);
    const heard = [];
    node.nats.subscribe('>', { callback: (_, { subject }) => void heard.push(subject) });
    await node.nats.flush();
    const messageId = crypto.randomUUID();
    await Promise.all([other.worklist(), other.publish([other.sample(1)], messageId)]);
    await fleet.post('/components/overheard-amp:command', { command: 'reboot' });
    await (await other.nextCommand()).ackAck();
    node.nats.publish('own');
    await node.nats.flush();
    expect(heard).toEqual(['own']);

    expect(await node.publish([node.sample(2)], messageId)).toMatchObject({ duplicate: true });
    await other.settled();
    expect(await fleet.history('overheard-amp')).toMatchObject([{ value: 1 }]);
  });

  test('its messages and its subscriptions are bounded', async () => {
    const node = await fleet.node('greedy');
    expect(() => node.nats.publish('own', new Uint8Array(4 * 1024 ** 2 + 1))).toThrow('MAX_PAYLOAD_EXCEEDED');
    const subscriptions = Array.from({ length: 300 }, () => node.nats.subscribe('own'));
    node.nats.publish('own');
    await node.nats.flush();
    expect(subscriptions.filter((subscription) => subscription.getReceived() > 0)).toHaveLength(256);
  });
}
