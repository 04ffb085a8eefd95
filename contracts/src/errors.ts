import { z } from 'zod';

/** Every error code with its status and title. Codes are stable: clients branch on them. */
export const errorCodes = {
  malformed: [400, 'Malformed request'],
  invalid_input: [400, 'Invalid input'],
  invalid_filter: [400, 'Invalid filter'],
  invalid_page_token: [400, 'Invalid page token'],
  unauthenticated: [401, 'Not signed in'],
  token_expired: [401, 'Access token expired'],
  second_factor_required: [401, 'Second factor required'],
  forbidden: [403, 'Not allowed'],
  not_found: [404, 'Not found'],
  method_not_allowed: [405, 'Method not allowed'],
  name_taken: [409, 'Name already taken'],
  stale_version: [409, 'Changed since it was read'],
  idempotency_conflict: [409, 'Idempotency key used for another request'],
  in_use: [409, 'Still in use'],
  conflict: [409, 'Conflicts with the current state'],
  too_large: [413, 'Too large'],
  unsupported_media_type: [415, 'Unsupported media type'],
  unknown_reference: [422, 'Unknown reference'],
  invalid_expression: [422, 'Invalid expression'],
  unacceptable: [422, 'Unacceptable input'],
  too_many_attempts: [429, 'Too many attempts'],
  overloaded: [429, 'Overloaded'],
  internal: [500, 'Internal error'],
  bad_reply: [502, 'Bad reply from a service'],
  unavailable: [503, 'Unavailable'],
  deadline_exceeded: [504, 'Deadline passed'],
} as const;

export type ErrorCode = keyof typeof errorCodes;

export const Violation = z
  .object({
    field: z.string(),
    message: z.string(),
    position: z.int().optional().describe('For an expression: the offset of the fault, counted from 0.'),
  })
  .meta({ id: 'Violation' });
export type Violation = z.output<typeof Violation>;

export const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    instance: z.string(),
    code: z.string().describe('Stable. Later versions may add codes.'),
    correlation_id: z.string(),
    violations: z.array(Violation).optional(),
    retry_after_seconds: z.int().optional(),
    refresh_url: z.string().optional().describe('With `token_expired`: where to exchange the refresh token.'),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem document.' });
export type Problem = z.output<typeof Problem>;

export type ProblemExtras = Pick<Problem, 'violations' | 'retry_after_seconds' | 'refresh_url'>;

/** A refusal whose message is meant for the caller. Anything else that is thrown becomes a 500. */
export class ApiError extends Error {
  readonly code: ErrorCode;
  readonly extras: ProblemExtras;

  constructor(code: ErrorCode, detail: string, extras: ProblemExtras = {}, options?: ErrorOptions) {
    super(detail, options);
    this.name = 'ApiError';
    this.code = code;
    this.extras = extras;
  }

  static onFields(code: ErrorCode, violations: Violation[]): ApiError {
    const detail = violations.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join('; ');
    return new ApiError(code, detail, { violations });
  }

  static onField(code: ErrorCode, field: string, message: string): ApiError {
    return ApiError.onFields(code, [{ field, message }]);
  }

  get status(): number {
    return errorCodes[this.code][0];
  }

  toProblem(instance: string, correlationId: string): Problem {
    const [status, title] = errorCodes[this.code];
    return {
      type: `urn:fleetglass:problem:${this.code}`,
      title,
      status,
      detail: this.message,
      instance,
      code: this.code,
      correlation_id: correlationId,
      ...this.extras,
    };
  }
}

export function isErrorCode(code: string): code is ErrorCode {
  return Object.hasOwn(errorCodes, code);
}
