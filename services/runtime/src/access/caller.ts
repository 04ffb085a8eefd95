import { ApiError, type EntryOf, matchesPermission, type Place, type principalReplica } from '@fleetglass/contracts';
import type { Coverage, Reach } from './coverage.ts';
import type { Holdings } from './holdings.ts';
import { type Scope, scopeOf } from './scope.ts';

/** A credential that has been checked, with the limits that it puts on its principal's grants. */
export interface Credential {
  kind: 'api_key' | 'session' | 'capability';
  id: string;
  principalId: string;
  expiresAt: string | null;
  allowedIps: readonly string[] | null;
  /** A permission must match a pattern in each of these lists. */
  permissionLimits: readonly (readonly string[])[];
  /** A place must lie in each of these. */
  reachLimits: readonly Reach[];
}

/** Who is calling, and what they may do at this moment. */
export class Caller {
  readonly principal: EntryOf<typeof principalReplica>;
  readonly credential: Credential;
  readonly #holdings: Holdings;
  readonly #coverage: Coverage;

  constructor(
    principal: EntryOf<typeof principalReplica>,
    credential: Credential,
    holdings: Holdings,
    coverage: Coverage,
  ) {
    this.principal = principal;
    this.credential = credential;
    this.#holdings = holdings;
    this.#coverage = coverage;
  }

  get tenantId(): string {
    return this.principal.tenant_id;
  }

  reach(permission: string): Reach {
    const { permissionLimits, reachLimits } = this.credential;
    if (!permissionLimits.every((patterns) => patterns.some((pattern) => matchesPermission(pattern, permission))))
      return [];
    return reachLimits.reduce(
      (reach, limit) => this.#coverage.intersect(reach, limit),
      this.#holdings.get(permission) ?? [],
    );
  }

  /** Where all of the given permissions are held. */
  scope(...permissions: string[]): Scope {
    const reach = permissions.reduce<Reach>(
      (shared, permission) => this.#coverage.intersect(shared, this.reach(permission)),
      'tenant',
    );
    // A capability that is confined to a place does not reach its principal's credentials.
    return scopeOf(this.#coverage, reach, this.credential.reachLimits.length > 0 ? null : this.principal.id);
  }

  /** All that this credential can do. */
  holdings(): Holdings {
    const all = [...this.#holdings.keys()].sort().map((permission) => [permission, this.reach(permission)] as const);
    return new Map(all.filter(([, reach]) => reach.length > 0));
  }

  /** A 403 unless the permission is held somewhere or, when a place is given, there. */
  demand(permission: string, place?: Place): void {
    const scope = this.scope(permission);
    if (scope.isEmpty)
      throw new ApiError('forbidden', `This needs the permission ${permission}, which this credential does not hold.`);
    if (place && !scope.allows(place)) {
      const where = Object.values(place).some(Boolean) ? 'there' : 'for the whole tenant';
      throw new ApiError('forbidden', `This credential holds ${permission}, but not ${where}.`);
    }
  }

  /** A 403 unless the caller holds all of this, at least as widely. `what` completes "You cannot …". */
  demandAll(holdings: Holdings, what: string): void {
    const lacking = [...holdings].filter(
      ([permission, reach]) => !this.#coverage.covers(this.reach(permission), reach),
    );
    if (lacking.length === 0) return;
    const names = lacking.slice(0, 5).map(([permission]) => permission);
    throw new ApiError(
      'forbidden',
      `You cannot ${what}: that goes beyond what you hold (${names.join(', ')}${lacking.length > 5 ? ', …' : ''}).`,
    );
  }
}
