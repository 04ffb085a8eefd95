import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { ApiError, componentOperations, nodeOperations } from '@fleetglass/contracts';
import type { BusClient, CallOptions } from '@fleetglass/contracts/bus';
import type { DataFolder } from '../folder/data-folder.ts';
import { enrolWithOwnKey } from './own-key.ts';

export const LOCAL_NODE = 'local';
export const LOCAL_COMPONENT = 'this-machine';
export const LOCAL_FOLDER = 'local-node';
export const LOCAL_CREDS = `${LOCAL_FOLDER}/node.creds`;
const RECORD_FILE = `${LOCAL_FOLDER}/setup.json`;

type SetupRecord =
  { stage: 'begun'; attempt: string } | { stage: 'done'; node_id: string } | { stage: 'retired'; reason: string };

export function isRetired(folder: DataFolder): boolean {
  return folder.read<SetupRecord>(RECORD_FILE)?.stage === 'retired';
}

/** From now on no start sets it up or runs it. */
export function retire(folder: DataFolder, reason: string): void {
  folder.write(RECORD_FILE, { stage: 'retired', reason } satisfies SetupRecord);
}

/** Gives the node's id. The idempotency keys let a start finish what a crash cut short, and never take over a user's node. */
export async function setUpOnce(folder: DataFolder, bus: BusClient, token: string): Promise<string> {
  mkdirSync(folder.path(LOCAL_FOLDER), { recursive: true, mode: 0o700 });
  const record = folder.keep<SetupRecord>(RECORD_FILE, () => ({ stage: 'begun', attempt: randomUUID() }));
  if (record.stage === 'done') return record.node_id;
  if (record.stage === 'retired') throw new ApiError('conflict', record.reason);
  const once = (step: string): CallOptions => ({ token, headers: { 'Idempotency-Key': `${record.attempt}-${step}` } });

  const node = { name: LOCAL_NODE, label: 'The node that "fleetglass up" runs' };
  const { id } = await bus.call(nodeOperations.create, node, once('node'));
  try {
    if (!existsSync(folder.path(LOCAL_CREDS))) {
      const enrolment = await enrolWithOwnKey((public_key) =>
        bus.call(nodeOperations.enroll, { id, public_key }, { token }),
      );
      folder.write(LOCAL_CREDS, enrolment.creds);
    }
    await bus.call(componentOperations.create, { name: LOCAL_COMPONENT, node: id, type: 'host' }, once('component'));
  } catch (error) {
    if (isFinal(error)) await bus.call(nodeOperations.delete, { id }, { token });
    throw error;
  }
  folder.write(RECORD_FILE, { stage: 'done', node_id: id } satisfies SetupRecord);
  return id;
}

/** A refusal that is about the node itself, and not about the admin's key or an outage. */
export function isFinal(error: unknown): error is ApiError {
  return error instanceof ApiError && [404, 409, 422].includes(error.status);
}
