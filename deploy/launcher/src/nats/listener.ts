import { hostname } from 'node:os';
import type { DataFolder } from '../folder/data-folder.ts';
import { checkPort, LOOPBACK, stablePort } from '../folder/ports.ts';
import type { Settings } from '../settings/resolve.ts';
import { type Certificate, readCertificate } from './certificates.ts';

/** For an address that means every interface: where this machine itself connects. */
const WILDCARDS: Record<string, string> = { '0.0.0.0': LOOPBACK, '::': '::1' };
const HANDSHAKE_SECONDS = 10;

export interface Listener {
  /** The server's part of its configuration. */
  config: object;
  /** How services and nodes reach it. */
  settings: Partial<Settings> & { nats_url: string };
}

const address = (host: string, port: number): string => `${host.includes(':') ? `[${host}]` : host}:${port}`;

function hostsOf(urls: string): string[] {
  return urls
    .split(',')
    .map((url) => new URL(url.includes('://') ? url.trim() : `nats://${url.trim()}`).hostname.replace(/^\[|\]$/g, ''));
}

/** Anything but the default address gets TLS, unless that is turned off by name. */
export function usesTls(
  settings: Pick<Settings, 'nats_bind' | 'nats_tls' | 'nats_tls_cert' | 'nats_tls_key'>,
): boolean {
  const { nats_bind, nats_tls, nats_tls_cert, nats_tls_key } = settings;
  if (!nats_tls_cert !== !nats_tls_key) throw new Error('Give both --nats-tls-cert and --nats-tls-key, or neither.');
  if (nats_tls_cert && nats_tls === false) throw new Error('Give --nats-tls-cert or --no-nats-tls, not both.');
  return nats_tls ?? (nats_tls_cert !== undefined || nats_bind !== LOOPBACK);
}

async function portOf(folder: DataFolder, { nats_bind, nats_port }: Settings): Promise<number> {
  if (!nats_port) return stablePort(folder, 'nats', nats_bind, 'nats-');
  await checkPort(nats_bind, nats_port, 'nats-');
  return nats_port;
}

/** Decides where the embedded server listens, and puts its certificate in its folder. */
export async function prepareListener(folder: DataFolder, settings: Settings): Promise<Listener> {
  const { nats_bind: bind, nats_tls_cert, nats_tls_key } = settings;
  const scheme = usesTls(settings) ? 'tls' : 'nats';
  const port = await portOf(folder, settings);
  const urls = {
    nats_url: `${scheme}://${address(WILDCARDS[bind] ?? bind, port)}`,
    node_nats_url: settings.node_nats_url ?? `${scheme}://${address(WILDCARDS[bind] ? hostname() : bind, port)}`,
  };
  const listen = address(bind, port);
  if (scheme === 'nats') return { config: { listen }, settings: urls };

  // Some clients check an address under the name localhost.
  const hosts = [...Object.values(urls).flatMap(hostsOf), 'localhost'];
  const { cert, key, ca }: Certificate & { ca?: string } =
    nats_tls_cert && nats_tls_key
      ? readCertificate(nats_tls_cert, nats_tls_key)
      : await (await import('./authority.ts')).generateCertificate(folder, hosts);
  folder.write('nats/key.pem', `${key}\n`);
  return {
    config: { listen, tls: { cert_file: 'cert.pem', key_file: 'key.pem', timeout: HANDSHAKE_SECONDS } },
    settings: {
      ...urls,
      // The services connect by address, which the user's certificate need not name.
      nats_pinned_cert: folder.write('nats/cert.pem', `${cert}\n`),
      nats_ca: ca ? folder.write('nats-ca.pem', `${ca}\n`) : settings.nats_ca,
    },
  };
}
