import { mkdirSync, renameSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { jwtAuthenticator, nkeys } from 'nats';
import { eventually } from '../support/eventually.ts';
import { REFUSED } from './fleet.ts';

export function credentials(fleet) {
  const queue = ({ token }, text) => fleet.manager.jetstream().publish(`fg.v1.command.${token}`, text);

  test('a node works from its enrolment reply alone', async () => {
    const node = await fleet.node('plain');
    await node.publish([node.sample(41.5, { ts: '2026-01-05T10:00:00Z' })]);
    await eventually(async () =>
      expect(await fleet.history('plain-amp')).toEqual([{ ts: '2026-01-05T10:00:00.000Z', value: 41.5 }]),
    );

    const action = await fleet.post('/components/plain-amp:command', { command: 'reboot' });
    const message = await node.nextCommand();
    expect(message.json()).toMatchObject({ action: action.id, component: 'plain-amp', command: 'reboot' });
    await node.report({ action: action.id, status: 'done', result: { uptime: 0 } });
    expect(await message.ackAck()).toBe(true);
    await eventually(async () =>
      expect(await fleet.get(`/actions/${action.id}`)).toMatchObject({ status: 'done', result: { uptime: 0 } }),
    );
  });

  test('enrolling again, even within a second, ends the earlier credential and keeps the queue', async () => {
    const first = await fleet.node('rotated');
    await queue(first, 'waiting');
    const second = await fleet.post('/nodes/rotated:enroll');
    const third = await fleet.post('/nodes/rotated:enroll');
    await first.nats.closed();
    for (const ended of [first.enrolment, second]) await expect(fleet.connect(ended)).rejects.toMatchObject(REFUSED);
    expect((await (await fleet.connect(third)).nextCommand()).string()).toBe('waiting');
  });

  test('with a grace, the earlier credential works until that is over', async () => {
    const first = await fleet.node('graced');
    const second = await fleet.connect(await fleet.post('/nodes/graced:enroll', { grace: '1h' }));
    for (const node of [first, second]) expect(await node.heartbeat()).toEqual({ every_ms: 10_000 });
    const third = await fleet.connect(await fleet.post('/nodes/graced:enroll', { grace: '300ms' }));
    await Promise.all([first.nats.closed(), second.nats.closed()]);
    expect(await third.heartbeat()).toEqual({ every_ms: 10_000 });
  });

  test('with a public key, the reply has a JWT that only the private key can use', async () => {
    await fleet.post('/nodes', { name: 'keyed' });
    const pair = nkeys.createUser();
    const public_key = pair.getPublicKey();
    const enrolment = await fleet.post('/nodes/keyed:enroll', { public_key });
    expect(enrolment).not.toHaveProperty('creds');
    const using = (key) => fleet.connect(enrolment, { authenticator: jwtAuthenticator(enrolment.jwt, key.getSeed()) });
    expect((await (await using(pair)).worklist()).components).toEqual([]);
    await expect(using(nkeys.createUser())).rejects.toMatchObject(REFUSED);

    const mistyped = `${public_key.slice(0, 9)}${public_key[9] === 'A' ? 'B' : 'A'}${public_key.slice(10)}`;
    for (const wrong of [mistyped, Buffer.from(pair.getSeed()).toString()]) {
      const { status, body } = await fleet.system.api.post('/nodes/keyed:enroll', { public_key: wrong });
      expect([status, body.violations[0].field]).toEqual([400, 'public_key']);
    }
  });

  test('revoking disconnects, and enrolling brings the node back without its old credential', async () => {
    const node = await fleet.node('revoked');
    expect(await fleet.post('/nodes/revoked:revoke')).toMatchObject({ status: 'revoked' });
    await expect(node.publish([node.sample(1)])).rejects.toThrow();
    await node.nats.closed();
    const back = await fleet.connect(await fleet.post('/nodes/revoked:enroll', { grace: '1h' }));
    await expect(fleet.connect(node.enrolment)).rejects.toMatchObject(REFUSED);
    await back.heartbeat();
    expect(await fleet.get('/nodes/revoked')).toMatchObject({ status: 'online' });
  });

  test('a revocation that the server cannot store says so, and takes effect once it can', async () => {
    const node = await fleet.node('stubborn');
    const file = join(fleet.system.dataDir, 'nats/accounts', `${node.token}.jwt`);
    renameSync(file, `${file}.aside`);
    mkdirSync(file);
    const { status, body } = await fleet.system.api.post('/nodes/stubborn:revoke', {});
    expect([status, body.detail]).toEqual([503, expect.stringContaining('is saved')]);
    expect(await node.worklist()).toMatchObject({ code: 'unauthenticated' });
    await eventually(async () => {
      await node.publish([node.sample(1)]);
      expect(await fleet.where('/refusals', "node == 'stubborn'")).toMatchObject([{ reason: 'revoked' }]);
    });
    rmdirSync(file);
    await node.nats.closed();
  });

  test('a queue that is deleted comes back, and goes with its node', async () => {
    const { consumers, streams } = fleet.manager;
    const node = await fleet.node('deleted');
    await queue(node, 'kept');
    await consumers.delete('FG_COMMANDS', node.token);
    expect((await eventually(() => node.nextCommand())).string()).toBe('kept');

    await fleet.system.api.delete('/components/deleted-amp');
    expect((await fleet.system.api.delete('/nodes/deleted')).status).toBe(204);
    await node.nats.closed();
    await expect(fleet.connect(node.enrolment)).rejects.toMatchObject(REFUSED);
    await expect(consumers.info('FG_COMMANDS', node.token)).rejects.toThrow('not found');
    const { state } = await streams.info('FG_COMMANDS', { subjects_filter: `fg.v1.command.${node.token}` });
    expect(state.subjects).toBeUndefined();
  });

  test('enrolling needs the right to all that the credential would give', async () => {
    const { api } = await fleet.system.principalWith('admin', 'floor-3');
    const enrol = async () => (await api.post('/nodes/shared:enroll', {})).body.detail ?? 'enrolled';
    await fleet.node('shared', { location: 'floor-3' });
    expect(await enrol()).toBe('enrolled');
    await fleet.post('/components', { name: 'upstairs', node: 'shared', location: 'floor-4' });
    expect(await enrol()).toContain('telemetry:push');
    await fleet.system.api.patch('/components/upstairs', { location: 'floor-3' });
    await fleet.post('/secrets', { name: 'master-key', value: 'x', location: 'floor-4' });
    await fleet.post('/components/upstairs:apply', { type: 'beamer', inputs: { host: 'h', password: 'master-key' } });
    expect(await enrol()).toContain('secret:read');
  });
}
