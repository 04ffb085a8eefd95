import { connect, credsAuthenticator, type NatsConnection } from '@nats-io/transport-node';

/** Replies inside the mesh use their own prefix, which outside clients can neither read nor name. */
export const MESH_INBOX = '_FG_INBOX';

export interface BusSettings {
  /** One URL, or several separated by commas. */
  url: string;
  /** The text of a NATS creds file. */
  creds?: string | undefined;
  /** PEM certificates to trust for TLS, in place of the system's. */
  ca?: string | undefined;
  /** The server's own PEM certificate. Only its holder is trusted, under whatever name it is reached. */
  pinned?: string | undefined;
}

function tlsOptions({ ca, pinned }: BusSettings): object {
  return pinned ? { ca: pinned, allowPartialTrustChain: true, checkServerIdentity: () => undefined } : { ca };
}

/** Connects a service or the gateway. Once connected, it reconnects for ever. */
export function connectToMesh(settings: BusSettings, name: string): Promise<NatsConnection> {
  const { url, creds, ca, pinned } = settings;
  const servers = url
    .split(',')
    .map((server) => new URL(server.includes('://') ? server.trim() : `nats://${server.trim()}`));
  const user = decodeURIComponent(servers[0]?.username ?? '');
  const pass = decodeURIComponent(servers[0]?.password ?? '');
  return connect({
    name,
    servers: servers.map((server) => server.host),
    ...((servers[0]?.protocol === 'tls:' || ca || pinned) && { tls: tlsOptions(settings) }),
    ...(creds && { authenticator: credsAuthenticator(new TextEncoder().encode(creds)) }),
    ...(user && (pass ? { user, pass } : { token: user })),
    inboxPrefix: MESH_INBOX,
    maxReconnectAttempts: -1,
    reconnectTimeWait: 200,
    pingInterval: 5000,
    ignoreAuthErrorAbort: true,
    noAsyncTraces: true,
  });
}
