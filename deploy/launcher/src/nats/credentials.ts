import { createHash } from 'node:crypto';
import { encodeAccount, encodeOperator, encodeUser, fmtCreds, type User } from '@nats-io/jwt';
import { createAccount, createOperator, createUser, fromSeed, type KeyPair } from '@nats-io/nkeys';
import type { DataFolder } from '../folder/data-folder.ts';
import { clientAccount, clientUser, meshAccount, systemAccount } from './accounts.ts';

const ISSUED = 'secrets/nats-issued.json';

const KEY_MAKERS = {
  operator: createOperator,
  /** Signs accounts, including any that are added while the server runs. */
  operatorSigning: createOperator,
  systemAccount: createAccount,
  meshAccount: createAccount,
  clientAccount: createAccount,
  systemUser: createUser,
  meshUser: createUser,
  clientUser: createUser,
  /** The launcher's own user in the client account, which looks after its stream. */
  keeperUser: createUser,
};
type KeyName = keyof typeof KEY_MAKERS;
type Seeds = Record<KeyName, string>;

export interface NatsCredentials {
  operator: string;
  systemAccount: string;
  /** JWTs, by account key. */
  accounts: Record<string, string>;
  /** The texts of creds files. */
  creds: Record<'system' | 'mesh' | 'client' | 'keeper', string>;
}

const decoder = new TextDecoder();

/** The library derives the public key anew at each call, which is slow. */
function keyPair(seed: string): KeyPair {
  const pair = fromSeed(new TextEncoder().encode(seed));
  const publicKey = pair.getPublicKey();
  return Object.assign(pair, { getPublicKey: () => publicKey });
}

async function issue(seeds: Seeds, tenantId: string): Promise<NatsCredentials> {
  const signer = keyPair(seeds.operatorSigning);
  const [system, mesh, client] = [
    keyPair(seeds.systemAccount),
    keyPair(seeds.meshAccount),
    keyPair(seeds.clientAccount),
  ];
  const creds = async (name: KeyName, account: KeyPair, claims: Partial<User> = {}): Promise<string> => {
    const user = keyPair(seeds[name]);
    return decoder.decode(fmtCreds(await encodeUser(name, user, account, claims), user));
  };
  return {
    operator: await encodeOperator('fleetglass', keyPair(seeds.operator), {
      signing_keys: [signer.getPublicKey()],
      system_account: system.getPublicKey(),
    }),
    systemAccount: system.getPublicKey(),
    accounts: {
      [system.getPublicKey()]: await encodeAccount('SYS', system, systemAccount(), { signer }),
      [mesh.getPublicKey()]: await encodeAccount('MESH', mesh, meshAccount(tenantId), { signer }),
      [client.getPublicKey()]: await encodeAccount('CLIENT', client, clientAccount(tenantId, mesh.getPublicKey()), {
        signer,
      }),
    },
    creds: {
      system: await creds('systemUser', system),
      mesh: await creds('meshUser', mesh),
      client: await creds('clientUser', client, structuredClone(clientUser)),
      keeper: await creds('keeperUser', client),
    },
  };
}

/** The keys last as long as the folder. What they sign is signed again only when it has changed. */
export async function natsCredentials(folder: DataFolder, tenantId: string): Promise<NatsCredentials> {
  const makeSeeds = (): object =>
    Object.fromEntries(Object.entries(KEY_MAKERS).map(([name, make]) => [name, decoder.decode(make().getSeed())]));
  // It has one seed for each of KEY_MAKERS.
  const seeds = folder.keep('secrets/nats-keys.json', makeSeeds) as Seeds;
  const claims = [seeds, systemAccount(), meshAccount(tenantId), clientAccount(tenantId, ''), clientUser];
  const digest = createHash('sha256').update(JSON.stringify(claims)).digest('hex');
  const stored = folder.read<NatsCredentials & { digest: string }>(ISSUED);
  if (stored?.digest === digest) return stored;
  const issued = await issue(seeds, tenantId);
  folder.write(ISSUED, { digest, ...issued });
  return issued;
}
