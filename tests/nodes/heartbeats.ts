import { eventually } from '../support/eventually.ts';

export function heartbeats(fleet) {
  test('with two copies, they show on the node without a change each, and their absence is one', async () => {
    await fleet.system.serve('component');
    const node = await fleet.node('beating');
    expect(await fleet.get('/nodes/beating')).toMatchObject({ status: 'new', last_seen_at: null });
    await Promise.all([node.heartbeat(), node.heartbeat(), node.heartbeat()]);
    const { id, version, status } = await fleet.get('/nodes/beating');
    expect(status).toBe('online');
    const report = { agent: 'plain 1.0', spooled_samples: 12, dropped_samples: 2 ** 40 };
    node.nats.publish(node.enrolment.subjects.heartbeat, JSON.stringify(report));
    await eventually(async () => expect(await fleet.get('/nodes/beating')).toMatchObject({ version, ...report }));

    expect((await fleet.system.api.patch('/nodes/beating', { silent_after: '999ms' })).status).toBe(400);
    await fleet.system.api.patch('/nodes/beating', { silent_after: '1s' });
    expect(await node.heartbeat()).toEqual({ every_ms: 333 });
    await eventually(async () => expect((await fleet.get('/nodes/beating')).status).toBe('silent'));
    await fleet.system.api.patch('/nodes/beating', { silent_after: '1h' });
    await node.heartbeat();
    await eventually(async () => {
      const changes = await fleet.where('/audit', `resource_id == '${id}' && actor != 'admin'`);
      expect(changes.map(({ after }) => after.status)).toEqual(['online', 'silent', 'online']);
    });
  });
}
