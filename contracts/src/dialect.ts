import type { z } from 'zod';
import { type ErrorCode, errorCodes, type Problem } from './errors.ts';

export interface Content {
  mediaType: string;
  body: string | Uint8Array;
}

/** For the documents: a schema for each media type, or null where the body is binary. */
export type ContentSchemas = Record<string, z.ZodType | null>;

/**
 * A second route to an operation, for senders that speak another protocol: it is where they look for it, and answers
 * as they expect. It lives in the contract because the gateway must also answer in it when the service is down.
 */
export interface Dialect<Output = Record<string, unknown>> {
  /** Such as `InfluxDB`. */
  name: string;
  /** From the server's root. */
  path: string;
  /** An `Authorization` scheme that means `Bearer`. */
  scheme?: string;
  /** Every status that `reply` gives. */
  replies: Record<number, { description: string; content?: ContentSchemas }>;
  /** `mediaType` is that of the request's raw body, if it is a declared one. */
  reply(output: Output, mediaType: string | undefined): { status: number; content?: Content };
  refusals: ContentSchemas;
  refusal(problem: Problem, mediaType: string | undefined): Content;
  /** Where the usual status would make a sender drop what it should send again. */
  statuses?: Partial<Record<ErrorCode, number>>;
}

export function statusOf(code: ErrorCode, dialect?: Dialect): number {
  return dialect?.statuses?.[code] ?? errorCodes[code][0];
}
