import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '../support/eventually.ts';

/** Runs an installed server in a folder of its own, which `prepare` fills. It throws when the program is missing. */
export async function startDaemon(program: string, readyText: string, prepare: (folder: string) => string[]) {
  const folder = mkdtempSync(join(tmpdir(), `fleetglass-${program}-`));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const env = {
    ...process.env,
    PATH: `${process.env.PATH}:/usr/sbin`,
    MIBS: '',
    SNMP_PERSISTENT_DIR: join(folder, 'state'),
  };
  const child = spawn(program, prepare(folder), { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise((resolve) => child.on('close', resolve));
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk));
  async function stop() {
    child.kill();
    await ended;
    remove();
  }
  try {
    await once(child, 'spawn');
    await eventually(() => {
      if (!log.includes(readyText)) throw new Error(`${program} has not started:\n${log}`);
    });
  } catch (error) {
    await stop();
    throw error;
  }
  return { stop };
}
