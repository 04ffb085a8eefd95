import {
  ApiError,
  DEFAULT_SETTER_WITHIN,
  type Desired,
  datapointOf,
  desiredOf,
  differs,
  type ParameterValues,
  type SampleValue,
  setterArgs,
  type TypeDefinition,
  type Violation,
} from '@fleetglass/contracts';

export interface Goal {
  key: string;
  desired: SampleValue;
  tolerance: number;
  command: string;
  args: ParameterValues;
  order: number;
  within: string;
}

/** The latest sample of each key that has one. */
export type Reported = ReadonlyMap<string, { ts_ms: number; value: SampleValue }>;

/** What can be enforced, in the type's order. A 422 for a key that is named, or drifts, and cannot be. */
export function goalsOf(
  component: { desired: Desired },
  type: TypeDefinition | undefined,
  named: readonly string[] | undefined,
  reported: Reported,
): Goal[] {
  const goals: Goal[] = [];
  const violations: Violation[] = [];
  for (const key of new Set(named ?? Object.keys(component.desired))) {
    const desired = desiredOf(component, key);
    if (desired === undefined) {
      violations.push({ field: 'keys', message: `"${key}" has no desired value` });
      continue;
    }
    const { set, tolerance = 0 } = datapointOf(type, key) ?? {};
    const setting = type && set && setterArgs(type, set, desired);
    const latest = reported.get(key);
    if (set && setting && 'args' in setting) {
      const { command, order = 0, within = DEFAULT_SETTER_WITHIN } = set;
      goals.push({ key, desired, tolerance, command, args: setting.args, order, within });
    } else if (named || (latest && differs(desired, latest.value, tolerance))) {
      const message = `no command sets "${key}". Give its datapoint a "set" in the component's type, or name only other keys`;
      violations.push({ field: 'keys', message });
    }
  }
  if (violations.length > 0) throw ApiError.onFields('unacceptable', violations);
  return goals.sort((left, right) => left.order - right.order || (left.key < right.key ? -1 : 1));
}
