import { createHash } from 'node:crypto';
import { encodeAccount, encodeOperator, encodeUser, fmtCreds } from '@nats-io/jwt';
import { createAccount, createOperator, createUser, fromSeed, type KeyPair } from '@nats-io/nkeys';
import type { DataFolder } from '../folder/data-folder.ts';
import { type AccountName, accountClaims, clientUser } from './accounts.ts';

const ISSUED = 'secrets/nats-issued.json';

type PerAccount<Value> = Record<AccountName, Value>;

interface Seeds {
  operator: string;
  /** Signs accounts, including any that are added while the server runs. */
  operatorSigning: string;
  accounts: PerAccount<string>;
  users: PerAccount<string>;
}

export interface NatsCredentials {
  operator: string;
  /** Each has one user, whose creds file has this text. */
  accounts: PerAccount<{ key: string; jwt: string; creds: string }>;
}

const decoder = new TextDecoder();

function perAccount<Value>(make: (name: AccountName) => Value): PerAccount<Value> {
  return { system: make('system'), mesh: make('mesh'), records: make('records'), client: make('client') };
}

function createSeeds(): Seeds {
  const seedOf = (pair: KeyPair): string => decoder.decode(pair.getSeed());
  return {
    operator: seedOf(createOperator()),
    operatorSigning: seedOf(createOperator()),
    accounts: perAccount(() => seedOf(createAccount())),
    users: perAccount(() => seedOf(createUser())),
  };
}

/** The library derives the public key anew at each call, which is slow. */
function keyPair(seed: string): KeyPair {
  const pair = fromSeed(new TextEncoder().encode(seed));
  const publicKey = pair.getPublicKey();
  return Object.assign(pair, { getPublicKey: () => publicKey });
}

async function issue(seeds: Seeds, tenantId: string): Promise<NatsCredentials> {
  const signer = keyPair(seeds.operatorSigning);
  const pairs = perAccount((name) => keyPair(seeds.accounts[name]));
  const keys = perAccount((name) => pairs[name].getPublicKey());
  const claims = accountClaims(tenantId, keys);
  const account = async (name: AccountName): Promise<NatsCredentials['accounts'][AccountName]> => {
    const user = keyPair(seeds.users[name]);
    const userJwt = await encodeUser(name, user, pairs[name], name === 'client' ? structuredClone(clientUser) : {});
    const jwt = await encodeAccount(name.toUpperCase(), pairs[name], claims[name], { signer });
    return { key: keys[name], jwt, creds: decoder.decode(fmtCreds(userJwt, user)) };
  };
  const operatorClaims = { signing_keys: [signer.getPublicKey()], system_account: keys.system };
  return {
    operator: await encodeOperator('fleetglass', keyPair(seeds.operator), operatorClaims),
    accounts: {
      system: await account('system'),
      mesh: await account('mesh'),
      records: await account('records'),
      client: await account('client'),
    },
  };
}

/** The keys last as long as the folder. What they sign is signed again only when it has changed. */
export async function natsCredentials(
  folder: DataFolder,
  tenantId: string,
): Promise<NatsCredentials & { signingSeed: string }> {
  const seeds = folder.keep('secrets/nats-seeds.json', createSeeds);
  const claims = [seeds, accountClaims(tenantId, { mesh: '', records: '' }), clientUser];
  const digest = createHash('sha256').update(JSON.stringify(claims)).digest('hex');
  const stored = folder.read<NatsCredentials & { digest: string }>(ISSUED);
  if (stored?.digest === digest) return { ...stored, signingSeed: seeds.operatorSigning };
  const issued = await issue(seeds, tenantId);
  folder.write(ISSUED, { digest, ...issued });
  return { ...issued, signingSeed: seeds.operatorSigning };
}
