import { ApiError, type ErrorCode } from '../errors.ts';

/** A fault in an expression, with where it is. */
export class ExpressionError extends Error {
  /** Counted from 0. */
  readonly position: number;

  constructor(reason: string, source: string, position: number) {
    const lines = source.slice(0, position).split('\n');
    const column = (lines.at(-1)?.length ?? 0) + 1;
    super(`${reason} (at ${source.includes('\n') ? `line ${lines.length}, ` : ''}column ${column})`);
    this.name = 'ExpressionError';
    this.position = position;
  }
}

/** Runs a compiler, and turns a fault in the expression into a refusal that names the input field. */
export function compileField<T>(code: ErrorCode, field: string, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw ApiError.onFields(code, [{ field, message: error.message, position: error.position }]);
  }
}
