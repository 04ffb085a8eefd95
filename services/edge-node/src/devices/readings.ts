import { setImmediate } from 'node:timers/promises';
import {
  type Datapoint,
  MAX_KEY_LENGTH,
  MAX_SERIES_PER_COMPONENT,
  MAX_STATE_LENGTH,
  type ParameterValues,
  type Task,
} from '@fleetglass/contracts';
import { type ExpressionPlace, failureOf } from '@fleetglass/contracts/expressions';
import { DeviceError } from './device-error.ts';
import type { Collected } from './driver.ts';
import { evaluate } from './expressions.ts';
import type { Secrets } from './secrets.ts';

/** Other devices get a turn this often. */
const SLICE_MS = 10;
const MAX_SLICES = 200;

export interface Reading {
  key: string;
  instance?: string;
  value: number | string | boolean;
  /** When it was measured, if that was before the poll. */
  tsMs?: number;
}

export interface Subject {
  task: Task;
  datapoints: Record<string, Datapoint>;
  inputs: ParameterValues;
  secrets: Secrets;
}

function sampleValue(value: unknown, kind: Datapoint['kind'] | undefined, secrets: Secrets): Reading['value'] {
  if (typeof value === 'number' || typeof value === 'bigint') {
    if (kind === 'state') throw new Error('A state must be text, true or false. Use string()');
    if (!Number.isFinite(Number(value))) throw new Error('The number is not finite');
    return Number(value);
  }
  if (typeof value !== 'string' && typeof value !== 'boolean') throw new Error('The result is not a single value');
  if (kind === 'metric') throw new Error('A metric must be a number. Use number()');
  return typeof value === 'string' ? secrets.clean(value).slice(0, MAX_STATE_LENGTH).toWellFormed() : value;
}

function listOf(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new Error('The result is not a list');
  return value;
}

function instanceOf(value: unknown, taken: Set<string>, secrets: Secrets): string {
  if (!['string', 'number', 'bigint'].includes(typeof value))
    throw new Error('The result is neither text nor a number');
  const instance = secrets.clean(String(value));
  if (instance.length > MAX_KEY_LENGTH) throw new Error(`An instance has at most ${MAX_KEY_LENGTH} characters`);
  if (taken.has(instance)) throw new Error(`Two rows have the instance "${instance}"`);
  taken.add(instance);
  return instance;
}

/** Evaluates one expression for each step, and gives what came of it. A failure costs only its own key or row. */
function* outcomes(subject: Subject, replies: Collected['replies']): Generator<Reading | DeviceError | undefined> {
  const { task, datapoints, inputs, secrets } = subject;

  function* step<T>(
    name: string,
    place: ExpressionPlace,
    source: string,
    variables: object,
    convert: (value: unknown) => T,
  ): Generator<DeviceError | undefined, T | undefined> {
    try {
      const value = evaluate(place, source, variables);
      yield;
      return value === null ? undefined : convert(value);
    } catch (error) {
      yield new DeviceError('bad_value', `${name}: ${failureOf(error)}`);
      return undefined;
    }
  }

  function* values(
    sources: Task['values'],
    place: ExpressionPlace,
    variables: object,
    series: Partial<Reading>,
  ): Generator<Reading | DeviceError | undefined> {
    for (const [key, source] of Object.entries(sources ?? {})) {
      const value = yield* step(key, place, source, variables, (raw) =>
        sampleValue(raw, datapoints[key]?.kind, secrets),
      );
      if (value !== undefined) yield { key, value, ...series };
    }
  }

  for (const { reply, ...time } of replies) {
    yield* values(task.values, 'value', { reply, inputs }, time);
    for (const table of task.tables ?? []) {
      const taken = new Set<string>();
      for (const row of (yield* step('rows', 'value', table.rows, { reply, inputs }, listOf)) ?? []) {
        const variables = { reply, inputs, row };
        const instance = yield* step('instance', 'cell', table.instance, variables, (raw) =>
          instanceOf(raw, taken, secrets),
        );
        if (instance !== undefined) yield* values(table.values, 'cell', variables, { instance, ...time });
      }
    }
  }
}

/** What a task's expressions make of the replies, and the first thing that went wrong. */
export async function readingsOf(
  subject: Subject,
  replies: Collected['replies'],
): Promise<{ readings: Reading[]; fault: DeviceError | undefined }> {
  const readings: Reading[] = [];
  let fault: DeviceError | undefined;
  let slices = 0;
  let sliceEndMs = performance.now() + SLICE_MS;
  for (const outcome of outcomes(subject, replies)) {
    if (outcome instanceof DeviceError) fault ??= outcome;
    else if (outcome && readings.length === MAX_SERIES_PER_COMPONENT)
      return {
        readings,
        fault: new DeviceError('overflow', `A poll gives at most ${MAX_SERIES_PER_COMPONENT} values`),
      };
    else if (outcome) readings.push(outcome);
    const lateMs = performance.now() - sliceEndMs;
    if (lateMs < 0) continue;
    slices += 1 + lateMs / SLICE_MS;
    if (slices >= MAX_SLICES)
      return { readings, fault: fault ?? new DeviceError('overflow', 'The expressions took too long') };
    await setImmediate();
    sliceEndMs = performance.now() + SLICE_MS;
  }
  return { readings, fault };
}
