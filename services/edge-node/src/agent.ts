import { setMaxListeners } from 'node:events';
import { join } from 'node:path';
import { pino } from 'pino';
import { CommandRunner } from './commands/runner.ts';
import { Devices } from './devices/devices.ts';
import type { CredentialSource } from './link/credentials.ts';
import { sendHeartbeats } from './link/heartbeats.ts';
import { Link } from './link/link.ts';
import { Scheduler } from './polling/scheduler.ts';
import { drainSpool } from './spool/drain.ts';
import { openStateFolder } from './state/folder.ts';
import { pause } from './timing/bell.ts';
import { WorkFollower } from './worklist/follower.ts';
import { KeptWork } from './worklist/kept-work.ts';

/** What has not been sent by then stays on disk. */
const FAREWELL_MS = 100;

export interface AgentOptions extends CredentialSource {
  stateDir: string;
  spoolBytes: number;
  logLevel: string;
  /** The name and version that heartbeats give. */
  agent: string;
}

/** Collects and runs commands until the signal aborts. It throws only if it cannot start. */
export async function runAgent(options: AgentOptions, signal: AbortSignal): Promise<void> {
  // A listener for each device is no leak.
  setMaxListeners(0);
  const log = pino(
    {
      level: options.logLevel,
      base: { pid: process.pid, part: 'node' },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    // The log may be on the disk that is full.
    pino.destination({ fd: 2, sync: true, maxLength: 1024 ** 2 }).on('error', () => {}),
  );
  const link = new Link(options, log);
  const { journal, spool } = openStateFolder(options.stateDir, options.spoolBytes, log);
  const devices = new Devices();
  const scheduler = new Scheduler(devices, (samples) => spool.append(samples));
  const keyFile = `${options.creds}.key`;
  const kept = new KeptWork(join(options.stateDir, 'worklist'), keyFile, () => link.credentials.creds, log);
  const work = new WorkFollower(kept, (changed) => scheduler.apply(changed), log);
  link.onNewCredentials = () => work.keep();
  const commands = new CommandRunner({ journal, work, devices, onRan: (id) => scheduler.pollSoon(id), log });
  log.info({ state_dir: options.stateDir, ...spool.status }, 'the agent has started');

  const hangUp = new AbortController();
  void link.run(hangUp.signal, (connection) =>
    Promise.all([
      work.follow(connection),
      drainSpool(spool, connection, log),
      commands.serve(connection),
      sendHeartbeats(connection, () => ({ agent: options.agent, ...spool.status }), log),
    ]),
  );
  if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));

  await Promise.all([scheduler.stop(), commands.stop()]);
  await pause(FAREWELL_MS, hangUp.signal);
  hangUp.abort();
  await Promise.all([scheduler.stop(), devices.close()]);
  spool.close();
  journal.close();
}
