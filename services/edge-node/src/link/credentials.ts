import { readFileSync } from 'node:fs';
import { COMMAND_STREAM, Enrolment, NODE_API_PREFIX, nodeSubjects } from '@fleetglass/contracts';
import { credsAuthenticator } from '@nats-io/transport-node';
import { z } from 'zod';

export interface CredentialSource {
  /** A saved enrolment reply, or a NATS creds file. */
  creds: string;
  /** These two override what the reply says. */
  natsUrl?: string | undefined;
  ca?: string | undefined;
  /** The server's own certificate. Only its holder is trusted, under whatever name it is reached. */
  pinnedCert?: string | undefined;
}

const Reply = Enrolment.extend({ creds: z.string() });
export type Credentials = z.output<typeof Reply> & { pinned?: string | undefined };

const Claims = z.object({ iss: z.string(), nats: z.object({ issuer_account: z.string().optional() }) });

function read(path: string): string {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch (error) {
    throw new Error(`Cannot read ${path} (${Object(error).code}).`);
  }
}

/** A parser's own message could quote the key, so none is passed on. */
function orElse<Result>(fault: string, parse: () => Result): Result {
  try {
    return parse();
  } catch {
    throw new Error(fault);
  }
}

function accountOf(creds: string): string {
  const auth = credsAuthenticator(Buffer.from(`${creds}\n`))();
  const [, payload = ''] = z.object({ jwt: z.string() }).parse(auth).jwt.split('.');
  const { iss, nats } = Claims.parse(JSON.parse(Buffer.from(payload, 'base64url').toString()));
  return nats.issuer_account ?? iss;
}

function fromCredsFile(creds: string, account: string): Credentials {
  return {
    creds,
    nats_url: '',
    ca: null,
    api_prefix: NODE_API_PREFIX,
    subjects: nodeSubjects(account),
    commands: { stream: COMMAND_STREAM, consumer: account },
  };
}

export function serversOf(natsUrl: string): URL[] {
  return natsUrl.split(',').map((server) => {
    const url = URL.parse(server.includes('://') ? server.trim() : `nats://${server.trim()}`);
    if (url?.hostname && ['nats:', 'tls:'].includes(url.protocol)) return url;
    throw new Error("The NATS server's address must be like nats://127.0.0.1:4222 or tls://fleet.example.com:4222.");
  });
}

export function readCredentials({ creds: path, natsUrl, ca, pinnedCert }: CredentialSource): Credentials {
  const text = read(path);
  const reply = text.startsWith('{')
    ? orElse(`${path} is not an enrolment reply with "creds" in it.`, () => Reply.parse(JSON.parse(text)))
    : undefined;
  const account = orElse(`${path} holds no NATS credentials. "fleetglass node enroll" writes such a file.`, () =>
    accountOf(reply?.creds ?? text),
  );
  const given = reply ?? fromCredsFile(text, account);
  const nats_url = natsUrl ?? given.nats_url;
  if (!nats_url) throw new Error(`${path} is a plain NATS creds file, which names no server. Give --nats-url.`);
  serversOf(nats_url);
  return {
    ...given,
    creds: `${given.creds.trim()}\n`,
    nats_url,
    ca: ca ? read(ca) : given.ca,
    pinned: pinnedCert && read(pinnedCert),
  };
}
