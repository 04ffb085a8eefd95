import { birthmarkOf } from '@fleetglass/launcher';

/** A process that has ended is not running, even before its parent has noticed. */
export function isRunning(pid: number): boolean {
  return birthmarkOf(pid) !== undefined;
}

/** Refuses anything but one process's id: to `kill`, 0 and negative numbers mean whole groups. */
export function signal(pid: number | undefined, name: NodeJS.Signals): void {
  if (!pid || pid <= 1) throw new Error(`${pid} is not the id of a process that a test started.`);
  process.kill(pid, name);
}

/** A paused launcher restarts nothing, so a killed service stays down for as long as `work` takes. */
export async function whilePaused(pid: number | undefined, work: () => Promise<void>): Promise<void> {
  signal(pid, 'SIGSTOP');
  try {
    await work();
  } finally {
    signal(pid, 'SIGCONT');
  }
}
