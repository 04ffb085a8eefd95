import { Desired, datapointOf, desiredViolations, type Parameter } from '@fleetglass/contracts';
import type { Entry } from './entries.ts';
import type { HeldComponent, HeldType } from './holdings.ts';
import { differing, type Reading, type Values } from './settings.ts';

/** The desired values that differ from those held, typed by their datapoints. */
export function changedDesired(
  { maps }: Entry,
  held: HeldComponent | undefined,
  type: HeldType | undefined,
  reading: Reading,
): { desired?: Values } {
  const typeOf = (key: string): Parameter['type'] | undefined => {
    const [kind, given] = [datapointOf(type, key)?.kind, maps.desired.get(key)];
    if (kind !== 'state') return kind && 'number';
    return given && 'text' in given && /^(true|false)$/i.test(given.text) ? 'boolean' : 'string';
  };
  const desired = differing('desired', maps.desired, held?.desired, typeOf, reading);
  // What is no value at all is left for the contract's check.
  for (const { field, message } of desiredViolations(type, Desired.safeParse(desired).data ?? {}))
    reading.refuse(`${field} ${message}`);
  return Object.keys(desired).length > 0 ? { desired } : {};
}
