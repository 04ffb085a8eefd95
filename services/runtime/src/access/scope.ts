import type { Place } from '@fleetglass/contracts';
import type { LocationTree } from './location-tree.ts';

/** How far a permission goes: the whole tenant, or the subtrees below these locations. */
export type Reach = 'tenant' | readonly string[];

/** What one permission of one caller covers. The id lists mean nothing when it is the whole tenant. */
export interface Scope {
  readonly isWholeTenant: boolean;
  readonly isEmpty: boolean;
  /** Whose own things it also covers. */
  readonly ownerId: string | null;
  /** Takes for granted that the place is in the caller's tenant. */
  allows(place: Place): boolean;
  locationIds(): string[];
  componentIds(): string[];
  nodeIds(): string[];
}

export const wholeTenant: Scope = {
  isWholeTenant: true,
  isEmpty: false,
  ownerId: null,
  allows: () => true,
  locationIds: () => [],
  componentIds: () => [],
  nodeIds: () => [],
};

export function scopeOf(tree: LocationTree, reach: Reach, ownerId: string | null): Scope {
  if (reach === 'tenant') return wholeTenant;
  const isEmpty = reach.length === 0;
  return {
    isWholeTenant: false,
    isEmpty,
    ownerId,
    allows: (place) =>
      (!isEmpty && ownerId !== null && place.owner_id === ownerId) || tree.isWithin(tree.locationOf(place), reach),
    locationIds: () => tree.locationIds(reach),
    componentIds: () => tree.componentIds(reach),
    nodeIds: () => tree.nodeIds(reach),
  };
}

export function unite(left: Reach, right: Reach): Reach {
  return left === 'tenant' || right === 'tenant' ? 'tenant' : [...new Set([...left, ...right])].sort();
}

export function intersect(tree: LocationTree, left: Reach, right: Reach): Reach {
  if (left === 'tenant' || right === 'tenant') return left === 'tenant' ? right : left;
  return unite(
    left.filter((id) => tree.isWithin(id, right)),
    right.filter((id) => tree.isWithin(id, left)),
  );
}

export function covers(tree: LocationTree, outer: Reach, inner: Reach): boolean {
  return outer === 'tenant' || (inner !== 'tenant' && inner.every((id) => tree.isWithin(id, outer)));
}
