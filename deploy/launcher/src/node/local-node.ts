import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, nodeOperations } from '@fleetglass/contracts';
import type { BusClient } from '@fleetglass/contracts/bus';
import type { Logger } from '@fleetglass/runtime';
import type { DataFolder } from '../folder/data-folder.ts';
import { forkFleetglass } from '../processes/part-process.ts';
import type { Program } from '../processes/supervisor.ts';
import type { Servers } from '../servers.ts';
import { withoutUserInfo } from '../settings/running.ts';
import { isFinal, LOCAL_CREDS, LOCAL_FOLDER, retire, setUpOnce } from './local-setup.ts';

const PROCESS_NAME = 'node';
const CHECK_EVERY_MS = 5000;

function agentProcess(folder: DataFolder, { settings }: Servers): Program {
  const flags = ['--creds', folder.path(LOCAL_CREDS), '--state-dir', folder.path(`${LOCAL_FOLDER}/state`)];
  // It reaches NATS as the services do, since the address and the certificate can change between starts.
  flags.push('--nats-url', withoutUserInfo(settings.nats_url));
  if (settings.nats_ca) flags.push('--ca', settings.nats_ca);
  if (settings.nats_pinned_cert) flags.push('--pinned-cert', settings.nats_pinned_cert);
  flags.push('--log-level', settings.log_level === 'info' ? 'warn' : settings.log_level);
  return {
    name: PROCESS_NAME,
    stopSignal: 'SIGTERM',
    restartDelayMs: 1000,
    launch: () => ({ child: forkFleetglass(['node', 'run', ...flags]), ready: Promise.resolve() }),
  };
}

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
    await supervisor.start(agentProcess(folder, servers));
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
