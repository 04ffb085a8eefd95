import { type ChildProcess, fork } from 'node:child_process';
import { mainFile, tetherUrl } from '../bundled.ts';
import type { Program } from './supervisor.ts';

/** Runs this executable as a child that ends with it, and that takes no setting from the environment. */
export function forkFleetglass(args: readonly string[]): ChildProcess {
  return fork(mainFile(), args, {
    env: Object.fromEntries(Object.entries(process.env).filter(([key]) => !key.startsWith('FLEETGLASS_'))),
    execArgv: ['--import', tetherUrl],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    // Ctrl-C reaches only the launcher, which stops everything in order.
    detached: true,
  });
}

/** `fleetglass serve <name>`, joined to the running system, whose settings it takes from the data folder alone. */
export function partProcess(name: string, dataDir: string, flags: readonly string[]): Program {
  return {
    name,
    stopSignal: 'SIGTERM',
    restartDelayMs: 1000,
    launch() {
      const child = forkFleetglass(['serve', name, '--data-dir', dataDir, ...flags]);
      return { child, ready: new Promise((resolve) => child.once('message', resolve)) };
    },
  };
}
