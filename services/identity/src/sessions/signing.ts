import { createPrivateKey, generateKeyPairSync, type KeyObject } from 'node:crypto';
import type { Vault, WriteStore } from '@fleetglass/runtime';
import { signingKeys } from '../tables.ts';

const PURPOSE = 'signing key';

export interface Signer {
  id: string;
  privateKey: KeyObject;
}

export async function ensureSigningKey(store: WriteStore, vault: Vault): Promise<Signer> {
  let [key] = await store.select(signingKeys, (sql) => sql`true`);
  if (!key) {
    const { publicKey, privateKey } = generateKeyPairSync('ed25519');
    key = await store.insert(signingKeys, {
      public_key: publicKey.export({ format: 'jwk' }).x,
      sealed_private_key: vault.seal(PURPOSE, privateKey.export({ format: 'pem', type: 'pkcs8' }).toString()),
    });
  }
  return { id: key.id, privateKey: createPrivateKey(vault.open(PURPOSE, key.sealed_private_key)) };
}
