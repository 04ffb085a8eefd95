import type { Logger } from '@fleetglass/runtime';
import type { Lifetime } from '../commands/lifetime.ts';
import type { DataFolder } from '../folder/data-folder.ts';
import { agentProcess } from '../node/agent-process.ts';
import { forkFleetglass } from '../processes/part-process.ts';
import type { Program } from '../processes/supervisor.ts';
import type { Servers } from '../servers.ts';
import { demoWelcome } from './welcome.ts';

export const SIMULATORS = 'demo';
export const DEMO_FOLDER = 'demo';
/** Within the demo's folder. */
export const DEMO_CREDS = 'node.creds';
const AGENT = 'demo-node';

/** What the simulators' process says once it has set the campus up, or found that it cannot. */
export type Report = { rooms: number; devices: number } | { refused: string };

/** Starts the simulators, and their node once the history is in. It does not wait for either. */
export async function startDemo(
  folder: DataFolder,
  servers: Servers,
  { cleanup, signal }: Lifetime,
  log: Logger,
): Promise<void> {
  const { supervisor, settings } = servers;
  const stop = (): Promise<void> => supervisor.stop([AGENT]).then(() => supervisor.stop([SIMULATORS]));
  const onReport = async (report: Report): Promise<void> => {
    if (signal.aborted) return;
    if ('refused' in report) {
      await stop();
      for (const name of [AGENT, SIMULATORS]) delete supervisor.pids[name];
      supervisor.onRestart();
      console.log(`\nThere is no demo campus. ${report.refused}`);
    } else if (!(AGENT in supervisor.pids)) {
      await supervisor.start(agentProcess(AGENT, folder.path(`${DEMO_FOLDER}/${DEMO_CREDS}`), settings));
      supervisor.onRestart();
      console.log(demoWelcome(report));
    }
  };
  const simulators: Program = {
    name: SIMULATORS,
    stopSignal: 'SIGTERM',
    restartDelayMs: 1000,
    launch() {
      const child = forkFleetglass([
        'demo',
        'simulate',
        '--data-dir',
        folder.root,
        '--rooms',
        `${settings.demo_rooms}`,
      ]);
      child.on('message', (report: Report) =>
        onReport(report).catch((err: unknown) => log.error({ err }, 'cannot run the demo')),
      );
      return { child, ready: Promise.resolve() };
    },
  };
  if (signal.aborted) return;
  cleanup.defer(stop);
  await supervisor.start(simulators);
  supervisor.onRestart();
  console.log('\nSetting up the simulated campus…');
}
