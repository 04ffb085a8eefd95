import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import macaroon from 'macaroon';
import { eventually } from '../support/eventually.ts';
import { startSystem } from '../support/system.ts';
import { busTransport } from '../support/transports.ts';

const [adminToken, fileToken] = [`deploy-${crypto.randomUUID()}`, `mounted-${crypto.randomUUID()}`];
let system, api, bus, tokensFile;

beforeAll(async () => {
  tokensFile = join(await mkdtemp(join(tmpdir(), 'fleetglass-')), 'tokens');
  await writeFile(tokensFile, `collector=${fileToken}\n`);
  system = await startSystem({
    flags: ['--processes', '--tokens-file', tokensFile],
    env: { FLEETGLASS_ADMIN_TOKEN: adminToken },
  });
  ({ api } = system);
  bus = await busTransport(system.connection);
  for (const [name, parent] of [['hq'], ['floor-3', 'hq'], ['room-301', 'floor-3'], ['floor-4', 'hq'], ['annex']]) {
    await api.post('/locations', { name, parent });
    await api.post('/components', { name: `in-${name}`, location: name });
  }
});
afterAll(async () => {
  await bus?.close();
  await system?.stop();
});

const visibleTo = async (client) =>
  (await client.all('/components')).map(({ name }) => name).filter((name) => name.startsWith('in-'));
const statusOf = async (reply) => (await reply).status;
const keyOf = async (client, input) => (await client.post('/auth/api-keys', input)).body;

describe('scopes', () => {
  test('each permission has its own: 403 where the target is only readable, 404 where it is not', async () => {
    const { name, api: helpdesk } = await system.principalWith('operator', 'floor-3');
    await api.post('/grants', { principal: name, role: 'viewer', scope: { location: 'hq' } });
    const edit = (component) => helpdesk.patch(`/components/${component}`, { label: 'x' });
    expect(
      await Promise.all(['in-room-301', 'in-floor-4', 'in-annex'].map((component) => statusOf(edit(component)))),
    ).toEqual([200, 403, 404]);
    expect(await statusOf(helpdesk.delete('/rules/action/anything'))).toBe(403);

    const [hidden, absent] = [(await edit('in-annex')).body, (await edit('in-nowhere')).body];
    expect(hidden.detail.replace('annex', 'nowhere')).toBe(absent.detail);
  });

  test('a write must land in scope, and a reference to something unreadable is absent', async () => {
    const { name, api: helpdesk } = await system.principalWith('operator', 'floor-3');
    await api.post('/grants', { principal: name, role: 'viewer', scope: { location: 'floor-4' } });
    const create = (location) => statusOf(helpdesk.post('/components', { name: 'new', location }));
    expect([
      await create('annex'),
      await create('nowhere'),
      await create('floor-4'),
      await create(undefined),
      await create('room-301'),
    ]).toEqual([422, 422, 403, 403, 201]);
    expect(await statusOf(helpdesk.patch('/components/new', { location: 'floor-4' }))).toBe(403);

    expect(await statusOf(helpdesk.post('/locations', { name: 'room-302', parent: 'floor-3' }))).toBe(201);
    expect(await statusOf(helpdesk.post('/locations', { name: 'top' }))).toBe(403);
    expect(await statusOf(helpdesk.patch('/locations/room-302', { parent: 'floor-4' }))).toBe(403);
    expect(await statusOf(helpdesk.patch('/locations/floor-3', { parent: null }))).toBe(403);
    expect(await statusOf(helpdesk.patch('/locations/floor-3', { parent: 'hq', label: 'Third' }))).toBe(200);
  });

  test('access is never stale, across processes: keys, grants and moves count at once', async () => {
    const { api: viewer } = await system.principalWith('viewer', 'annex');
    await api.post('/components', { name: 'rover' });
    const history = () => statusOf(viewer.get('/datapoints/metric?component=rover&key=k'));
    for (let round = 0; round < 15; round++) {
      const { id, key } = await keyOf(api, {});
      expect(await statusOf(system.as(key).get('/alarms'))).toBe(200);
      await api.delete(`/auth/api-keys/${id}`);
      expect(await statusOf(system.as(key).get('/alarms'))).toBe(401);

      await api.patch('/components/rover', { location: 'annex' });
      expect(await history()).toBe(200);
      await api.patch('/components/rover', { location: 'hq' });
      expect(await history()).toBe(404);
    }
  });

  test('a replay is authorized afresh, straight after the grant is revoked or the target has moved', async () => {
    const { name, api: helpdesk } = await system.principalWith('operator', 'floor-3');
    await api.post('/components', { name: 'mover', location: 'floor-3' });
    const replay = () =>
      statusOf(helpdesk.patch('/components/mover', { label: 'x' }, { headers: { 'Idempotency-Key': 'once' } }));
    expect([await replay(), await replay()]).toEqual([200, 200]);

    await api.patch('/components/mover', { location: 'annex' });
    expect(await replay()).toBe(404);
    await api.patch('/components/mover', { location: 'floor-3' });
    expect(await replay()).toBe(200);

    const [grant] = await api.all(`/grants?filter=${encodeURIComponent(`principal == '${name}'`)}`);
    await api.delete(`/grants/${grant.id}`);
    expect(await replay()).toBe(403);
  });
});

describe('nobody gives more than they hold', () => {
  test('by a grant', async () => {
    const { name, api: floorAdmin } = await system.principalWith('admin', 'floor-3');
    const grant = (role, location) =>
      statusOf(floorAdmin.post('/grants', { principal: name, role, scope: location && { location } }));
    expect([
      await grant('viewer', 'room-301'),
      await grant('viewer', 'room-301'),
      await grant('viewer'),
      await grant('viewer', 'hq'),
    ]).toEqual([201, 409, 403, 422]);
    expect(await grant('platform-admin', 'floor-3')).toBe(403);
  });

  test('by a role, a group, a key, a link or a provider', async () => {
    await api.post('/roles', {
      name: 'clerk',
      permissions: ['grant:*', 'role:*', 'principal:*', 'principal_group:*', 'api_key:*', 'identity_provider:*'],
    });
    await api.post('/principal-groups', { name: 'admins' });
    await api.post('/grants', { group: 'admins', role: 'admin' });
    const { name, api: clerk } = await system.principalWith('clerk');
    const provider = {
      name: 'p',
      issuer: 'https://login.example.com',
      client_id: 'a',
      client_secret: 'b',
      redirect_uri: system.url,
    };
    const attempts = [
      clerk.post('/grants', { principal: name, role: 'viewer' }),
      clerk.patch('/roles/clerk', { permissions: ['*'] }),
      clerk.patch('/principal-groups/admins', { members: [name] }),
      clerk.post('/auth/api-keys', { principal: 'admin' }),
      clerk.post('/principals/admin:reset_password', {}),
      clerk.patch('/principals/admin', { disabled: true }),
      clerk.post('/auth/providers', { ...provider, groups: [{ claim: 'all', group: 'admins' }] }),
    ];
    expect(await Promise.all(attempts.map(statusOf))).toEqual(attempts.map(() => 403));
    expect(await statusOf(clerk.post('/auth/api-keys', { principal: 'admin', scopes: ['grant:read'] }))).toBe(201);
  });

  test("by outliving a key's limits", async () => {
    const expires_at = new Date(Date.now() + 3_600_000).toISOString();
    const limited = system.as((await keyOf(api, { expires_at, allowed_ips: ['127.0.0.0/8'] })).key);
    expect(await keyOf(limited, {})).toMatchObject({ expires_at, allowed_ips: ['127.0.0.0/8'] });
    expect((await keyOf(limited, { expires_at: '2999-01-01T00:00:00Z' })).status).toBe(403);
    expect((await keyOf(limited, { allowed_ips: ['0.0.0.0/0'] })).status).toBe(403);
    expect(await statusOf(limited.post('/principals/admin:reset_password', {}))).toBe(403);
    expect((await keyOf(system.as((await keyOf(api, { scopes: ['api_key:create'] })).key), {})).status).toBe(403);
  });
});

describe('an API key', () => {
  test('keeps to its scopes, and expires', async () => {
    const { key } = await keyOf(api, { scopes: ['*:read'], expires_at: new Date(Date.now() + 2500).toISOString() });
    expect(key).toMatch(/^sk_live_/);
    expect(await statusOf(system.as(undefined).get('/components', undefined, { headers: { 'X-API-Key': key } }))).toBe(
      200,
    );
    expect(await statusOf(system.as(key).post('/components', { name: 'no' }))).toBe(403);
    await eventually(async () => expect((await system.as(key).get('/components')).body.detail).toMatch(/expired/));
    expect((await keyOf(api, { scopes: ['alarm:fly'] })).detail).toMatch(/"alarm:fly" is not a permission/);
  });

  test('works only from its addresses, which a client cannot claim', async () => {
    const [near, far] = [
      await keyOf(api, { allowed_ips: ['127.0.0.1'] }),
      await keyOf(api, { allowed_ips: ['192.0.2.0/24', '2001:db8::/32'] }),
    ];
    const headers = { 'X-Forwarded-For': '192.0.2.1', 'Fg-Client-Address': '192.0.2.1' };
    expect(await statusOf(system.as(near.key).get('/auth/me'))).toBe(200);
    expect(await statusOf(system.as(far.key).get('/auth/me', undefined, { headers }))).toBe(401);
    expect(await statusOf(bus.call({ subject: 'fg.v1.rpc.auth.me' }, {}, { token: far.key, headers }))).toBe(401);
  });
});

describe('a capability', () => {
  const narrow = (token, ...caveats) => {
    const opened = macaroon.importMacaroon(JSON.parse(Buffer.from(token.slice(4), 'base64url')));
    for (const caveat of caveats) opened.addFirstPartyCaveat(caveat);
    return `cap_${Buffer.from(JSON.stringify(opened.exportJSON())).toString('base64url')}`;
  };

  test('narrows offline by subtree, permission and expiry, and never widens', async () => {
    const { token } = (await api.post('/auth/capabilities', { location: 'floor-3', ttl: '4h' })).body;
    expect(await visibleTo(system.as(token))).toEqual(['in-floor-3', 'in-room-301']);
    const { stdout } = await system.cli([
      'capability',
      'narrow',
      token,
      '--location',
      'room-301',
      '--permissions',
      'component:read',
      '--expires',
      '1h',
    ]);
    const contractor = system.as(stdout.trim());
    expect(await visibleTo(contractor)).toEqual(['in-room-301']);
    expect(await statusOf(contractor.get('/alarms'))).toBe(403);

    expect(await visibleTo(system.as(narrow(stdout.trim(), 'location = hq', 'permissions = *')))).toEqual([
      'in-room-301',
    ]);
    expect(await statusOf(system.as(narrow(token, 'location = annex')).get('/components'))).toBe(403);
    for (const caveat of ['expires = 2020-01-01T00:00:00Z', 'weather = fine']) {
      expect(await statusOf(system.as(narrow(token, caveat)).get('/components'))).toBe(401);
    }
    const json = JSON.parse(Buffer.from(token.slice(4), 'base64url'));
    const stripped = `cap_${Buffer.from(JSON.stringify({ ...json, c: json.c.slice(0, -1) })).toString('base64url')}`;
    expect(await statusOf(system.as(stripped).get('/components'))).toBe(401);
  });

  test('makes no credentials, and ends with itself or its parent', async () => {
    const parent = await keyOf(api, {});
    const mint = async () => (await system.as(parent.key).post('/auth/capabilities', {})).body;
    const [first, second] = [await mint(), await mint()];
    const statusWith = ({ token }) => statusOf(system.as(narrow(token, 'location = hq')).get('/components'));
    expect((await keyOf(system.as(first.token), {})).status).toBe(403);

    await api.delete(`/auth/capabilities/${first.id}`);
    expect([await statusWith(first), await statusWith(second)]).toEqual([401, 200]);
    await api.delete(`/auth/api-keys/${parent.id}`);
    expect(await statusWith(second)).toBe(401);
  });
});

test('groups and custom roles give access, and an admin can ask why', async () => {
  const { name, api: member } = await system.principalWith('viewer', 'annex');
  await api.post('/roles', { name: 'responder', permissions: ['alarm:*'] });
  await api.post('/principal-groups', { name: 'night', members: [name] });
  await api.post('/grants', { group: 'night', role: 'responder', scope: { location: 'floor-3' } });
  expect((await member.get('/auth/me')).body.permissions).toEqual(
    expect.arrayContaining([
      { permission: 'alarm:ack', locations: ['floor-3'] },
      { permission: 'alarm:read', locations: ['annex', 'floor-3'] },
    ]),
  );

  const why = async (input) =>
    (await api.post(`/principals/${name}:explain`, { permission: 'alarm:ack', ...input })).body;
  expect(await why({ component: 'in-room-301' })).toMatchObject({
    allowed: true,
    reason: expect.stringMatching(/responder on floor-3, through the group night/),
  });
  expect(await why({ location: 'annex' })).toMatchObject({
    allowed: false,
    reason: expect.stringMatching(/leaves out annex/),
  });
  expect((await api.delete('/roles/responder')).body).toMatchObject({ code: 'in_use' });
  expect((await api.patch('/roles/viewer', { permissions: ['*'] })).status).toBe(409);

  await api.delete(`/principals/${name}`);
  expect([await statusOf(member.get('/auth/me')), (await api.get('/principal-groups/night')).body.members]).toEqual([
    401,
    [],
  ]);
});

test('a tenant shares nothing, cannot make tenants, and keeps its last admin', async () => {
  const north = system.as((await api.post('/tenants', { name: 'north' })).body.admin_key);
  expect(await north.all('/components')).toEqual([]);
  expect(await statusOf(north.post('/components', { name: 'in-hq' }))).toBe(201);
  expect((await north.all('/roles')).map(({ name }) => name)).toEqual(['admin', 'operator', 'viewer']);
  expect(await statusOf(north.post('/tenants', { name: 'south' }))).toBe(403);
  expect(await statusOf(north.post('/roles', { name: 'landlord', permissions: ['tenant:create'] }))).toBe(403);
  expect(await statusOf((await system.principalWith('admin')).api.get('/tenants'))).toBe(403);

  const [grant] = await north.all('/grants');
  const lockouts = [
    north.delete(`/grants/${grant.id}`),
    north.delete('/principals/admin'),
    north.patch('/principals/admin', { disabled: true }),
  ];
  expect(await Promise.all(lockouts.map(statusOf))).toEqual([409, 409, 409]);
});

test('tokens come from a variable or a file, and end when the file no longer has them', async () => {
  const nameOf = async (token) => (await system.as(token).get('/auth/validate')).body.principal?.name;
  expect([await nameOf(adminToken), await nameOf(fileToken)]).toEqual(['admin', 'collector']);
  await writeFile(tokensFile, `collector=${fileToken}-rotated\n`);
  await system.restart();
  expect([await nameOf(fileToken), await nameOf(`${fileToken}-rotated`)]).toEqual([undefined, 'collector']);
});
