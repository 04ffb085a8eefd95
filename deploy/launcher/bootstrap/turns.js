import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './packages.js';

const PATIENCE_MS = 15 * 60_000;

/**
 * Runs `work` while no other process sets up this checkout. The lock is a listening socket, since the system frees
 * that however its holder ends: a nameless one on Linux, and a loopback port elsewhere.
 */
export async function takeTurn(work) {
  const id = createHash('sha256').update(ROOT).digest();
  const address =
    process.platform === 'linux'
      ? { path: `\0fleetglass-setup-${id.toString('hex')}` }
      : { host: '127.0.0.1', port: 12_000 + (id.readUInt16BE() % 8000) };
  const deadline = Date.now() + PATIENCE_MS;
  for (let attempt = 0; ; attempt++) {
    const lock = createServer();
    try {
      await once(lock.listen(address), 'listening');
    } catch (error) {
      if (error.code !== 'EADDRINUSE' || Date.now() > deadline) throw error;
      if (attempt === 20) console.error('Waiting for another process to finish setting up this checkout.');
      await sleep(100);
      continue;
    }
    try {
      return work();
    } finally {
      lock.close();
    }
  }
}
