import { ApiError, recordSubject } from '@fleetglass/contracts';
import { busHeaders, writeHeaders } from '@fleetglass/contracts/bus';
import type { JetStreamClient } from '@nats-io/jetstream';
import { publishEntry } from '../replicas/model-messages.ts';
import { coalesce } from '../timing/coalesce.ts';
import { lockForTransaction, type Pool, type Sql } from './database.ts';
import { type Cause, commitAudited, type OutboxEntry, type Transaction } from './transaction.ts';

const BATCH_SIZE = 500;
const KEEP_PUBLISHED = '7 days';

/** Splits entries so that each wave has at most one for a resource, and a resource's entries stay in order. */
function inWaves(entries: readonly OutboxEntry[]): OutboxEntry[][] {
  const waves: OutboxEntry[][] = [];
  const counts = new Map<string, number>();
  for (const entry of entries) {
    const count = counts.get(entry.record.resource_id) ?? 0;
    counts.set(entry.record.resource_id, count + 1);
    waves[count] ??= [];
    waves[count].push(entry);
  }
  return waves;
}

/** Commits audited writes, and relays their audit rows to JetStream. */
export class Outbox {
  readonly #pool: Pool;
  readonly #jetStream: JetStreamClient;

  constructor(pool: Pool, jetStream: JetStreamClient) {
    this.#pool = pool;
    this.#jetStream = jetStream;
  }

  /** Publishes everything that was committed before the call. */
  readonly flush: () => Promise<void> = coalesce(async () => {
    while ((await this.exclusively((sql) => this.publishBatch(sql))) === BATCH_SIZE);
  });

  /** Returns once the change is published if replicas depend on it, which is what keeps access from being stale. */
  async transact<T>(cause: Cause, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    const { result, entries, followUps } = await commitAudited(this.#pool, cause, work);
    if (entries.some(({ replica }) => replica)) await this.flushOrRefuse();
    else if (entries.length > 0) {
      // The relay's loop retries and reports a failure. A caller waits, so that their next read can see this write.
      const published = this.flush().catch(() => {});
      if (cause.actor) await published;
    }
    for (const followUp of followUps) await followUp();
    return result;
  }

  async flushOrRefuse(): Promise<void> {
    await this.flush().catch((cause: unknown) => {
      const detail = 'The change is saved, and takes effect everywhere once the bus is back.';
      throw new ApiError('unavailable', detail, { retry_after_seconds: 1 }, { cause });
    });
  }

  /** For the relay's loop: picks up what a crash or an outage left behind. */
  async flushLeftovers(): Promise<void> {
    const waiting = await this.#pool`select from changes where published_at is null limit 1`;
    if (waiting.length > 0) await this.flush();
  }

  async prune(): Promise<void> {
    await this.#pool`delete from changes where published_at < now() - ${KEEP_PUBLISHED}::interval`;
  }

  /** Only one copy of the service publishes at a time. */
  async exclusively<T>(work: (sql: Sql) => Promise<T>): Promise<T> {
    const { result } = await this.#pool.begin(async (sql) => {
      await lockForTransaction(sql, 'relay');
      return { result: await work(sql) };
    });
    return result;
  }

  /** Must run inside `exclusively`. Returns how many entries it published. */
  async publishBatch(sql: Sql): Promise<number> {
    const entries = await sql<(OutboxEntry & { seq: number })[]>`
      select seq, record, trace, replica from changes where published_at is null order by seq limit ${BATCH_SIZE}`;
    if (entries.length === 0) return 0;

    // Only the newest state of each entry goes out, so repeating a batch never brings an older one back.
    const newest = new Map(entries.flatMap(({ replica }) => (replica ? [[replica.id, replica] as const] : [])));
    await Promise.all(
      [...newest.values()].map(({ kind, id, entry }) => publishEntry(this.#jetStream, kind, id, entry)),
    );

    for (const wave of inWaves(entries)) await Promise.all(wave.map((entry) => this.#publishRecord(entry)));
    await sql`update changes set published_at = now(), replica = null where seq = any(${entries.map(({ seq }) => seq)}::bigint[])`;
    return entries.length;
  }

  #publishRecord({ record, trace }: OutboxEntry): Promise<unknown> {
    return this.#jetStream.publish(
      recordSubject(record.tenant_id, record.resource, record.event),
      JSON.stringify(record),
      {
        msgID: record.id,
        headers: writeHeaders({ [busHeaders.correlationId]: record.correlation_id, ...trace }),
      },
    );
  }
}
