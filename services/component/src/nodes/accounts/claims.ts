import { MAX_NODE_MESSAGE_BYTES, nodeRoutes } from '@fleetglass/contracts';
import type { Account, ClaimsData, User } from '@nats-io/jwt';

/** Connections leave room for those that a cut link leaves half open. Without storage, the account has no JetStream. */
const LIMITS = { conn: 16, subs: 256, payload: MAX_NODE_MESSAGE_BYTES, data: -1, imports: -1, exports: 0, leaf: 0 };

/** With no signing keys, nobody can connect: the account's own private key is never kept. */
export function nodeAccount(meshKey: string, token: string, signingKeys: string[]): Partial<Account> {
  return {
    limits: LIMITS,
    signing_keys: signingKeys,
    tags: [nodeTag(meshKey)],
    imports: nodeRoutes(token).map(({ subject, localSubject }) => ({
      name: subject,
      type: 'service',
      account: meshKey,
      subject,
      ...(localSubject && { local_subject: localSubject }),
    })),
  };
}

/** Tells this deployment's node accounts from all others on the server. */
export function nodeTag(meshKey: string): string {
  return `fleetglass-node-of:${meshKey.toLowerCase()}`;
}

/** Does not check the signature: these come from the server or from the deployment's own files. */
export function claimsOf<Claims>(jwt: string): ClaimsData<Claims> {
  return JSON.parse(Buffer.from(jwt.split('.')[1] ?? '', 'base64url').toString());
}

export function accountOfCreds(creds: string): string {
  const [jwt] = /^eyJ\S+/m.exec(creds) ?? [];
  if (!jwt) throw new Error('The NATS creds file has no user JWT.');
  const { iss, nats } = claimsOf<User>(jwt);
  return nats.issuer_account ?? iss;
}
