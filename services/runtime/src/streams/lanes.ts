import type { Logger } from '../observability/logger.ts';
import { lockNumber, openDatabase, type Pool } from '../storage/database.ts';
import { LaneRunner } from './lane-runner.ts';
import type { LaneSetting } from './lane-session.ts';
import type { Reader } from './reader.ts';

export const BALANCE_EVERY_MS = 500;
/** A copy that is paused for this long loses its lanes. One that dies loses them at once. */
const SESSION_TIMEOUT_MS = 10_000;

/**
 * Shares a service's lanes among its copies. Each lane is an advisory lock on a connection kept for the purpose, and a
 * shared lock counts the copies. The locks only keep copies from fighting: checkpoints fence out a former holder.
 */
export class Lanes {
  readonly #session: Pool;
  readonly #serviceNumber: number;
  readonly #runners: LaneRunner[];
  readonly #held = new Map<LaneRunner, { stop: AbortController; stopped: Promise<void> }>();
  #backendId: number | undefined;

  constructor(setting: LaneSetting, databaseUrl: string, readers: readonly Reader[], log: Logger) {
    for (const { stream } of readers) {
      if (!stream.readers.includes(setting.service))
        throw new Error(`${stream.name} does not declare ${setting.service} as a reader.`);
    }
    this.#serviceNumber = lockNumber(`${setting.service} lanes`);
    this.#runners = readers.flatMap((reader) =>
      Array.from(
        { length: reader.stream.partitions },
        (_, partition) => new LaneRunner(setting, reader, partition, log),
      ),
    );
    this.#session = openDatabase(databaseUrl, setting.service, {
      max: 1,
      max_lifetime: null,
      connection: { idle_session_timeout: SESSION_TIMEOUT_MS },
    });
  }

  /** The lanes that this copy should be reading and is not. */
  get stalled(): string[] {
    if (this.#backendId === undefined) return this.#runners.map(({ name }) => name);
    return [...this.#held.keys()].filter(({ isReading }) => !isReading).map(({ name }) => name);
  }

  /** Takes free lanes up to this copy's share, and gives up those beyond it. */
  async balance(): Promise<void> {
    if (this.#runners.length === 0) return;
    const sql = this.#session;
    const [{ backend_id, others }] = await sql<[{ backend_id: number; others: number }]>`
      select pg_backend_pid() as backend_id, count(*) as others from pg_locks
      where locktype = 'advisory' and classid = ${this.#serviceNumber} and objid = 0 and pid <> pg_backend_pid()
        and database = (select oid from pg_database where datname = current_database())`;
    if (backend_id !== this.#backendId) {
      await this.#stopAll();
      await sql`select pg_advisory_lock_shared(${this.#serviceNumber}, 0)`;
    }

    const share = Math.ceil(this.#runners.length / (others + 1));
    for (const runner of [...this.#held.keys()].slice(share)) {
      await this.#stopOne(runner);
      await sql`select pg_advisory_unlock(${this.#serviceNumber}, ${lockNumber(runner.name)})`;
    }
    for (const runner of this.#runners) {
      if (this.#held.size >= share || this.#held.has(runner)) continue;
      const [{ locked }] = await sql<[{ locked: boolean }]>`
        select pg_try_advisory_lock(${this.#serviceNumber}, ${lockNumber(runner.name)}) as locked`;
      if (!locked) continue;
      const stop = new AbortController();
      this.#held.set(runner, { stop, stopped: runner.run(stop.signal) });
    }
    this.#backendId = backend_id;
  }

  async stop(): Promise<void> {
    await this.#stopAll();
    await this.#session.end({ timeout: 1 });
  }

  async #stopAll(): Promise<void> {
    this.#backendId = undefined;
    await Promise.all([...this.#held.keys()].map((runner) => this.#stopOne(runner)));
  }

  async #stopOne(runner: LaneRunner): Promise<void> {
    const held = this.#held.get(runner);
    held?.stop.abort();
    await held?.stopped;
    this.#held.delete(runner);
  }
}
