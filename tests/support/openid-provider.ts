import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { jest } from '@jest/globals';
import Provider from 'oidc-provider';

/** A real OpenID provider on loopback. `accounts` maps a login to its claims, and can be changed while it runs. */
export async function startOpenIdProvider(redirectUri, accounts) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const client = { client_id: 'fleetglass', client_secret: `client-${crypto.randomUUID()}` };
  // It warns that it keeps its state in memory.
  const quiet = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const provider = new Provider(issuer, {
    clients: [{ ...client, redirect_uris: [redirectUri] }],
    claims: { openid: ['sub'], profile: ['name', 'preferred_username', 'groups'], email: ['email'] },
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
    jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [crypto.randomUUID()] },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
  });
  quiet.mockRestore();
  const callback = provider.callback();
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return callback(request, response);
    const accountId = request.headers['x-login'];
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId, clientId: client.client_id });
    grant.addOIDCScope(params.scope);
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });

  /** Does what a browser would, signing in as `login`, and gives the address that it is sent back to. */
  async function visit(authorizationUrl, login) {
    const cookies = new Map();
    let url = authorizationUrl;
    for (let hops = 0; !url.startsWith(redirectUri); hops++) {
      const response = await fetch(url, {
        redirect: 'manual',
        headers: { 'X-Login': login, Cookie: [...cookies.values()].join('; ') },
      });
      if (hops > 10 || !response.headers.has('location'))
        throw new Error(`The provider answered ${response.status}: ${await response.text()}`);
      for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
      url = new URL(response.headers.get('location'), url).href;
    }
    return url;
  }

  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { settings: { issuer, ...client, redirect_uri: redirectUri }, visit, stop };
}
