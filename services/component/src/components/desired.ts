import { ApiError, type Desired, desiredOf, desiredViolations } from '@fleetglass/contracts';
import type { WriteCall } from '@fleetglass/runtime';
import { types } from '../types/table.ts';
import { type ComponentRow, components } from './table.ts';

/** A 422 unless the values suit the component's type, as it is stored. */
export async function checkDesired({ store }: WriteCall, { type_id }: ComponentRow, desired: Desired): Promise<void> {
  if (Object.keys(desired).length === 0) return;
  const type = type_id === null ? undefined : await store.unscoped().findHeld(types, type_id);
  const violations = desiredViolations(type, desired);
  if (violations.length > 0) throw ApiError.onFields('unacceptable', violations);
}

/**
 * A desired value decides what the next enforcement sends, whoever asks for that. So setting one needs the right to
 * command, even for a key that nothing sets yet: a later type may.
 */
export async function admitDesired(call: WriteCall, component: ComponentRow, desired: Desired): Promise<void> {
  if (Object.keys(desired).length === 0) return;
  call.caller.demand('component:command', components.placement.of(component));
  await checkDesired(call, component, desired);
}

/** The values that a patch sets anew. */
export function newlyDesired(before: ComponentRow, after: Desired): Desired {
  return Object.fromEntries(Object.entries(after).filter(([key, value]) => desiredOf(before, key) !== value));
}
