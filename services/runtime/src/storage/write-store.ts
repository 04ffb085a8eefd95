import { isDeepStrictEqual } from 'node:util';
import { ApiError, type Place } from '@fleetglass/contracts';
import { v7 as uuid } from 'uuid';
import { type Fragment, lockForTransaction } from './database.ts';
import { codeOf } from './failures.ts';
import { notFound, Store, tenantViewer, unknownReference, type Viewer, type Where } from './store.ts';
import { type Columns, selectRows, type Table, type VersionedRow } from './table.ts';
import type { Transaction } from './transaction.ts';
import type { Usage } from './usage.ts';

const MAX_NAMED_USERS = 5;

/** What a request brings to its writes. The service's own writes have no guard. */
export interface WriteGuard {
  /** Throws a 403 unless the operation's permission reaches the place. */
  demand(place: Place): void;
  /** Throws a 409 unless `If-Match` fits the version. */
  checkVersion(version: number): void;
}

const UNGUARDED: WriteGuard = { demand: () => {}, checkVersion: () => {} };

/** Time-ordered, so that ids break ties in the order of creation. */
export function newId(): string {
  return uuid();
}

/** Writes on behalf of one caller, in one transaction. Each write is checked against the scope, and audited. */
export class WriteStore extends Store {
  readonly #transaction: Transaction;
  readonly #guard: WriteGuard;

  constructor(transaction: Transaction, viewer: Viewer, guard: WriteGuard = UNGUARDED) {
    super(transaction.sql, viewer);
    this.#transaction = transaction;
    this.#guard = guard;
  }

  /**
   * The same transaction and actor, with the caller's scope set aside: for what follows from a write that has already
   * been allowed, such as deleting a principal's keys, or for an invariant over the whole tenant.
   */
  unscoped(tenantId: string = this.viewer.tenantId): WriteStore {
    return new WriteStore(this.#transaction, tenantViewer(tenantId));
  }

  /** Makes this tenant's transactions that take the same named lock run one after another. */
  serialize(name: string): Promise<void> {
    return lockForTransaction(this.sql, `${this.viewer.tenantId} ${name}`);
  }

  /**
   * Runs once the transaction has committed, before the reply, and its failure is the caller's. A crash or an outage
   * skips it, so a loop must be able to finish the same work from what is stored.
   */
  afterCommit(followUp: () => Promise<void>): void {
    this.#transaction.followUps.push(followUp);
  }

  /** How many of the tenant's rows meet the condition, with the names of a few that the caller can read. */
  async usage<Row extends VersionedRow>(table: Table<Row>, where: Where): Promise<Usage> {
    const { sql } = this;
    const [{ count }] = await sql<[{ count: number }]>`
      select count(*) from ${sql(table.name)} t where t.tenant_id = ${this.viewer.tenantId} and (${where(sql)})`;
    const examples = count > 0 ? await this.select(table, where, MAX_NAMED_USERS) : [];
    return {
      noun: table.resource.noun,
      count,
      names: examples.map((row) => ('name' in row ? String(row.name) : row.id)),
    };
  }

  /** Locks the row that the operation acts on: 404 if unreadable, 403 if only readable, 409 on a stale `If-Match`. */
  async target<Row extends VersionedRow>(table: Table<Row>, reference: string): Promise<Row> {
    const locked = await this.lookUp(table, reference, this.sql`for update of t`);
    // After waiting for a lock PostgreSQL rereads the row, but not what is joined to it.
    const row = locked && table.joins ? await this.find(table, locked.id) : locked;
    if (!row) throw notFound(table.resource.noun, reference);
    this.actOn(table.placement.of(row), row.version);
    return row;
  }

  /** The 403 and 409 of `target`, for a target that is another service's and is known from a replica. */
  actOn(place: Place, version: number): void {
    this.#guard.demand(place);
    this.#guard.checkVersion(version);
  }

  /** As `find`, and keeps the row from being changed or deleted until this transaction ends. */
  findHeld<Row extends VersionedRow>(table: Table<Row>, reference: string): Promise<Row | undefined> {
    return this.lookUp(table, reference, this.sql`for share of t`);
  }

  /** As `referenced`, for a row whose content the write depends on. */
  async held<Row extends VersionedRow>(table: Table<Row>, field: string, reference: string): Promise<Row> {
    const row = await this.findHeld(table, reference);
    if (!row) throw unknownReference(field, table.resource.noun, reference);
    return row;
  }

  /** Locks the readable rows that meet the condition, to change them. */
  async lockAll<Row extends VersionedRow>(table: Table<Row>, where: Where): Promise<Row[]> {
    return [...(await this.sql<Row[]>`${this.rows(table)} and (${where(this.sql)}) order by t.id for update of t`)];
  }

  async removeAll<Row extends VersionedRow>(table: Table<Row>, where: Where): Promise<Row[]> {
    const rows = await this.lockAll(table, where);
    for (const row of rows) await this.remove(table, row);
    return rows;
  }

  async insert<Row extends VersionedRow>(
    table: Table<Row>,
    columns: Columns<Row> & { id?: string },
    event = 'created',
  ): Promise<Row> {
    const { sql } = this;
    const { at } = this.#transaction;
    const values = {
      id: newId(),
      ...defined(columns),
      tenant_id: this.viewer.tenantId,
      version: 1,
      created_at: at,
      updated_at: at,
    };
    const after = await this.#write(table, values, sql`insert into ${sql(table.name)} ${sql(values)}`);
    this.#transaction.record(table, { event, before: null, after });
    return after;
  }

  /** `before` must be locked, as `target` does. Columns that are undefined stay, and a write that changes nothing is none. */
  async update<Row extends VersionedRow>(
    table: Table<Row>,
    before: Row,
    columns: Columns<Row>,
    event = 'updated',
  ): Promise<Row> {
    const { sql } = this;
    this.#guard.demand(table.placement.of(before));
    const changed = Object.entries(defined(columns)).filter(
      ([name, value]) => !isDeepStrictEqual(value, Reflect.get(before, name)),
    );
    if (changed.length === 0) return before;
    const values = { ...Object.fromEntries(changed), version: before.version + 1, updated_at: this.#transaction.at };
    const after = await this.#write(
      table,
      values,
      sql`update ${sql(table.name)} set ${sql(values)} where ${this.#is(before)}`,
    );
    this.#transaction.record(table, { event, before, after });
    return after;
  }

  /** Audits an event that changes no field. */
  announce<Row extends VersionedRow>(table: Table<Row>, row: Row, event: string): void {
    this.#guard.demand(table.placement.of(row));
    this.#transaction.record(table, { event, before: row, after: row });
  }

  async remove<Row extends VersionedRow>(table: Table<Row>, before: Row): Promise<void> {
    this.#guard.demand(table.placement.of(before));
    const { count } = await this.sql`delete from ${this.sql(table.name)} where ${this.#is(before)}`;
    if (count === 0) throw changedMeanwhile(table.resource.noun);
    this.#transaction.record(table, { event: 'deleted', before, after: null });
  }

  #is({ id, version }: VersionedRow): Fragment {
    return this.sql`tenant_id = ${this.viewer.tenantId} and id = ${id} and version = ${version}`;
  }

  async #write<Row extends VersionedRow>(table: Table<Row>, values: object, statement: Fragment): Promise<Row> {
    const { sql } = this;
    const [row] = await sql<
      Row[]
    >`with written as (${statement} returning *) ${selectRows(sql, table, 'written')}`.catch((error: unknown) => {
      if (codeOf(error) !== '23505' || Reflect.get(Object(error), 'constraint_name') !== `${table.name}_name`)
        throw error;
      const name: unknown = Reflect.get(values, 'name');
      throw ApiError.onField(
        'name_taken',
        'name',
        `another ${table.resource.noun} is named "${name}", in this or another letter case`,
      );
    });
    if (!row) throw changedMeanwhile(table.resource.noun);
    this.#guard.demand(table.placement.of(row));
    return row;
  }
}

function changedMeanwhile(noun: string): ApiError {
  return new ApiError('conflict', `Another request changed the ${noun} meanwhile. Retry.`);
}

// biome-ignore lint/suspicious/noExplicitAny: the driver serializes each value by its column's type.
function defined(columns: object): Record<string, any> {
  return Object.fromEntries(Object.entries(columns).filter(([, value]) => value !== undefined));
}
