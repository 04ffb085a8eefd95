import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Logger } from '@fleetglass/runtime';
import type { DataFolder } from '../folder/data-folder.ts';
import { LOOPBACK, stablePort } from '../folder/ports.ts';
import { watchServer } from '../processes/server-process.ts';
import type { Supervisor } from '../processes/supervisor.ts';
import type { Runner } from './runner.ts';

const CLUSTER = 'postgres';
const UNFINISHED = 'postgres.part-';
const SUPERUSER = 'fleetglass';
const LINES = {
  ready: /ready to accept connections/,
  trouble: /(FATAL|PANIC): {2}(?!terminating connection|the database system is)/,
};

const SERVER_SETTINGS = {
  listen_addresses: LOOPBACK,
  unix_socket_directories: '',
  max_connections: 300,
  // Failed statements and their details hold users' data.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_line_prefix: '',
};

/** The cluster gets its real name only when it is complete, so a start that is killed leaves nothing half made. */
async function createCluster(folder: DataFolder, runner: Runner, password: string): Promise<void> {
  const unfinished = mkdtempSync(folder.path(UNFINISHED));
  writeFileSync(join(unfinished, 'password'), password, { mode: 0o600 });
  mkdirSync(join(unfinished, CLUSTER), { mode: 0o700 });
  runner.adopt(unfinished);
  const flags = ['--encoding=UTF8', '--locale=C', '--auth=scram-sha-256', `--username=${SUPERUSER}`];
  const initdb = runner.spawn('initdb', unfinished, (here) => [
    ...flags,
    '-D',
    `${here}/${CLUSTER}`,
    `--pwfile=${here}/password`,
  ]);
  const [complaint, [code]] = await Promise.all([initdb.stderr && text(initdb.stderr), once(initdb, 'exit')]);
  if (code !== 0) throw new Error(`Could not create the PostgreSQL database in ${folder.root}: ${complaint?.trim()}`);
  renameSync(join(unfinished, CLUSTER), folder.path(CLUSTER));
  rmSync(unfinished, { recursive: true });
}

/** PostgreSQL takes any process with its last pid, even a dead one not yet reaped, for a server that still runs. */
function removeStalePidFile(folder: DataFolder, deadPid: number | undefined): void {
  const name = join(CLUSTER, 'postmaster.pid');
  if (!existsSync(folder.path(name))) return;
  if (Number.parseInt(readFileSync(folder.path(name), 'utf8'), 10) === deadPid) folder.remove(name);
}

/** Returns the superuser's URL. */
export async function startPostgres(
  folder: DataFolder,
  runner: Runner,
  supervisor: Supervisor,
  log: Logger,
): Promise<string> {
  const { password } = folder.keep('secrets/postgres.json', () => ({
    password: randomBytes(24).toString('base64url'),
  }));
  for (const name of readdirSync(folder.root)) if (name.startsWith(UNFINISHED)) folder.remove(name);
  if (!existsSync(folder.path(CLUSTER))) await createCluster(folder, runner, password);
  runner.adopt(folder.path(CLUSTER));

  const port = await stablePort(folder, 'postgres');
  const args = Object.entries({ ...SERVER_SETTINGS, port }).flatMap(([key, value]) => ['-c', `${key}=${value}`]);
  await supervisor.start({
    name: 'postgres',
    stopSignal: 'SIGINT',
    restartDelayMs: 250,
    launch() {
      removeStalePidFile(folder, supervisor.ledger.lastPid('postgres'));
      return watchServer(
        runner.spawn('postgres', folder.path(CLUSTER), (here) => ['-D', here, ...args]),
        log.child({ service: 'postgres' }),
        LINES,
      );
    },
  });
  return `postgres://${SUPERUSER}:${password}@${LOOPBACK}:${port}/postgres`;
}
