import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** When a live process began. With its pid, that tells it from any later process given the same pid. */
export function birthmarkOf(pid: number): string | undefined {
  if (process.platform !== 'linux') {
    const { stdout } = spawnSync('ps', ['-o', 'stat=,lstart=', '-p', String(pid)], {
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' },
    });
    return /^[^Z\s]+\s+(.+)$/.exec(stdout?.trim() ?? '')?.[1];
  }
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    // From the third field on, after the command's name, which may hold spaces.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    // Its files and ports are closed only when its last thread has ended.
    const hasEnded = fields[0] === 'Z' && Number(fields[17]) <= 1;
    return hasEnded ? undefined : `${boot} ${fields[19]}`;
  } catch {
    return undefined;
  }
}
