import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const SQLITE_BUSY = 5;
const GRACE_MS = 500;
const STOPPING_PATIENCE_MS = 30_000;

export interface FolderLock {
  /** From now on another start waits its turn, where it would have been refused. */
  announceStop(): void;
  release(): void;
}

/** Node has no `flock`, but its SQLite takes one: a lock that the system frees however its holder ends. */
export async function lockFolder(folder: string): Promise<FolderLock> {
  const { DatabaseSync } = process.getBuiltinModule('node:sqlite');
  const holderFile = join(folder, 'lock.holder');
  const startedAt = Date.now();
  for (;;) {
    const lock = new DatabaseSync(join(folder, 'lock'));
    try {
      lock.exec('pragma journal_mode = memory; begin exclusive');
      writeFileSync(holderFile, `${process.pid} running`);
      return {
        announceStop: () => existsSync(folder) && writeFileSync(holderFile, `${process.pid} stopping`),
        release: () => lock.close(),
      };
    } catch (error) {
      lock.close();
      if (Object(error).errcode !== SQLITE_BUSY) throw error;
    }
    const [pid, state] = existsSync(holderFile) ? readFileSync(holderFile, 'utf8').split(' ') : [];
    if (Date.now() - startedAt > (state === 'stopping' ? STOPPING_PATIENCE_MS : GRACE_MS)) {
      throw new Error(
        `The data folder ${folder} is in use by another Fleetglass (process ${pid}). Stop that one, or give another --data-dir.`,
      );
    }
    await sleep(30 + Math.random() * 40);
  }
}
