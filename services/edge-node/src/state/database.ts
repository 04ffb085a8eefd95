import { closeSync, openSync } from 'node:fs';
import type { DatabaseSync } from 'node:sqlite';

const SQLITE_BUSY = 5;
const SQLITE_DAMAGED = [11, 26];
const LOCK_PATIENCE_MS = 1000;

export class DamagedFile extends Error {}

/**
 * Opens a file of the state folder, and holds a lock on it that the system frees however this process ends. A commit
 * survives `kill -9`, and a torn one is left out. With `full` it is also synced, and so survives a power cut.
 */
export function openDatabase(path: string, sync: 'normal' | 'full', schema: string): DatabaseSync {
  // SQLite gives its log the mode of this file. Closing any descriptor drops the process's lock, so only a new file is opened.
  try {
    closeSync(openSync(path, 'wx', 0o600));
  } catch (error) {
    if (Object(error).code !== 'EEXIST') throw new Error(`Cannot write ${path} (${Object(error).code}).`);
  }
  const database = new (process.getBuiltinModule('node:sqlite').DatabaseSync)(path, { timeout: LOCK_PATIENCE_MS });
  try {
    database.exec(`pragma locking_mode = exclusive; pragma journal_mode = wal; pragma synchronous = ${sync}`);
    if (database.prepare('pragma quick_check(1)').get()?.quick_check !== 'ok') throw new DamagedFile();
    database.exec(schema);
    return database;
  } catch (error) {
    database.close();
    const { errcode, message } = Object(error);
    if (errcode === SQLITE_BUSY)
      throw new Error(`${path} is in use by another agent. Stop that one, or give another --state-dir.`);
    if (error instanceof DamagedFile || SQLITE_DAMAGED.includes(errcode & 0xff))
      throw new DamagedFile(`${path} is damaged.`);
    throw new Error(`Cannot open ${path} (${message}).`);
  }
}

export function inTransaction<Result>(database: DatabaseSync, work: () => Result): Result {
  database.exec('begin');
  try {
    const result = work();
    database.exec('commit');
    return result;
  } finally {
    if (database.isTransaction) database.exec('rollback');
  }
}
