import { type EntryOf, grantReplica, principalGroupReplica, roleReplica } from '@fleetglass/contracts';
import { LRUCache } from 'lru-cache';
import type { Model } from '../replicas/model.ts';
import { type Reach, unite } from './coverage.ts';

type Grant = EntryOf<typeof grantReplica>;

/** Each permission that is held, with how far it goes. */
export type Holdings = ReadonlyMap<string, Reach>;

export function reachOf({ scope_id }: Pick<Grant, 'scope_id'>): Reach {
  return scope_id ? [scope_id] : 'tenant';
}

/** Works out what principals hold, from their own grants and those of their groups. */
export class Grants {
  readonly scopedTo: (id: string) => ReadonlySet<Grant>;
  readonly #model: Model;
  readonly #grantsTo: (holderId: string) => ReadonlySet<Grant>;
  readonly #groupsOf: (principalId: string) => ReadonlySet<{ id: string }>;
  readonly #cache = new LRUCache<string, Holdings>({ max: 10_000 });

  constructor(model: Model) {
    this.#model = model;
    this.#grantsTo = model.of(grantReplica).index((grant) => [grant.principal_id ?? grant.group_id]);
    this.scopedTo = model.of(grantReplica).index((grant) => [grant.scope_id]);
    this.#groupsOf = model.of(principalGroupReplica).index((group) => group.member_ids);
    const forget = (): void => this.#cache.clear();
    model.of(grantReplica).onChange(forget);
    model.of(principalGroupReplica).onChange(forget);
    model.of(roleReplica).onChange(forget);
  }

  /** The grants that apply to a principal or a group. */
  of(holderId: string): Grant[] {
    return [{ id: holderId }, ...this.#groupsOf(holderId)].flatMap(({ id }) => [...this.#grantsTo(id)]);
  }

  holdings(holderId: string): Holdings {
    const cached = this.#cache.get(holderId);
    if (cached) return cached;
    const holdings = new Map<string, Reach>();
    for (const grant of this.of(holderId)) {
      for (const permission of this.#model.of(roleReplica).get(grant.role_id)?.permissions ?? []) {
        holdings.set(permission, unite(holdings.get(permission) ?? [], reachOf(grant)));
      }
    }
    this.#cache.set(holderId, holdings);
    return holdings;
  }
}
