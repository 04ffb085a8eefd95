import { type ChangeRecord, type Replicated, SYSTEM_ACTOR } from '@fleetglass/contracts';
import type { TraceHeaders } from '@fleetglass/contracts/bus';
import { pause } from '../timing/bell.ts';
import type { Pool, Sql } from './database.ts';
import { isDeadlock } from './failures.ts';
import { tenantViewer } from './store.ts';
import type { Table, VersionedRow } from './table.ts';
import { newId, WriteStore } from './write-store.ts';

const MAX_DEADLOCK_RETRIES = 2;
const DEADLOCK_PAUSE_MS = 100;

/** Who or what is behind a write. */
export interface Cause {
  operation: string;
  /** The service itself when absent. */
  actor?: { id: string; name: string } | undefined;
  correlationId?: string | undefined;
  trace?: TraceHeaders | undefined;
}

export interface Change<Row> {
  event: string;
  before: Row | null;
  after: Row | null;
}

/** A row of the `changes` table. */
export interface OutboxEntry {
  record: ChangeRecord;
  trace: TraceHeaders;
  /** `entry` is null for a deletion. */
  replica: { kind: string; id: string; entry: Replicated | null } | null;
}

/** One database transaction, with the audit rows that will be committed in it. */
export class Transaction {
  /** Unscoped. Handlers never see it: they get a store. */
  readonly sql: Sql;
  readonly at: string = new Date().toISOString();
  readonly entries: OutboxEntry[] = [];
  readonly followUps: (() => Promise<void>)[] = [];
  #cause: Cause;

  constructor(sql: Sql, cause: Cause) {
    this.sql = sql;
    this.#cause = { ...cause, correlationId: cause.correlationId ?? newId() };
  }

  /** Names the actor of the writes that follow, for a sign-in, which learns who is calling only as it goes. */
  actAs(actor: Cause['actor']): void {
    this.#cause = { ...this.#cause, actor };
  }

  /** Audited reads and writes over a whole tenant. */
  storeIn(tenantId: string): WriteStore {
    return new WriteStore(this, tenantViewer(tenantId));
  }

  /** Audits a change. Stores call this themselves; bulk writes through `sql` must call it for each row, after writing. */
  record<Row extends VersionedRow>(table: Table<Row>, change: Change<Row>, cause: Partial<Cause> = {}): void {
    const { resource, replica } = table;
    const { operation, actor, correlationId = '', trace = {} } = { ...this.#cause, ...cause };
    if (!resource.events.includes(change.event))
      throw new Error(`The contract has no event ${resource.name}.${change.event}.`);
    const row = change.after ?? change.before;
    if (!row) throw new Error('A change needs a row before or after it.');
    this.entries.push({
      trace,
      replica: replica
        ? { kind: replica.name, id: row.id, entry: change.after && replica.schema.parse(change.after) }
        : null,
      record: {
        id: newId(),
        at: this.at,
        tenant_id: row.tenant_id,
        actor: actor?.name ?? SYSTEM_ACTOR,
        actor_id: actor?.id ?? null,
        operation,
        resource: resource.name,
        resource_id: row.id,
        event: change.event,
        before: change.before && resource.schema.parse(change.before),
        after: change.after && resource.schema.parse(change.after),
        correlation_id: correlationId,
        place: table.placement.of(row),
      },
    });
  }
}

/** Commits the work together with its audit rows. After a deadlock the work is run again. */
export async function commitAudited<T>(
  pool: Pool,
  cause: Cause,
  work: (transaction: Transaction) => Promise<T>,
): Promise<{ result: T } & Pick<Transaction, 'entries' | 'followUps'>> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await pool.begin(async (sql) => {
        const transaction = new Transaction(sql, cause);
        const result = await work(transaction);
        const { entries, followUps } = transaction;
        // These come last, while the changed rows are locked, so `seq` follows commit order for each resource.
        if (entries.length > 0) {
          await sql`
            insert into changes (tenant_id, record, trace, replica)
            select (entry -> 'record' ->> 'tenant_id')::uuid, entry -> 'record', entry -> 'trace', nullif(entry -> 'replica', 'null')
            from jsonb_array_elements(${JSON.stringify(entries)}::text::jsonb) with ordinality as entries (entry, number)
            order by number`;
        }
        return { result, entries, followUps };
      });
    } catch (error) {
      if (!isDeadlock(error) || attempt === MAX_DEADLOCK_RETRIES) throw error;
      // At once, it could take its locks again before the transaction that it gave way to has woken.
      await pause(DEADLOCK_PAUSE_MS * (attempt + 1));
    }
  }
}
