export function worklists(fleet) {
  const apply = (component, inputs, api = fleet.system.api) =>
    api.post(`/components/${component}:apply`, { type: 'beamer', inputs });

  test(':apply names each missing input, and each change ends the long poll', async () => {
    const node = await fleet.node('poller');
    const { status, body } = await apply('poller-amp', {});
    expect([status, body.violations.map(({ field }) => field)]).toEqual([422, ['inputs.host', 'inputs.password']]);

    await fleet.post('/secrets', { name: 'lid', value: 'first' });
    let { revision } = await node.worklist();
    async function after(change) {
      const waiting = node.worklist({ revision });
      await node.heartbeat();
      await change();
      const worklist = await waiting;
      expect(worklist.unchanged).toBe(false);
      revision = worklist.revision;
      return worklist;
    }
    const { patch } = fleet.system.api;
    expect(await after(() => apply('poller-amp', { host: 'h', password: 'lid' }))).toMatchObject({
      components: [{ type: 'beamer', inputs: { host: 'h', port: 4352 }, secrets: { password: 'first' } }],
    });
    expect(await after(() => patch('/secrets/lid', { value: 'second' }))).toMatchObject({
      components: [{ secrets: { password: 'second' } }],
    });
    const datapoints = { lamp: { kind: 'metric', unit: 'h' } };
    expect((await after(() => patch('/types/component/beamer', { datapoints }))).types.beamer).toMatchObject({
      datapoints,
    });
    expect((await after(() => patch('/components/poller-amp', { node: null }))).components).toEqual([]);
  });

  test('a long worklist comes in pages, each with its types, whose tokens serve no other node', async () => {
    const [node, other] = await Promise.all([fleet.node('pager'), fleet.node('page-thief')]);
    const names = Array.from({ length: 25 }, (_, index) => `input_${index}`);
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    await fleet.post('/types/component', {
      name: 'wordy',
      inputs: each({ type: 'string', default: 'x'.repeat(4000) }),
    });
    const wordy = [1, 2, 3, 4, 5].map((number) => `wordy-${number}`);
    for (const name of wordy) await fleet.post('/components', { name, node: 'pager', type: 'wordy' });

    const first = await node.worklist();
    const second = await node.worklist({ page_token: first.next_page_token });
    expect([...first.components, ...second.components].map(({ name }) => name)).toEqual(['pager-amp', ...wordy]);
    expect(second).toMatchObject({ revision: first.revision, next_page_token: '', types: { wordy: {} } });
    expect((await other.worklist({ page_token: first.next_page_token })).code).toBe('invalid_page_token');
    expect((await fleet.system.api.post('/types/component', { name: '__proto__' })).status).toBe(422);
  });

  test('a secret reaches the node that needs it, and is nowhere else in plain text', async () => {
    const [node, other] = await Promise.all([fleet.node('trusted'), fleet.node('bystander')]);
    const value = `password-${crypto.randomUUID()}`;
    const headers = { 'Idempotency-Key': 'once' };
    const replies = [
      await fleet.system.api.post('/secrets', { name: 'guarded', value }, { headers }),
      await apply('trusted-amp', { host: 'h', password: 'guarded' }),
      // The value, given by mistake in place of the secret's name.
      await apply('bystander-amp', { host: 'h', password: value }),
      await fleet.system.api.get('/secrets'),
    ];
    expect(replies.map(({ status }) => status)).toEqual([201, 200, 422, 200]);
    expect((await node.worklist()).components[0].secrets).toEqual({ password: value });

    const sql = fleet.system.sql('component');
    const dump = async (table) => JSON.stringify(await sql`select t::text from ${sql(table)} t`);
    const places = {
      replies: JSON.stringify(replies),
      worklist: JSON.stringify(await other.worklist()),
      log: fleet.system.output(),
      tables: (await Promise.all(['secrets', 'nodes', 'components', 'changes', 'idempotency'].map(dump))).join(),
    };
    const [jwt, seed] = node.enrolment.creds.match(/^(eyJ|SU)\S+/gm);
    for (const [place, text] of Object.entries(places))
      expect([place, [value, jwt, seed].filter((secret) => text.includes(secret))]).toEqual([place, []]);
  });

  test('whoever cannot read a secret cannot send it to another node or host', async () => {
    await Promise.all(['home', 'away'].map((name) => fleet.node(name, { location: 'floor-3' })));
    await fleet.post('/secrets', { name: 'far', value: 'x', location: 'floor-4' });
    await apply('home-amp', { host: 'h', password: 'far' });
    const { api } = await fleet.system.principalWith('operator', 'floor-3');
    await fleet.post('/roles', { name: 'type-author', permissions: ['component_type:*'] });
    const author = await fleet.system.principalWith('type-author');
    const inputs = { host: 'other', password: 'far' };
    const tries = [
      await api.patch('/components/home-amp', { label: 'Allowed', node: 'home' }),
      await api.patch('/components/home-amp', { node: 'away' }),
      await apply('home-amp', inputs, api),
      await api.post('/components', { name: 'copy', location: 'floor-3', node: 'away', type: 'beamer', inputs }),
      await author.api.patch('/types/component/beamer', { label: 'Allowed' }),
      await author.api.patch('/types/component/beamer', { tasks: [] }),
    ];
    expect(tries.map(({ status }) => status)).toEqual([200, 403, 422, 422, 200, 403]);
  });
}
