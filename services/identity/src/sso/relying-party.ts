import { ApiError } from '@fleetglass/contracts';
import type { Vault } from '@fleetglass/runtime';
import * as oidc from 'openid-client';
import type { ProviderRow } from '../tables.ts';
import { CLIENT_SECRET_PURPOSE } from './providers.ts';

const TIMEOUT_SECONDS = 4;
const DISCOVERY_TTL_MS = 300_000;

/** What ties the provider's answer to the browser that asked. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

export type Claims = { sub: string } & Record<string, unknown>;

/** The authorization code flow with PKCE, against any tenant's provider. */
export class RelyingParty {
  readonly #vault: Vault;
  readonly #discovered = new Map<string, { version: number; untilMs: number; configuration: oidc.Configuration }>();

  constructor(vault: Vault) {
    this.#vault = vault;
  }

  async begin(provider: ProviderRow): Promise<{ url: string; checks: Checks }> {
    const checks = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
    const url = oidc.buildAuthorizationUrl(await this.#configuration(provider), {
      redirect_uri: provider.redirect_uri,
      scope: [...new Set(['openid', ...provider.scopes])].join(' '),
      state: checks.state,
      nonce: checks.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(checks.verifier),
      code_challenge_method: 'S256',
    });
    return { url: url.href, checks };
  }

  async finish(provider: ProviderRow, callbackUrl: string, { state, nonce, verifier }: Checks): Promise<Claims> {
    const configuration = await this.#configuration(provider);
    // Only the query is the provider's. The rest must be the registered address, whatever proxy the browser saw.
    const url = Object.assign(new URL(provider.redirect_uri), { search: new URL(callbackUrl).search });
    try {
      const tokens = await oidc.authorizationCodeGrant(configuration, url, {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: verifier,
      });
      const claims = tokens.claims();
      if (!claims) throw new Error('no ID token');
      // Many providers give the profile and the groups only here.
      const needsMore = !(provider.groups_claim in claims) && configuration.serverMetadata().userinfo_endpoint;
      return {
        ...(needsMore && (await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub))),
        ...claims,
      };
    } catch (cause) {
      const isRefusal = cause instanceof oidc.AuthorizationResponseError || cause instanceof oidc.ResponseBodyError;
      const reason = isRefusal ? cause.error : cause instanceof Error ? cause.message : 'unknown';
      throw new ApiError('unauthenticated', `Signing in with "${provider.name}" failed: ${reason.slice(0, 200)}.`);
    }
  }

  async #configuration(provider: ProviderRow): Promise<oidc.Configuration> {
    const known = this.#discovered.get(provider.id);
    if (known?.version === provider.version && known.untilMs > Date.now()) return known.configuration;
    const secret = this.#vault.open(CLIENT_SECRET_PURPOSE, provider.sealed_secret);
    // Basic is the default of the specification, for a provider that lists no methods.
    const authenticate: oidc.ClientAuth = (server, ...rest) =>
      (server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') === false
        ? oidc.ClientSecretPost
        : oidc.ClientSecretBasic)(secret)(server, ...rest);
    const issuer = new URL(provider.issuer);
    const execute = [
      oidc.enableNonRepudiationChecks,
      ...(issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : []),
    ];
    const configuration = await oidc
      .discovery(issuer, provider.client_id, undefined, authenticate, { execute, timeout: TIMEOUT_SECONDS })
      .catch((cause: unknown) => {
        throw new ApiError(
          'unavailable',
          `The provider "${provider.name}" did not give its OpenID configuration. Check its issuer.`,
          { retry_after_seconds: 5 },
          { cause },
        );
      });
    this.#discovered.set(provider.id, {
      version: provider.version,
      untilMs: Date.now() + DISCOVERY_TTL_MS,
      configuration,
    });
    return configuration;
  }
}
