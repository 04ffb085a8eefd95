import { ApiError } from '@fleetglass/contracts';

const CONNECTION_CODES =
  /^(CONNECTION_|CONNECT_TIMEOUT|QUEUE_TIMEOUT|QUERY_TIMEOUT|ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)/;
/** SQLSTATE classes: connection, rollback, resources, operator intervention and system error; then read-only and idle. */
const TRANSIENT_STATES = /^(08|40|53|57|58)...$|^25006$|^25P03$/;
const BUS_ERRORS = /^(TimeoutError|RequestError|NoResponders|ConnectionError|ClosedConnectionError|JetStream)/;

export function codeOf(error: unknown): string {
  return error instanceof Object && 'code' in error ? String(error.code) : '';
}

/** Whether the same work may succeed later, because the fault lies with a server and not with the work. */
export function isTransient(error: unknown): boolean {
  if (error instanceof ApiError) return error.code === 'unavailable' || error.code === 'deadline_exceeded';
  const code = codeOf(error);
  return (
    CONNECTION_CODES.test(code) ||
    TRANSIENT_STATES.test(code) ||
    (error instanceof Error && BUS_ERRORS.test(error.name))
  );
}

export function isDeadlock(error: unknown): boolean {
  return codeOf(error) === '40P01';
}

/** What to tell the caller about anything that a handler threw. */
export function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  const cause = { cause: error };
  switch (codeOf(error)) {
    case '23503':
    case '23505':
      return new ApiError('conflict', 'Another request changed the same thing. Read it again, and retry.', {}, cause);
    case '22021':
    case '22P05':
    case 'NUL_CHARACTER':
      return new ApiError('invalid_input', 'Text must be valid Unicode without NUL characters.', {}, cause);
    case '57014':
      return new ApiError('deadline_exceeded', 'The query took too long.', {}, cause);
  }
  return isTransient(error)
    ? new ApiError('unavailable', 'The database or the bus is not available.', { retry_after_seconds: 1 }, cause)
    : new ApiError('internal', 'Something went wrong. The log has the cause, under this correlation id.', {}, cause);
}
