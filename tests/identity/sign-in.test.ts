import { createLocalJWKSet, decodeJwt, generateKeyPair, jwtVerify, SignJWT } from 'jose';
import { URI } from 'otpauth';
import { eventually } from '../support/eventually.ts';
import { startOpenIdProvider } from '../support/openid-provider.ts';
import { startSystem } from '../support/system.ts';

const password = 'correct horse battery';
let system, api, anyone;

beforeAll(async () => {
  system = await startSystem();
  ({ api } = system);
  anyone = system.as(undefined);
});
afterAll(() => system?.stop());

const login = (principal, more) => anyone.post('/auth/login', { principal, password, ...more });
const statusWith = async (token) => (await system.as(token).get('/auth/validate')).status;

async function person(name) {
  await api.post('/principals', { name, kind: 'human' });
  const { token } = (await api.post(`/principals/${name}:reset_password`, {})).body;
  await anyone.post('/auth/set-password', { token, password });
  return (await login(name)).body;
}

describe('the first admin', () => {
  test('has no password until the printed link is used, and the link works once', async () => {
    expect((await login('admin', { password: '' })).status).toBe(401);
    const [link, token] = /http\S+\/set-password#(\S+)/.exec(system.output());
    expect(await (await fetch(link)).text()).toContain('Set your password');

    expect((await anyone.post('/auth/set-password', { token, password: 'short' })).body.detail).toMatch(/at least 12/);
    expect((await anyone.post('/auth/set-password', { token, password })).body).toEqual({
      tenant: 'default',
      principal: 'admin',
    });
    expect((await anyone.post('/auth/set-password', { token, password })).status).toBe(401);
    expect((await system.as((await login('ADMIN')).body.access_token).get('/grants')).status).toBe(200);
  });

  test('a local command recovers an admin who is disabled and has lost their grant', async () => {
    await person('locked');
    await api.patch('/principals/locked', { disabled: true });
    const { stdout } = await system.cli(['admin', 'recover', '--principal', 'locked']);
    await anyone.post('/auth/set-password', { token: /#(\S+)/.exec(stdout)[1], password: `${password}!` });
    const { access_token } = (await login('locked', { password: `${password}!` })).body;
    expect((await system.as(access_token).get('/grants')).status).toBe(200);
  });
});

describe('a session', () => {
  test('has an Ed25519 JWT that the JWKS verifies, and a token signed by another key is refused', async () => {
    const { access_token, expires_in } = await person('ada');
    const { payload, protectedHeader } = await jwtVerify(
      access_token,
      createLocalJWKSet((await anyone.get('/auth/jwks')).body),
    );
    expect([protectedHeader.alg, payload.exp - payload.iat, expires_in]).toEqual(['EdDSA', 900, 900]);

    const other = await new SignJWT(payload)
      .setProtectedHeader(protectedHeader)
      .sign((await generateKeyPair('EdDSA')).privateKey);
    const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${access_token.split('.')[1]}.`;
    expect(await Promise.all([access_token, other, unsigned].map(statusWith))).toEqual([200, 401, 401]);
  });

  test('rotates its refresh token, and ends when an old one comes back', async () => {
    const first = await person('bea');
    const refresh = (refresh_token) => anyone.post('/auth/refresh', { refresh_token });
    const second = (await refresh(first.refresh_token)).body;
    expect(second.refresh_token).not.toBe(first.refresh_token);

    // Knowing a session's id must not be enough to end it.
    expect((await refresh(`rt_${first.session}_0_${'0'.repeat(64)}`)).status).toBe(401);
    expect(await statusWith(second.access_token)).toBe(200);

    expect((await refresh(first.refresh_token)).body.detail).toMatch(/used before/);
    expect([await statusWith(second.access_token), (await refresh(second.refresh_token)).status]).toEqual([401, 401]);
  });

  test('can be listed and revoked, by its holder or an admin', async () => {
    const [one, stranger] = [await person('cyd'), await person('dee')];
    const [two, three] = [(await login('cyd')).body, (await login('cyd')).body];
    const cyd = system.as(one.access_token);
    expect((await cyd.get('/auth/me')).body.sessions.map(({ id }) => id)).toEqual([
      one.session,
      two.session,
      three.session,
    ]);
    expect(
      (await api.get(`/auth/sessions?filter=${encodeURIComponent("principal == 'cyd'")}`)).body.items,
    ).toHaveLength(3);

    expect((await cyd.post('/auth/logout', { session: stranger.session })).status).toBe(404);
    await cyd.post('/auth/logout', { session: two.session });
    await api.delete(`/auth/sessions/${three.session}`);
    expect(await Promise.all([one, two, three].map(({ access_token }) => statusWith(access_token)))).toEqual([
      200, 401, 401,
    ]);
    expect((await cyd.post('/auth/logout')).status).toBe(204);
    expect(await statusWith(one.access_token)).toBe(401);
  });

  test('a change of password ends the other sessions, and disabling ends all', async () => {
    const [kept, other] = [await person('eli'), (await login('eli')).body];
    const change = (current_password) =>
      system
        .as(kept.access_token)
        .post('/auth/change-password', { current_password, password: 'pâté of another kind' });
    expect((await change('not it')).status).toBe(422);
    expect((await change(password)).status).toBe(204);
    expect([await statusWith(kept.access_token), await statusWith(other.access_token)]).toEqual([200, 401]);
    expect((await login('eli', { password: 'pâté of another kind'.normalize('NFD') })).status).toBe(200);

    await api.patch('/principals/eli', { disabled: true });
    expect(await statusWith(kept.access_token)).toBe(401);
    expect((await anyone.post('/auth/refresh', { refresh_token: kept.refresh_token })).status).toBe(401);
  });
});

test('guessing is throttled, also in parallel, and alike for a name that does not exist', async () => {
  await person('fay');
  for (const name of ['fay', 'no-such-person']) {
    const guesses = Array.from({ length: 12 }, () => login(name, { password: 'a wrong guess' }));
    await Promise.race(guesses);
    const right = await login(name.toUpperCase());
    expect([right.status, Number(right.headers.get('retry-after')) > 0]).toEqual([429, true]);
    const statuses = (await Promise.all(guesses)).map(({ status }) => status);
    expect(statuses.sort()).toEqual([...Array(5).fill(401), ...Array(7).fill(429)]);
  }
  expect((await login('ada')).status).toBe(200);
});

test('with a second factor, the password is not enough and a code works once', async () => {
  const gus = system.as((await person('gus')).access_token);
  const app = URI.parse((await gus.post('/auth/totp:enroll', { password })).body.uri);
  expect((await login('gus')).status).toBe(200);
  expect((await gus.post('/auth/totp:confirm', { code: 'abcdef' })).status).toBe(422);
  expect((await gus.post('/auth/totp:confirm', { code: app.generate() })).status).toBe(204);

  expect((await login('gus')).body.code).toBe('second_factor_required');
  expect((await login('gus', { password: 'a wrong guess' })).body.code).toBe('unauthenticated');
  const totp = app.generate({ timestamp: Date.now() + 30_000 });
  expect([(await login('gus', { totp })).status, (await login('gus', { totp })).status]).toEqual([200, 401]);

  await api.post('/principals/gus:reset_password', { remove_totp: true });
  expect((await login('gus')).status).toBe(200);
});

describe('single sign-on', () => {
  const accounts = {
    'u-1': { preferred_username: 'zoë@example.com', name: 'Zoë', groups: ['av-team', 'unmapped'] },
    'u-2': { preferred_username: 'admin', groups: [] },
  };
  let provider;
  beforeAll(async () => {
    provider = await startOpenIdProvider(`${system.url}/sign-in`, accounts);
    await api.post('/principal-groups', { name: 'technicians' });
    await api.post('/grants', { group: 'technicians', role: 'operator' });
    await api.post('/auth/providers', {
      name: 'company',
      ...provider.settings,
      groups: [{ claim: 'av-team', group: 'technicians' }],
    });
  });
  afterAll(() => provider.stop());

  async function begin(account) {
    const { flow, authorization_url } = (await anyone.post('/auth/sso:start', { provider: 'company' })).body;
    return { flow, callback_url: await provider.visit(authorization_url, account) };
  }
  const signIn = async (account) =>
    system.as((await anyone.post('/auth/sso:finish', await begin(account))).body.access_token);

  test("maps the provider's groups to ours, at each sign-in", async () => {
    const zoe = await signIn('u-1');
    expect((await zoe.get('/auth/me')).body.principal.name).toBe('zoe.example.com');
    expect((await zoe.get('/alarms')).status).toBe(200);

    accounts['u-1'].groups = [];
    await signIn('u-1');
    expect((await zoe.get('/alarms')).status).toBe(403);
    expect((await api.post('/principals/zoe.example.com:reset_password', {})).status).toBe(422);
  });

  test('a matching name does not take over an existing principal', async () => {
    const { principal, permissions } = (await (await signIn('u-2')).get('/auth/me')).body;
    expect([principal.name, permissions]).toEqual([expect.stringMatching(/^admin-\w{8}$/), []]);
  });

  test('an answer fits only its own flow, and only once', async () => {
    const [mine, theirs] = [await begin('u-1'), await begin('u-2')];
    const finish = async (input) => (await anyone.post('/auth/sso:finish', input)).status;
    expect(await finish({ ...mine, callback_url: theirs.callback_url })).toBe(401);
    expect([await finish(mine), await finish(mine)]).toEqual([200, 401]);
  });
});

test("an expired token's 401 points to the refresh route, and sessions outlast a restart", async () => {
  const before = await person('hal');
  await system.restart({ flags: ['--access-token-ttl', '1s'] });
  const { access_token } = (await system.as(undefined).post('/auth/refresh', { refresh_token: before.refresh_token }))
    .body;
  expect(decodeJwt(access_token).sid).toBe(before.session);
  await eventually(async () => {
    const { body } = await system.as(access_token).get('/auth/me');
    expect(body).toMatchObject({ status: 401, code: 'token_expired', refresh_url: '/api/v1/auth/refresh' });
  });
  expect(await statusWith(before.access_token)).toBe(200);
  expect(system.output().match(/set-password#/g) ?? []).toHaveLength(1);
});
