import { isStorable, NAME_PATTERN } from '@fleetglass/contracts';
import { hashToken, type WriteStore } from '@fleetglass/runtime';
import { groups, type PrincipalRow, type ProviderRow, principals } from '../tables.ts';
import type { Claims } from './relying-party.ts';

const textOf = (claim: unknown): string => (typeof claim === 'string' && isStorable(claim) ? claim : '');

function nameFrom(claims: Claims): string {
  const given = textOf(claims.preferred_username) || textOf(claims.email) || claims.sub;
  const name = given
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z0-9._-]+/g, '.')
    .slice(0, 100);
  return NAME_PATTERN.test(name) ? name : 'user';
}

/** People are known by their subject alone. A name or an address that matches an existing principal takes nothing over. */
export async function principalFor(store: WriteStore, provider: ProviderRow, claims: Claims): Promise<PrincipalRow> {
  const [known] = await store.select(
    principals,
    (sql) => sql`t.provider_id = ${provider.id} and t.subject = ${claims.sub}`,
  );
  if (known) return known;
  const wanted = nameFrom(claims);
  const name = (await store.find(principals, wanted))
    ? `${wanted}-${hashToken(provider.id + claims.sub).slice(0, 8)}`
    : wanted;
  const label = textOf(claims.name).slice(0, 512).toWellFormed();
  return store.insert(principals, { name, label, kind: 'human', provider_id: provider.id, subject: claims.sub });
}

/** Joins and leaves the mapped groups as the claims say. Other groups are left alone. */
export async function syncMemberships(
  store: WriteStore,
  provider: ProviderRow,
  principalId: string,
  claims: Claims,
): Promise<void> {
  const claimed: unknown[] = [claims[provider.groups_claim]].flat();
  const mapped = provider.mappings.map(({ group_id }) => group_id);
  for (const group of await store.lockAll(groups, (sql) => sql`t.id = any(${mapped}::uuid[])`)) {
    const belongs = provider.mappings.some(({ claim, group_id }) => group_id === group.id && claimed.includes(claim));
    const others = group.member_ids.filter((id) => id !== principalId);
    await store.update(groups, group, { member_ids: belongs ? [...others, principalId].sort() : others });
  }
}
