import type { Lane, ServiceContext, Sql } from '@fleetglass/runtime';

const RETRY_MS = 250;
/** Services start together, so the first failures say nothing. */
const FAILURES_BEFORE_WARNING = 40;

/**
 * A lane's need for its owner's snapshot. The need is stored, and the snapshot is fetched beside the lane's work, so
 * an owner that is down holds nothing up and a restart forgets nothing.
 */
export class Rebuild<Snapshot> {
  readonly #context: ServiceContext;
  readonly #source: string;
  readonly #lane: number;
  readonly #fetch: () => Promise<Snapshot>;
  #fetched: Snapshot | undefined;
  #fetchAtMs = 0;
  #failures = 0;

  private constructor(context: ServiceContext, source: string, lane: number, fetch: () => Promise<Snapshot>) {
    this.#context = context;
    this.#source = source;
    this.#lane = lane;
    this.#fetch = fetch;
  }

  /** Undefined when the lane has missed nothing. */
  static async ifNeeded<Snapshot>(
    context: ServiceContext,
    source: string,
    lane: Lane,
    fetch: () => Promise<Snapshot>,
  ): Promise<Rebuild<Snapshot> | undefined> {
    const { partition } = lane;
    const done = await lane.write({ operation: 'view.rebuild' }, async ({ sql }) => {
      if (lane.missedMessages) await sql`delete from built where source = ${source} and lane = ${partition}`;
      return sql`select from built where source = ${source} and lane = ${partition}`;
    });
    return done.length > 0 ? undefined : new Rebuild(context, source, partition, fetch);
  }

  /** The snapshot, once it is here. Until then each call keeps the fetching going. */
  poll(): Snapshot | undefined {
    if (Date.now() < this.#fetchAtMs) return this.#fetched;
    this.#fetchAtMs = Number.POSITIVE_INFINITY;
    this.#fetch().then(
      (snapshot) => {
        this.#fetched = snapshot;
      },
      (error: unknown) => {
        this.#fetchAtMs = Date.now() + RETRY_MS;
        if (++this.#failures === FAILURES_BEFORE_WARNING)
          this.#context.log.warn({ err: error, source: this.#source }, 'the view is waiting for a snapshot');
      },
    );
    return undefined;
  }

  /** Belongs in the transaction that stores the snapshot. */
  async finish(sql: Sql): Promise<void> {
    await sql`insert into built values (${this.#source}, ${this.#lane})`;
  }
}

export async function needsRebuild(sql: Sql, source: string, lanes: number): Promise<boolean> {
  return (await sql`select from built where source = ${source}`).length < lanes;
}
