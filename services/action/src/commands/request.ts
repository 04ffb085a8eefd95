import { isDeepStrictEqual } from 'node:util';
import {
  ApiError,
  type componentTypeReplica,
  durationMs,
  type EntryOf,
  ParameterValues,
  parameterViolations,
  withDefaults,
} from '@fleetglass/contracts';
import { jsonBytes, storable } from './json.ts';

const MAX_ARGS_BYTES = 16 * 1024;
const MAX_VIOLATIONS = 20;
/** Beyond the command's own timeout, so that a result can outlast a short outage. */
const REPORT_WITHIN_MS = 10 * 60_000;

type Args = Record<string, unknown>;
type ComponentType = Pick<EntryOf<typeof componentTypeReplica>, 'name' | 'commands'>;

function checkBounds(args: Args): void {
  const refuse = (message: string): ApiError => ApiError.onField('unacceptable', 'args', message);
  if (jsonBytes(args) > MAX_ARGS_BYTES) throw refuse(`must be at most ${MAX_ARGS_BYTES} bytes of JSON`);
  if (!isDeepStrictEqual(storable(args), args))
    throw refuse('must hold only finite numbers, and valid Unicode without NUL characters');
}

/** The arguments that the node gets, and how long it has to report. A 422 unless they fit the type, if there is one. */
export function checkCommand(
  type: ComponentType | undefined,
  name: string,
  args: Args,
): { args: Args; patience_ms: number } {
  checkBounds(args);
  if (!type) return { args, patience_ms: REPORT_WITHIN_MS };
  const command = Object.hasOwn(type.commands, name) ? type.commands[name] : undefined;
  if (!command) {
    const known = Object.keys(type.commands).join(', ') || 'none';
    throw ApiError.onField('unacceptable', 'command', `is not a command of the type ${type.name}, which has ${known}`);
  }
  const { args: parameters = {}, timeout = '0s' } = command;
  const violations = parameterViolations(parameters, args, 'args');
  if (violations.length > 0) throw ApiError.onFields('unacceptable', violations.slice(0, MAX_VIOLATIONS));
  const filled = withDefaults(parameters, ParameterValues.parse(args));
  checkBounds(filled);
  return { args: filled, patience_ms: REPORT_WITHIN_MS + durationMs(timeout) };
}
