import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from 'pino';
import { Journal } from '../commands/journal.ts';
import { Spool } from '../spool/spool.ts';
import { DamagedFile } from './database.ts';

function openJournal(path: string): Journal {
  try {
    return new Journal(path);
  } catch (error) {
    if (!(error instanceof DamagedFile)) throw error;
    throw new Error(`${error.message} It says which commands have run. Cancel this node's open ones, then delete it.`);
  }
}

function openSpool(path: string, maxBytes: number, log: Logger): Spool {
  try {
    return new Spool(path, maxBytes, log);
  } catch (error) {
    if (!(error instanceof DamagedFile)) throw error;
    renameSync(path, `${path}.damaged`);
    rmSync(`${path}-wal`, { force: true });
    log.error({ file: `${path}.damaged` }, 'the spool is damaged, and has been set aside');
    return new Spool(path, maxBytes, log);
  }
}

/** The journal's lock is the folder's, so it is opened first. */
export function openStateFolder(folder: string, spoolBytes: number, log: Logger): { journal: Journal; spool: Spool } {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new Error(`Cannot make the state folder ${folder} (${Object(error).code}). Give another --state-dir.`);
  }
  const journal = openJournal(join(folder, 'journal.db'));
  return { journal, spool: openSpool(join(folder, 'spool.db'), spoolBytes, log) };
}
