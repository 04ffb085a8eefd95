import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Logger } from '@fleetglass/runtime';
import type { Launch } from './supervisor.ts';

const COMPLAINT_LINES = 4;

/** A shell that waits on a pipe from us, and stops the server when the pipe closes: even `kill -9` leaves no server. */
function tether(child: ChildProcess): void {
  if (!child.pid) return;
  const watcher = spawn('/bin/sh', ['-c', 'read -r _; kill -INT "$1"', 'fleetglass-tether', String(child.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  // Without it, the next start stops the leftover.
  watcher.on('error', () => {});
  child.once('exit', () => watcher.kill('SIGKILL'));
}

/** Watches a server that logs on standard error and stops on SIGINT. */
export function watchServer(child: ChildProcess, log: Logger, lines: { ready: RegExp; trouble: RegExp }): Launch {
  tether(child);
  const ready = Promise.withResolvers<void>();
  let recent: string[] = [];
  if (child.stderr) {
    createInterface(child.stderr).on('line', (line) => {
      recent = [...recent, line].slice(-COMPLAINT_LINES);
      log[lines.trouble.test(line) ? 'warn' : 'debug'](line);
      if (lines.ready.test(line)) ready.resolve();
    });
  }
  return { child, ready: ready.promise, complaint: () => recent.join('\n') };
}
