import type { Table, Transaction } from '@fleetglass/runtime';
import { type ActionRow, actionTable } from '../actions/store.ts';

/** The migration says what the private columns mean. */
export interface CommandRow extends ActionRow {
  component: string;
  component_id: string;
  node_id: string;
  command: string;
  args: Record<string, unknown>;
  expires_at: string;
  deadline_at: string;
  ttl_ms: number;
  patience_ms: number;
  sets_key: string | null;
  in_queue: boolean;
  message_id: string;
  token: string | null;
  node_was_revoked: boolean | null;
  queue_epoch: string | null;
  queue_sequence: number | null;
}

export const commandTable: Table<CommandRow> = actionTable;

export function isCommand(action: ActionRow): action is CommandRow {
  return action.kind === 'command';
}

/** The sweep then fails them. */
export async function noteRevocation({ sql }: Transaction, nodeId: string, at: string): Promise<void> {
  await sql`
    update actions set node_was_revoked = true
    where node_id = ${nodeId} and kind = 'command' and finished_at is null and created_at <= ${at}`;
}
