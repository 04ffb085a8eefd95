import type { DatabaseSync } from 'node:sqlite';
import type { CommandMessage } from '@fleetglass/contracts';
import { newMessageId } from '../link/connection.ts';
import { inTransaction, openDatabase } from '../state/database.ts';
import type { Outcome } from './outcome.ts';

/** Older ones have long been acknowledged, and the server would refuse their claim. */
export const MAX_CLOSED_ENTRIES = 10_000;

// An entry only moves forward: queued, started, finished (with a result to send), closed.
const SCHEMA = `
  create table if not exists commands (
    action text not null unique, state text not null, sequence integer not null, device text not null,
    message text, result_id text, result text
  ) strict;
  create index if not exists commands_in_order on commands (state, device, sequence);`;

export interface Delivery {
  /** Its place in the server's queue. */
  sequence: number;
  command: CommandMessage;
}

export type Result = { action: string; result_id: string; result: string };

/** Every command that the node has taken from its queue. A write has reached the disk when it returns. */
export class Journal {
  readonly #database: DatabaseSync;

  constructor(path: string) {
    this.#database = openDatabase(path, 'full', SCHEMA);
  }

  /** A command that is already there is left as it is, so a redelivery has no effect. */
  add(deliveries: readonly Delivery[]): void {
    const insert = this.#database.prepare(`insert or ignore into commands values (?, 'queued', ?, ?, ?, null, null)`);
    inTransaction(this.#database, () => {
      for (const { sequence, command } of deliveries)
        insert.run(command.action, sequence, command.component_id, JSON.stringify(command));
    });
  }

  get openCount(): number {
    return Number(this.#column(`select count(*) from commands where state in ('queued', 'started', 'finished')`)[0]);
  }

  waitingDevices(): string[] {
    return this.#column(`select distinct device from commands where state = 'queued'`);
  }

  next(device: string): CommandMessage | undefined {
    const sql = `select message from commands where state = 'queued' and device = ? order by sequence limit 1`;
    const [message] = this.#column(sql, device);
    return message === undefined ? undefined : JSON.parse(message);
  }

  start(action: string): void {
    this.#database.prepare(`update commands set state = 'started' where action = ?`).run(action);
  }

  finish(action: string, outcome: Outcome): void {
    this.#database
      .prepare(`update commands set state = 'finished', message = null, result_id = ?, result = ? where action = ?`)
      .run(newMessageId(), JSON.stringify({ action, ...outcome }), action);
  }

  /** For a start of the agent: whatever is still `started` was cut off. */
  interrupted(): CommandMessage[] {
    return this.#column(`select message from commands where state = 'started'`).map((message) => JSON.parse(message));
  }

  unsentResults(limit: number): Result[] {
    const sql = `select action, result_id, result from commands where state = 'finished' limit ?`;
    // `finish` sets all three.
    return this.#database.prepare(sql).all(limit) as Result[];
  }

  /** The server has the outcome, so only the fact that the command was seen is kept. */
  settle(actions: readonly string[]): void {
    const close = `update commands set state = 'closed', message = null, result_id = null, result = null where action = ?`;
    const prune = `delete from commands where rowid <= (select max(rowid) from commands) - ? and +state = 'closed'`;
    inTransaction(this.#database, () => {
      for (const action of actions) this.#database.prepare(close).run(action);
      this.#database.prepare(prune).run(MAX_CLOSED_ENTRIES);
    });
  }

  close(): void {
    this.#database.close();
  }

  #column(sql: string, ...values: string[]): string[] {
    return this.#database
      .prepare(sql)
      .all(...values)
      .map((row) => String(Object.values(row)[0]));
  }
}
