import type { ApiError, Operation } from '@fleetglass/contracts';
import { busHeaders, type HeaderValues, MESH_INBOX, writeHeaders } from '@fleetglass/contracts/bus';
import type { Msg } from '@nats-io/transport-node';

export interface Answer {
  body: string;
  headers: HeaderValues;
}

/** `_R_` is how a request from another account arrives. */
const INBOXES = [`${MESH_INBOX}.`, '_INBOX.', '_R_.'];

/** NATS lets a requester name any reply subject, so a service would otherwise publish wherever it was told to. */
export function hasInbox(message: Msg): boolean {
  return INBOXES.some((prefix) => message.reply?.startsWith(prefix));
}

export function isFromMesh(message: Msg): boolean {
  return message.reply?.startsWith(`${MESH_INBOX}.`) ?? false;
}

export function problemAnswer(error: ApiError, operation: Operation, correlationId: string): Answer {
  const problem = error.toProblem(operation.subject, correlationId);
  return {
    body: JSON.stringify(problem),
    headers: { [busHeaders.errorCode]: String(problem.status), [busHeaders.error]: problem.title },
  };
}

export function respond(message: Msg, { body, headers }: Answer, more: HeaderValues): void {
  message.respond(body, { headers: writeHeaders({ ...headers, ...more }) });
}
