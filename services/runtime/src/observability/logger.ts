import { type DestinationStream, type Logger, pino } from 'pino';

export type { Logger };

/** Errors from drivers carry queries, parameters and whole rows, so only these fields are logged. */
function errorFields(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, cause } = error;
  return {
    name,
    message,
    stack,
    code: 'code' in error ? error.code : undefined,
    cause: cause ? errorFields(cause) : undefined,
  };
}

/** One JSON object a line, on standard error unless told otherwise. */
export function createLogger(
  level: string,
  destination: DestinationStream = pino.destination({ fd: 2, sync: true }),
): Logger {
  return pino(
    {
      level,
      base: { pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: errorFields },
    },
    destination,
  );
}
