import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, nodeOperations } from '@fleetglass/contracts';
import type { BusClient } from '@fleetglass/contracts/bus';
import type { Logger } from '@fleetglass/runtime';
import type { DataFolder } from '../folder/data-folder.ts';
import type { Servers } from '../servers.ts';
import { agentProcess } from './agent-process.ts';
import { isFinal, LOCAL_CREDS, LOCAL_FOLDER, retire, setUpOnce } from './local-setup.ts';

const PROCESS_NAME = 'node';
const CHECK_EVERY_MS = 5000;

/** Runs an agent that watches this machine, until the signal aborts or the user deletes or revokes its node. */
export async function runLocalNode(
  folder: DataFolder,
  servers: Servers,
  { bus, token }: { bus: BusClient; token: string },
  signal: AbortSignal,
  log: Logger,
): Promise<void> {
  const { supervisor } = servers;
  const check = async (): Promise<void> => {
    const id = await setUpOnce(folder, bus, token);
    const { status } = await bus.call(nodeOperations.get, { id }, { token });
    if (status === 'revoked') throw new ApiError('conflict', 'It has been revoked.');
    if (signal.aborted || PROCESS_NAME in supervisor.pids) return;
    await supervisor.start(agentProcess(PROCESS_NAME, folder.path(LOCAL_CREDS), servers.settings));
    supervisor.onRestart();
  };
  try {
    for (let lastFailure = ''; !signal.aborted; await sleep(CHECK_EVERY_MS, undefined, { signal }).catch(() => {})) {
      await check().catch((err: unknown) => {
        if (isFinal(err)) throw err;
        if (String(err) !== lastFailure && !signal.aborted) log.warn({ err }, 'cannot check on the local node');
        lastFailure = String(err);
      });
    }
  } catch (error) {
    const reason = String(Object(error).message);
    log.info({ reason }, `the local node is off; to set it up anew, delete ${folder.path(LOCAL_FOLDER)} and restart`);
    retire(folder, reason);
  } finally {
    await supervisor.stop([PROCESS_NAME]);
    delete supervisor.pids[PROCESS_NAME];
    if (!signal.aborted) supervisor.onRestart();
  }
}
