import { isDeeperThan, MAX_COMMAND_DEPTH, type ResultMessage } from '@fleetglass/contracts';
import { type Failure, failed, type Progress } from '../actions/store.ts';
import { jsonBytes, storable, storableText } from './json.ts';
import type { CommandRow } from './store.ts';

const MAX_RESULT_BYTES = 64 * 1024;
const MAX_DETAIL_LENGTH = 2000;
const ERROR_CODE = /^[A-Za-z0-9_.-]{1,64}$/;

export const EXPIRED: Failure = { code: 'expired', detail: 'The node did not start it before it expired.' };
export const OUTCOME_UNKNOWN: Failure = {
  code: 'outcome_unknown',
  detail: 'The node started it and never reported how it ended. The device may have carried it out.',
};

type Standing = Pick<CommandRow, 'status' | 'patience_ms'>;

export function started({ patience_ms }: Standing, at: string): Progress {
  return { status: 'sent', attempts: 1, deadline_at: new Date(Date.parse(at) + patience_ms).toISOString() };
}

function keptResult(result: unknown = null): unknown {
  return isDeeperThan(MAX_COMMAND_DEPTH, result) || jsonBytes(result) > MAX_RESULT_BYTES
    ? { truncated: true }
    : storable(result);
}

function failureOf(error: ResultMessage['error']): Failure {
  const { code = '', detail } = typeof error === 'string' ? { detail: error } : (error ?? {});
  return {
    code: ERROR_CODE.test(code) ? code : 'command_failed',
    detail: storableText((detail || 'The node gave no reason.').slice(0, MAX_DETAIL_LENGTH)),
  };
}

/** What a node's report changes, if anything. The first end stands. */
export function afterReport(command: Standing, report: ResultMessage, at: string): Progress | undefined {
  if (command.status === 'done' || command.status === 'failed') return undefined;
  if (report.status === 'sent') return command.status === 'queued' ? started(command, at) : undefined;
  const result = keptResult(report.result);
  return report.status === 'done'
    ? { status: 'done', attempts: 1, finished_at: at, result }
    : { ...failed(failureOf(report.error), at), attempts: 1, result };
}
