import type { Place } from '@fleetglass/contracts';
import type { Coverage, Reach } from './coverage.ts';

/** What one permission of one caller covers. The id lists mean nothing when it is the whole tenant. */
export interface Scope {
  readonly isWholeTenant: boolean;
  readonly isEmpty: boolean;
  /** Whose own things it also covers. */
  readonly ownerId: string | null;
  /** Takes for granted that the place is in the caller's tenant. */
  allows(place: Place): boolean;
  locationIds(): string[];
  /** The groups, systems and components that it covers other than through a location. */
  pickedIds(): string[];
  /** Every component that it covers, and every system, since a system can have series and alarms too. */
  componentIds(): string[];
  nodeIds(): string[];
}

export const wholeTenant: Scope = {
  isWholeTenant: true,
  isEmpty: false,
  ownerId: null,
  allows: () => true,
  locationIds: () => [],
  pickedIds: () => [],
  componentIds: () => [],
  nodeIds: () => [],
};

export function scopeOf(coverage: Coverage, reach: Reach, ownerId: string | null): Scope {
  if (reach === 'tenant') return wholeTenant;
  const isEmpty = reach.length === 0;
  const isWithin = coverage.test(reach);
  return {
    isWholeTenant: false,
    isEmpty,
    ownerId,
    allows: (place) => (!isEmpty && ownerId !== null && place.owner_id === ownerId) || isWithin(place),
    locationIds: () => coverage.locationIds(reach),
    pickedIds: () => coverage.pickedIds(reach),
    componentIds: () => coverage.componentIds(reach),
    nodeIds: () => coverage.nodeIds(reach),
  };
}
