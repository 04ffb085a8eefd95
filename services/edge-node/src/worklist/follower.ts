import type { Logger } from 'pino';
import type { Connection } from '../link/connection.ts';
import { pause } from '../timing/bell.ts';
import { persist, reasonOf } from '../timing/retry.ts';
import { fetchWork, type Work } from './fetch.ts';
import type { KeptWork } from './kept-work.ts';

/** Between long polls, so that a burst of changes costs a few fetches. */
const SETTLE_MS = 100;

/** Holds the node's worklist: the kept one at first, and then the server's. */
export class WorkFollower {
  #work: Work;
  #isKept = true;
  #firstAnswer: Promise<unknown> = Promise.resolve();
  #refresh: { startedAtMs: number; work: Promise<Work> } | undefined;
  readonly #kept: KeptWork;
  readonly #onChange: (work: Work) => void;
  readonly #log: Logger;

  constructor(kept: KeptWork, onChange: (work: Work) => void, log: Logger) {
    this.#work = kept.load() ?? { revision: '', types: {}, components: [] };
    this.#kept = kept;
    this.#onChange = onChange;
    this.#log = log;
    onChange(this.#work);
  }

  /** After an outage the worklist may be old, so this waits until the new connection has asked for it once. */
  async current(): Promise<Work> {
    await this.#firstAnswer;
    return this.#work;
  }

  /** The server's worklist, as it was no earlier than `sinceMs` on the monotonic clock. Callers share a fetch. */
  refreshed(connection: Connection, sinceMs: number): Promise<Work> {
    if (!this.#refresh || this.#refresh.startedAtMs < sinceMs) {
      this.#refresh = { startedAtMs: performance.now(), work: fetchWork(connection) };
      this.#refresh.work.catch(() => (this.#refresh = undefined));
    }
    return this.#refresh.work;
  }

  async follow(connection: Connection): Promise<void> {
    const { signal } = connection;
    const update = async (known?: Work): Promise<void> => this.#adopt(await fetchWork(connection, known));
    this.#firstAnswer = update().catch(() => {});
    await this.#firstAnswer;
    while (!signal.aborted) {
      await persist('get the worklist', signal, this.#log, () => update(this.#work));
      await pause(SETTLE_MS, signal);
    }
  }

  keep(): void {
    try {
      this.#kept.save(this.#work);
      this.#isKept = true;
    } catch (error) {
      if (this.#isKept) this.#log.warn({ reason: reasonOf(error) }, 'cannot keep the worklist on disk');
      this.#isKept = false;
    }
  }

  #adopt(work: Work): void {
    const isNew = work.revision !== this.#work.revision;
    if (isNew) {
      this.#work = work;
      this.#refresh = undefined;
      this.#onChange(work);
    }
    if (isNew || !this.#isKept) this.keep();
    if (isNew) this.#log.info({ components: work.components.length }, 'the worklist has changed');
  }
}
