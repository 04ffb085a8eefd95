import { fork } from 'node:child_process';
import { mainFile, tetherUrl } from '../bundled.ts';
import type { Program } from './supervisor.ts';

/** `fleetglass serve <name>`, joined to the running system, whose settings it takes from the data folder alone. */
export function partProcess(name: string, dataDir: string, flags: readonly string[]): Program {
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !key.startsWith('FLEETGLASS_')));
  return {
    name,
    stopSignal: 'SIGTERM',
    restartDelayMs: 1000,
    launch() {
      const child = fork(mainFile(), ['serve', name, '--data-dir', dataDir, ...flags], {
        env,
        execArgv: ['--import', tetherUrl],
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
        // Ctrl-C reaches only the launcher, which stops everything in order.
        detached: true,
      });
      return { child, ready: new Promise((resolve) => child.once('message', resolve)) };
    },
  };
}
