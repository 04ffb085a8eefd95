import { NAME_PATTERN } from '@fleetglass/contracts';
import { hashToken, type WriteStore } from '@fleetglass/runtime';
import { apiKeys, principals } from '../tables.ts';
import { removeCapabilitiesOf } from './capabilities.ts';

/** An API key whose text the deployment chooses, for a principal of the first tenant. */
export interface DeploymentToken {
  principal: string;
  token: string;
}

const TOKEN_PATTERN = /^[\x21-\x7e]{24,512}$/;

export function checkDeploymentTokens(tokens: readonly DeploymentToken[]): void {
  for (const { principal, token } of tokens) {
    if (!NAME_PATTERN.test(principal))
      throw new Error('A deployment token is given for something that is not the name of a principal.');
    if (!TOKEN_PATTERN.test(token))
      throw new Error(`The token for "${principal}" must have 24 to 512 ASCII characters, and no spaces.`);
  }
  if (new Set(tokens.map(({ token }) => token)).size < tokens.length)
    throw new Error('The same deployment token is given twice.');
}

/** Makes the stored deployment keys match the given ones. A principal that is missing is created, with no grant. */
export async function syncDeploymentTokens(store: WriteStore, tokens: readonly DeploymentToken[]): Promise<void> {
  const wanted = new Map<string, string>();
  for (const { principal: name, token } of tokens) {
    const principal =
      (await store.find(principals, name)) ?? (await store.insert(principals, { name, kind: 'service' }));
    wanted.set(hashToken(token), principal.id);
  }
  for (const key of await store.lockAll(
    apiKeys,
    (sql) => sql`t.source = 'deployment' or t.hash = any(${[...wanted.keys()]}::text[])`,
  )) {
    if (wanted.get(key.hash) === key.principal_id) {
      wanted.delete(key.hash);
      continue;
    }
    await removeCapabilitiesOf(store, key.id);
    await store.remove(apiKeys, key);
  }
  for (const [hash, principal_id] of wanted) await store.insert(apiKeys, { hash, principal_id, source: 'deployment' });
}
