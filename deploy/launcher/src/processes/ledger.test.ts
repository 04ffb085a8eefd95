import { spawn } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '@fleetglass/runtime';
import { expect, test } from '@jest/globals';
import { openDataFolder } from '../folder/data-folder.ts';
import { birthmarkOf } from './birthmark.ts';
import { Ledger } from './ledger.ts';
import { restartDelayMs } from './supervisor.ts';

test('only a process that is provably from this folder is stopped', async () => {
  const log = createLogger('silent');
  const root = mkdtempSync(join(tmpdir(), 'fleetglass-test-'));
  const [own, stranger] = [spawn('sleep', ['60']), spawn('sleep', ['60'])];
  const folder = await openDataFolder(join(root, 'original'));
  try {
    const ledger = new Ledger(folder);
    ledger.record('own', own.pid, 'SIGTERM');
    ledger.record('reused', stranger.pid, 'SIGTERM');
    const entries = folder.read('processes.json');
    folder.write('processes.json', { ...entries, reused: { ...entries.reused, birthmark: 'an earlier process' } });

    cpSync(folder.root, join(root, 'copy'), { recursive: true });
    const copy = await openDataFolder(join(root, 'copy'));
    await new Ledger(copy).stopLeftovers(log);
    copy.lock.release();
    expect(birthmarkOf(own.pid)).toBeDefined();

    await new Ledger(folder).stopLeftovers(log);
    expect(birthmarkOf(own.pid)).toBeUndefined();
    expect(birthmarkOf(stranger.pid)).toBeDefined();
  } finally {
    own.kill();
    stranger.kill();
    folder.lock.release();
    rmSync(root, { recursive: true });
  }
});

test('restarts back off, up to a limit', () => {
  expect([1, 2, 3, 4, 5000].map((deaths) => restartDelayMs(1000, deaths))).toEqual([1000, 2000, 4000, 8000, 8000]);
});
