import { isIP } from 'node:net';
import { generate } from 'selfsigned';
import type { DataFolder } from '../folder/data-folder.ts';
import type { Certificate } from './certificates.ts';

const DAY_MS = 86_400_000;
/** Nodes keep the authority from their enrolment, so it must outlast them. */
const AUTHORITY_DAYS = 30 * 365;
const SERVER_DAYS = 10 * 365;

async function issue(name: string, days: number, options: Parameters<typeof generate>[1]): Promise<Certificate> {
  const made = await generate([{ name: 'commonName', value: name }], {
    keyType: 'ec',
    algorithm: 'sha256',
    // A node's clock may be behind.
    notBeforeDate: new Date(Date.now() - 30 * DAY_MS),
    notAfterDate: new Date(Date.now() + days * DAY_MS),
    ...options,
  });
  return { cert: made.cert, key: made.private };
}

/** The authority lasts as long as the folder. The server's certificate is made at each start, for today's names. */
export async function generateCertificate(folder: DataFolder, hosts: string[]): Promise<Certificate & { ca: string }> {
  const authority =
    folder.read<Certificate>('secrets/nats-ca.json') ??
    (await issue('Fleetglass NATS authority', AUTHORITY_DAYS, {
      extensions: [
        { name: 'basicConstraints', cA: true, pathLenConstraint: 0, critical: true },
        { name: 'keyUsage', keyCertSign: true, critical: true },
      ],
    }));
  folder.write('secrets/nats-ca.json', authority);
  const altNames = [...new Set(hosts)].map((host) =>
    isIP(host) ? { type: 7 as const, ip: host } : { type: 2 as const, value: host },
  );
  const server = await issue('Fleetglass NATS', SERVER_DAYS, {
    ca: authority,
    extensions: [
      { name: 'basicConstraints', cA: false },
      { name: 'keyUsage', digitalSignature: true, critical: true },
      { name: 'extKeyUsage', serverAuth: true },
      { name: 'subjectAltName', altNames },
    ],
  });
  return { ...server, ca: authority.cert };
}
