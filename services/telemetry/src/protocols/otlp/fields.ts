import { ApiError, isRecord } from '@fleetglass/contracts';
import { bigIntOf, type Long } from '../protobuf.ts';

// These read a field of a message that came as protobuf or as JSON. An absent or null one has its default.

export type Message = Record<string, unknown>;

const DOUBLE = /^(?:NaN|-?Infinity|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

export function wrong(field: string, kind: string): ApiError {
  return new ApiError('malformed', `The body is not a valid ExportMetricsServiceRequest: ${field} must be ${kind}.`);
}

/** A decoded message inherits the defaults of the fields that it lacks. */
export function has(parent: Message, field: string): boolean {
  return Object.hasOwn(parent, field) && parent[field] !== null;
}

export function asMessage(value: unknown, field: string): Message {
  if (isRecord(value)) return value;
  throw wrong(field, 'an object');
}

export function message(parent: Message, field: string): Message {
  return asMessage(parent[field] ?? {}, field);
}

export function list(parent: Message, field: string): unknown[] {
  const value = parent[field] ?? [];
  if (Array.isArray(value)) return value;
  throw wrong(field, 'a list');
}

export function messages(parent: Message, field: string): Message[] {
  return list(parent, field).map((item) => asMessage(item, field));
}

export function text(parent: Message, field: string): string {
  const value = parent[field] ?? '';
  if (typeof value === 'string') return value;
  throw wrong(field, 'a string');
}

export function asDouble(value: unknown, field: string): number {
  if (typeof value === 'number' || (typeof value === 'string' && DOUBLE.test(value))) return Number(value);
  throw wrong(field, 'a number');
}

export function double(parent: Message, field: string): number {
  return asDouble(parent[field] ?? 0, field);
}

function isLong(value: unknown): value is Long {
  return isRecord(value) && Number.isInteger(value.low) && Number.isInteger(value.high);
}

export function asInteger(value: unknown, field: string): bigint {
  if (typeof value === 'string' && /^-?\d{1,20}$/.test(value)) return BigInt(value);
  if (typeof value === 'number' && Number.isInteger(value)) return BigInt(value);
  if (isLong(value)) return bigIntOf(value);
  throw wrong(field, 'an integer');
}

export function integer(parent: Message, field: string): bigint {
  return asInteger(parent[field] ?? 0, field);
}
