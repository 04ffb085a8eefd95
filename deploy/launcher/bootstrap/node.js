import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageFolder } from './packages.js';

// Argon2 came with 24.7.
const isNewEnough = process.versions.node.localeCompare('24.7', 'en', { numeric: true }) >= 0;

// Loaded into the child first. The channel closes however this process ends, even by `kill -9`.
const TETHER = new URL('./tether.js', import.meta.url).href;

export function node24() {
  return isNewEnough ? process.execPath : join(packageFolder('node', 'Install Node 24.7 or later.'), 'bin/node');
}

function fail(error) {
  console.error(`fleetglass: ${error.message}`);
  process.exit(1);
}

export function reportingFailure(work) {
  return work().catch(fail);
}

/** Stands in for the child: passes signals on to it, and ends as it ends. */
export function spawnNode24(args) {
  const child = spawn(node24(), ['--import', TETHER, ...args], { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', fail);
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

export async function runUnderNode24(file, args) {
  if (process.env.npm_lifecycle_event === 'start' && process.env.npm_package_name === 'fleetglass') endWithParent();
  if (isNewEnough) await import(pathToFileURL(file).href);
  else spawnNode24([file, ...args]);
}

/** npm cannot pass on a `kill -9`. */
function endWithParent() {
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGTERM'), 200).unref();
}
