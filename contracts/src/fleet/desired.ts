import { z } from 'zod';
import type { Datapoint, Setter, TypeDefinition } from '../edge/definition.ts';
import { type ParameterValues, parameterFault } from '../edge/parameters.ts';
import type { Violation } from '../errors.ts';
import { MAX_LABELS, text } from '../fields.ts';
import { Key, MAX_STATE_LENGTH, Value } from '../resources/telemetry.ts';
import type { SampleValue } from '../samples/batch.ts';

/** A state that the server derives for each desired key, which is its instance: true while the reported value differs. */
export const DRIFT_KEY = 'drift';

const DesiredValue = z.union([z.number(), text(MAX_STATE_LENGTH), z.boolean()]);

export const Desired = z.record(z.string(), Value);
export type Desired = z.output<typeof Desired>;

export const DesiredInput = z
  .record(Key, DesiredValue)
  .refine((desired) => Object.keys(desired).length <= MAX_LABELS, `must have at most ${MAX_LABELS} keys`);

export const DesiredPatch = z.record(Key, DesiredValue.nullable());

type Type = Pick<TypeDefinition, 'datapoints' | 'commands'>;

export function datapointOf(type: Pick<Type, 'datapoints'> | undefined, key: string): Datapoint | undefined {
  return type && Object.hasOwn(type.datapoints, key) ? type.datapoints[key] : undefined;
}

export function desiredOf(component: { desired: Desired } | undefined, key: string): SampleValue | undefined {
  return component && Object.hasOwn(component.desired, key) ? component.desired[key] : undefined;
}

export function differs(desired: SampleValue, reported: SampleValue, tolerance = 0): boolean {
  if (typeof desired !== 'number' || typeof reported !== 'number') return desired !== reported;
  // Without the slack, 20.1 would be more than 0.1 from 20.
  const slack = tolerance > 0 ? Number.EPSILON * Math.max(Math.abs(desired), Math.abs(reported)) : 0;
  return Math.abs(desired - reported) > tolerance + slack;
}

/** The arguments with which the setter's command brings the value about, or why there are none. */
export function setterArgs(
  { commands }: Type,
  { command, arg, args, values }: Setter,
  desired: SampleValue,
): { args: ParameterValues } | { fault: string } {
  const parameter = commands[command]?.args?.[arg];
  if (!parameter) return { fault: `cannot be set, because the command ${command} has no argument ${arg}` };
  if (values && !Object.hasOwn(values, String(desired)))
    return { fault: `must be one of ${Object.keys(values).join(', ')}` };
  // A state such as an input's code is text, where its command takes a number.
  const takesNumber = parameter.type === 'integer' || parameter.type === 'number';
  const plain = takesNumber && String(Number(desired)) === desired ? Number(desired) : desired;
  const value = values?.[String(desired)] ?? plain;
  const fault = parameterFault(parameter, value);
  return fault ? { fault } : { args: { ...args, [arg]: value } };
}

function desiredFault(type: Type | undefined, key: string, value: SampleValue): string | undefined {
  if (key === DRIFT_KEY) return 'is derived from the desired state, and cannot be part of it';
  if (!type) return undefined;
  const datapoint = datapointOf(type, key);
  if (!datapoint) return "is not a datapoint of the component's type";
  if (datapoint.kind === 'metric' && typeof value !== 'number') return 'is a metric, and must be a number';
  if (datapoint.kind === 'state' && typeof value === 'number') return 'is a state, and must be text, true or false';
  const setting = datapoint.set && setterArgs(type, datapoint.set, value);
  return setting && 'fault' in setting ? setting.fault : undefined;
}

/** A component with no type can desire any key. */
export function desiredViolations(type: Type | undefined, desired: Desired): Violation[] {
  return Object.entries(desired).flatMap(([key, value]) => {
    const message = desiredFault(type, key, value);
    return message ? { field: `desired.${key}`, message } : [];
  });
}
