import { readFile, stat, statfs } from 'node:fs/promises';
import { cpus, freemem, hostname, loadavg, totalmem, uptime } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import type { Driver, Reply } from '../driver.ts';

/** The kernel counts CPU time in steps of 10 ms, so a shorter span says little. */
const MIN_CPU_SPAN_MS = 200;
const MAX_DISKS = 100;

function cpuTimes(): { atMs: number; idle: number; total: number } {
  const times = { atMs: performance.now(), idle: 0, total: 0 };
  for (const { user, nice, sys, idle, irq } of cpus().map((cpu) => cpu.times)) {
    times.idle += idle;
    times.total += user + nice + sys + idle + irq;
  }
  return times;
}

/** The root, and one mount point of each writable local disk. Network mounts are left out, as asking one can hang. */
export function localMounts(mountTable: string): string[] {
  const mounts = new Map<string, string>();
  for (const line of mountTable.split('\n')) {
    const [device = '', escaped = '', type, options = ''] = line.split(' ');
    const mount = escaped.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
    const isLocal = (device.startsWith('/dev/') || type === 'zfs') && options.startsWith('rw');
    if (mount === '/' || (isLocal && !mounts.has(device))) mounts.set(device, mount);
  }
  return [...new Set(['/', ...mounts.values()])].slice(0, MAX_DISKS);
}

async function disks(): Promise<Reply[]> {
  // Only Linux has this table. Elsewhere the root stands alone.
  const mountTable = await readFile('/proc/self/mounts', 'utf8').catch(() => '');
  const found = await Promise.allSettled(
    localMounts(mountTable).map(async (mount) => {
      // A container has single files mounted into it.
      if (!(await stat(mount)).isDirectory()) return [];
      const { bsize, blocks, bfree, bavail } = await statfs(mount);
      return { mount, total_bytes: blocks * bsize, used_bytes: (blocks - bfree) * bsize, free_bytes: bavail * bsize };
    }),
  );
  return found.flatMap((disk) => (disk.status === 'fulfilled' ? disk.value : []));
}

export function driver(): Driver<'host'> {
  let last = cpuTimes();
  return {
    async ask(_, { signal }) {
      const before = last;
      await setTimeout(Math.max(0, before.atMs + MIN_CPU_SPAN_MS - performance.now()), undefined, { signal });
      last = cpuTimes();
      const [idle, total] = [last.idle - before.idle, last.total - before.total];
      return {
        name: hostname(),
        uptime_s: Math.round(uptime()),
        cpu_percent: total > 0 ? Math.min(100, Math.max(0, 100 - (100 * idle) / total)) : null,
        load_1m: loadavg()[0] ?? null,
        memory_total_bytes: totalmem(),
        memory_used_bytes: totalmem() - freemem(),
        disks: await disks(),
      };
    },
  };
}
