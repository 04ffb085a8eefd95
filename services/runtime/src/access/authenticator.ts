import {
  API_PREFIX,
  ApiError,
  apiKeyReplica,
  CAPABILITY_PREFIX,
  capabilityReplica,
  type EntryOf,
  locationReplica,
  nodeReplica,
  nodeTokenOf,
  principalReplica,
  sessionReplica,
} from '@fleetglass/contracts';
import { type HeaderMap, header } from '@fleetglass/contracts/bus';
import { type Caveat, openCapability } from '@fleetglass/contracts/capabilities';
import { LRUCache } from 'lru-cache';
import { Fleet } from '../fleet/fleet.ts';
import type { Model } from '../replicas/model.ts';
import type { Vault } from '../vault.ts';
import { type AccessClaims, openAccessToken } from './access-tokens.ts';
import { apiKeyFinder, isAllowedAddress } from './api-keys.ts';
import { Caller, type Credential } from './caller.ts';
import { Coverage } from './coverage.ts';
import { Grants } from './holdings.ts';

type Node = EntryOf<typeof nodeReplica>;

const MAX_TOKEN_LENGTH = 8192;

const refuse = (detail: string): ApiError => new ApiError('unauthenticated', detail);
const invalid = (): ApiError => refuse('The credential is not valid. It may have been revoked.');

export function capabilityRootKey(vault: Vault, id: string): Uint8Array {
  return new Uint8Array(vault.derive(`capability ${id}`));
}

function tokenOf(headers: HeaderMap): string {
  const authorization = header(headers, 'authorization');
  const token = authorization === undefined ? header(headers, 'apiKey') : /^Bearer +(\S+)$/i.exec(authorization)?.[1];
  if (!token) throw refuse('Send a credential, as "Authorization: Bearer <token>" or in X-API-Key.');
  if (token.length > MAX_TOKEN_LENGTH) throw invalid();
  return token;
}

function earliest(times: readonly (string | null)[]): string | null {
  const known = times.flatMap((time) => (time === null ? [] : Date.parse(time)));
  return known.length > 0 ? new Date(Math.min(...known)).toISOString() : null;
}

/** Turns a request's credential into a caller, from the replicas alone, so it works while identity is down. */
export class Authenticator {
  readonly fleet: Fleet;
  readonly coverage: Coverage;
  readonly grants: Grants;
  readonly #model: Model;
  readonly #vault: Vault;
  readonly #findApiKey: ReturnType<typeof apiKeyFinder>;
  readonly #nodesWith: (token: string) => ReadonlySet<Node>;
  /** Only signatures are cached. Whether a credential still stands is checked on every request. */
  readonly #accessTokens = new LRUCache<string, AccessClaims>({ max: 10_000 });
  readonly #capabilities = new LRUCache<string, { id: string; caveats: Caveat[] }>({ max: 1000 });

  constructor(model: Model, vault: Vault) {
    this.fleet = new Fleet(model);
    this.coverage = new Coverage(this.fleet);
    this.grants = new Grants(model);
    this.#model = model;
    this.#vault = vault;
    this.#findApiKey = apiKeyFinder(model);
    this.#nodesWith = model.of(nodeReplica).index(({ token }) => [token]);
  }

  nodeOn(subject: string): Node | undefined {
    const [node] = this.#nodesWith(nodeTokenOf(subject));
    return node;
  }

  async authenticateNode(subject: string): Promise<Node> {
    await this.#model.catchUp();
    const node = this.nodeOn(subject);
    if (!node || node.status === 'revoked') throw refuse('This node has been revoked or deleted.');
    return node;
  }

  async authenticate(headers: HeaderMap, clientAddress: string | undefined): Promise<Caller> {
    const token = tokenOf(headers);
    await this.#model.catchUp();
    const credential = await this.#credential(token);
    if (credential.expiresAt !== null && Date.parse(credential.expiresAt) <= Date.now()) {
      throw refuse(`The credential expired at ${credential.expiresAt}.`);
    }
    if (credential.allowedIps && !isAllowedAddress(clientAddress, credential.allowedIps)) {
      throw refuse(`The credential may not be used from ${clientAddress ?? 'the bus, where addresses are unknown'}.`);
    }
    const principal = this.#model.of(principalReplica).get(credential.principalId);
    if (!principal || principal.disabled) throw invalid();
    return new Caller(principal, credential, this.grants.holdings(principal.id), this.coverage);
  }

  async #credential(token: string): Promise<Credential> {
    const key = this.#findApiKey(token);
    if (key) return this.#standing(key.id);
    if (token.startsWith(CAPABILITY_PREFIX)) return this.#capability(token);
    const claims = this.#accessTokens.get(token) ?? (await openAccessToken(this.#model, token).catch(() => undefined));
    if (!claims) throw invalid();
    this.#accessTokens.set(token, claims);
    const session = this.#standing(claims.sid);
    if (claims.exp * 1000 > Date.now()) return session;
    const refresh_url = `${API_PREFIX}/auth/refresh`;
    throw new ApiError(
      'token_expired',
      `The access token has expired. Send the refresh token to POST ${refresh_url}.`,
      { refresh_url },
    );
  }

  /** The API key or session with this id, if it has not been revoked. */
  #standing(id: string): Credential {
    const key = this.#model.of(apiKeyReplica).get(id);
    const holder = key ?? this.#model.of(sessionReplica).get(id);
    if (!holder) throw invalid();
    return {
      kind: key ? 'api_key' : 'session',
      id,
      principalId: holder.principal_id,
      expiresAt: holder.expires_at,
      allowedIps: key?.allowed_ips ?? null,
      permissionLimits: key?.scopes ? [key.scopes] : [],
      reachLimits: [],
    };
  }

  #capability(token: string): Credential {
    let opened = this.#capabilities.get(token);
    try {
      opened ??= openCapability(token, (id) => capabilityRootKey(this.#vault, id));
    } catch {
      throw invalid();
    }
    this.#capabilities.set(token, opened);
    const capability = this.#model.of(capabilityReplica).get(opened.id);
    if (!capability) throw invalid();
    const parent = this.#standing(capability.parent_id);
    const { caveats } = opened;
    const rootsOf = (reference: string): string[] => {
      const location = this.#model.of(locationReplica).find(capability.tenant_id, reference);
      return location ? [location.id] : [];
    };
    return {
      ...parent,
      kind: 'capability',
      id: capability.id,
      expiresAt: earliest([
        parent.expiresAt,
        capability.expires_at,
        ...caveats.map((caveat) => ('expires' in caveat ? caveat.expires : null)),
      ]),
      permissionLimits: [
        ...parent.permissionLimits,
        ...caveats.flatMap((caveat) => ('permissions' in caveat ? [caveat.permissions] : [])),
      ],
      reachLimits: caveats.flatMap((caveat) => ('location' in caveat ? [rootsOf(caveat.location)] : [])),
    };
  }
}
