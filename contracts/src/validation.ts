import type { z } from 'zod';
import { ApiError, type Violation } from './errors.ts';

const MAX_VIOLATIONS = 20;

function violationsOf(issue: z.core.$ZodIssue): Violation[] {
  const field = (...more: string[]): string => [...issue.path.map(String), ...more].join('.').slice(0, 200);
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => ({ field: field(key), message: 'is not known' }));
  if (issue.code === 'invalid_key') return [{ field: field(), message: issue.issues[0]?.message ?? issue.message }];
  return [{ field: field(), message: issue.message }];
}

function explainAbsence(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.input === undefined ? 'is required' : undefined;
}

/** Parses a caller's input, or refuses it with one violation for each field at fault. */
export function parseInput<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const result = schema.safeParse(input, { error: explainAbsence });
  if (result.success) return result.data;
  throw ApiError.onFields('invalid_input', result.error.issues.flatMap(violationsOf).slice(0, MAX_VIOLATIONS));
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** zod drops this key from a map without a word. */
function refuseProtoKey(key: string, value: unknown): unknown {
  if (key === '__proto__') throw ApiError.onField('invalid_input', key, 'cannot be used as a key');
  return value;
}

/** Reads a request body. An empty body is an empty object. */
export function parseJsonObject(body: Uint8Array): Record<string, unknown> {
  if (body.length === 0) return {};
  let value: unknown;
  try {
    const text = utf8.decode(body);
    value = JSON.parse(text, text.includes('"__proto__"') ? refuseProtoKey : undefined);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    // The parser's own message can quote the body, which may hold a password.
    const place = /at position \d+/.exec(String(error))?.[0];
    throw new ApiError('malformed', `The body is not valid UTF-8 JSON${place ? ` (${place})` : ''}.`);
  }
  if (!isRecord(value)) throw new ApiError('malformed', 'The body must be a JSON object.');
  return value;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Never looks further down than the limit, so it is safe on any parsed JSON, which `JSON.stringify` is not. */
export function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(levels - 1, part));
}
