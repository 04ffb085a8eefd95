import { eventually } from '../support/eventually.ts';

export function provisioning(fleet) {
  let node, other;
  const tokenFor = (fields) => fleet.post('/provisioning-tokens', { location: 'floor-3', ...fields });
  const register = ({ token }, name, more, by = node) => by.request('register', { token, name, ...more });

  beforeAll(async () => {
    [node, other] = await Promise.all([fleet.node('installer'), fleet.node('neighbour')]);
  });

  test('a node registers a device once, as the actor, and speaks for it at once', async () => {
    const token = await tokenFor({ max_uses: 1 });
    const first = await register(token, 'sensor-1', { labels: { rack: 'b' } });
    expect(first).toMatchObject({ name: 'sensor-1', created: true });
    await node.publish([node.sample(1, { component: 'sensor-1' })]);
    expect(await register(token, 'SENSOR-1', { labels: { rack: 'c' } })).toEqual({ ...first, created: false });
    expect(await fleet.get('/components/sensor-1')).toMatchObject({
      location: 'floor-3',
      node: 'installer',
      labels: { rack: 'b' },
    });
    await eventually(async () => {
      expect(await fleet.history('sensor-1')).toHaveLength(1);
      expect(await fleet.where('/audit', `resource_id == '${first.id}'`)).toMatchObject([
        { actor: 'node:installer', operation: 'node.register' },
      ]);
    });
  });

  test('concurrent registrations keep to the limit', async () => {
    const token = await tokenFor({ max_uses: 2 });
    const replies = await Promise.all([1, 2, 3, 4, 5].map((number) => register(token, `racer-${number}`)));
    expect(replies.map(({ code }) => code ?? 'made').sort()).toEqual([...Array(3).fill('forbidden'), 'made', 'made']);
    expect(await fleet.get(`/provisioning-tokens/${token.id}`)).toMatchObject({ uses: 2 });
  });

  test("a token is no good when it is made up, another node's or tenant's, expired or deleted", async () => {
    const [bound, expired, deleted] = await Promise.all([tokenFor({ node: 'neighbour' }), tokenFor(), tokenFor()]);
    await fleet.system.sql('component')`update provisioning_tokens set expires_at = now() where id = ${expired.id}`;
    await fleet.system.api.delete(`/provisioning-tokens/${deleted.id}`);
    const stranger = fleet.system.as((await fleet.post('/tenants', { name: 'campus' })).admin_key);
    await stranger.post('/locations', { name: 'floor-3' });
    const foreign = (await stranger.post('/provisioning-tokens', { location: 'floor-3' })).body;
    for (const token of [{ token: 'prov_0' }, bound, foreign, expired, deleted])
      expect(await register(token, 'uninvited')).toMatchObject({ code: 'forbidden' });
    expect(await register(bound, 'invited', {}, other)).toMatchObject({ created: true });
  });

  test("it takes over nobody's device, and gets no secret", async () => {
    const token = await tokenFor();
    await fleet.post('/components', { name: 'unplaced', location: 'floor-3' });
    for (const name of ['neighbour-amp', 'unplaced']) expect((await register(token, name)).code).toBe('name_taken');

    await fleet.post('/secrets', { name: 'near', value: 'x', location: 'floor-3' });
    const naming = (password) => register(token, 'grabber', { type: 'beamer', inputs: { host: 'h', password } });
    const [real, madeUp] = [await naming('near'), await naming('no-such')];
    expect(real).toMatchObject({ status: 422, violations: [{ field: 'inputs.password' }] });
    expect(madeUp.detail).toBe(real.detail);
    expect(await fleet.get(`/provisioning-tokens/${token.id}`)).toMatchObject({ uses: 0 });
  });

  test('its maker must be able to create components there, and it goes with its location', async () => {
    await fleet.post('/roles', { name: 'token-maker', permissions: ['provisioning_token:*', 'location:read'] });
    const { api } = await fleet.system.principalWith('token-maker');
    expect((await api.post('/provisioning-tokens', { location: 'floor-3' })).body.detail).toContain('component:create');

    await fleet.post('/locations', { name: 'tent' });
    const { id } = await tokenFor({ location: 'tent' });
    expect((await fleet.system.api.delete('/locations/tent')).status).toBe(204);
    expect((await fleet.system.api.get(`/provisioning-tokens/${id}`)).status).toBe(404);
  });
}
