import type { DatabaseSync, StatementSync } from 'node:sqlite';
import { inTransaction, openDatabase } from '../state/database.ts';

const SCHEMA = `
  create table if not exists entries (position integer primary key, count integer not null, json text not null) strict;
  create table if not exists progress (
    one integer primary key, dropped integer not null, batch_id text not null, batch_end integer not null
  ) strict;
  insert or ignore into progress values (1, 0, '', 0);`;

/** Some samples, as the inside of a JSON array. */
export type Entry = { position: number; count: number; json: string };

/** The batch in flight has the entries up to `batch_end`. */
export type Progress = { dropped: number; batch_id: string; batch_end: number };

/** The spool's rows. The casts are to the shapes that the strict tables hold. */
export class SpoolFile {
  readonly #database: DatabaseSync;
  readonly #statements: Record<'append' | 'after' | 'remove' | 'save' | 'bytes', StatementSync>;

  constructor(path: string) {
    const database = openDatabase(path, 'normal', SCHEMA);
    this.#database = database;
    this.#statements = {
      append: database.prepare('insert into entries values (:position, :count, :json)'),
      after: database.prepare('select * from entries where position > ? order by position'),
      remove: database.prepare('delete from entries where position <= ?'),
      save: database.prepare('replace into progress values (1, :dropped, :batch_id, :batch_end)'),
      bytes: database.prepare(
        'select (page_count - freelist_count) * page_size as bytes from pragma_page_count, pragma_freelist_count, pragma_page_size',
      ),
    };
  }

  summary(): Progress & { samples: number; last: number } {
    const sql = `select dropped, batch_id, batch_end, samples, last from progress,
      (select coalesce(sum(count), 0) as samples, coalesce(max(position), 0) as last from entries)`;
    return this.#database.prepare(sql).get() as Progress & { samples: number; last: number };
  }

  get usedBytes(): number {
    return Number(this.#statements.bytes.get()?.bytes);
  }

  after(position: number): Iterable<Entry> {
    return this.#statements.after.iterate(position) as Iterable<Entry>;
  }

  /** All or nothing. Removing comes first, so that its pages are used again. */
  write(change: { removeThrough: number; entries: readonly Entry[]; progress: Progress | undefined }): void {
    inTransaction(this.#database, () => {
      this.#statements.remove.run(change.removeThrough);
      for (const entry of change.entries) this.#statements.append.run(entry);
      if (change.progress) this.#statements.save.run(change.progress);
    });
  }

  close(): void {
    this.#database.close();
  }
}
