import { ApiError, isId, type ListInput, type Page } from '@fleetglass/contracts';
import { type Scope, wholeTenant } from '../access/scope.ts';
import type { Fragment, Sql } from './database.ts';
import { type ListSource, listPage } from './list.ts';
import type { PageTokens } from './page-token.ts';
import type { Placement } from './placement.ts';
import { type StoredRow, selectRows, type Table } from './table.ts';

/** From this many components on, sending a scope's ids costs more than reading some rows in vain. */
const WIDE_SCOPE = 200;

/** Whose eyes a store reads with. */
export interface Viewer {
  tenantId: string;
  scope(permission: string): Scope;
}

/** The service itself, within one tenant. */
export function tenantViewer(tenantId: string): Viewer {
  return { tenantId, scope: () => wholeTenant };
}

/** A condition on the alias `t`. */
export type Where = (sql: Sql) => Fragment;

export function notFound(noun: string, reference: string): ApiError {
  return new ApiError('not_found', `There is no ${noun} "${reference}".`);
}

export function unknownReference(field: string, noun: string, reference: string): ApiError {
  return ApiError.onField('unknown_reference', field, `there is no ${noun} "${reference}"`);
}

/** Reads on behalf of one caller. Every query is cut down to the caller's tenant and read scope. */
export class Store {
  protected readonly sql: Sql;
  protected readonly viewer: Viewer;

  constructor(sql: Sql, viewer: Viewer) {
    this.sql = sql;
    this.viewer = viewer;
  }

  /** By id or, for a named resource, by name in any letter case. */
  async find<Row extends StoredRow>(table: Table<Row>, reference: string): Promise<Row | undefined> {
    return this.lookUp(table, reference, this.sql``);
  }

  /** A 404 when it does not exist or cannot be read. */
  async get<Row extends StoredRow>(table: Table<Row>, reference: string): Promise<Row> {
    const row = await this.find(table, reference);
    if (!row) throw notFound(table.resource.noun, reference);
    return row;
  }

  /** What an input field refers to. A 422 when it does not exist or cannot be read. */
  async referenced<Row extends StoredRow>(table: Table<Row>, field: string, reference: string): Promise<Row> {
    const row = await this.find(table, reference);
    if (!row) throw unknownReference(field, table.resource.noun, reference);
    return row;
  }

  async select<Row extends StoredRow>(table: Table<Row>, where: Where, limit: number | null = null): Promise<Row[]> {
    return [...(await this.sql<Row[]>`${this.rows(table)} and (${where(this.sql)}) order by t.id limit ${limit}`)];
  }

  list<Row extends StoredRow>(
    table: Table<Row>,
    input: ListInput,
    tokens: PageTokens,
    where?: Where,
  ): Promise<Page<Row>> {
    const { fields, order } = table.resource;
    const { sql, viewer } = this;
    const narrowed = (rows: Fragment): Fragment => (where ? sql`${rows} and (${where(sql)})` : rows);
    const scope = viewer.scope(`${table.resource.name}:read`);
    const { isReadable } = table.placement;
    const shortcut =
      isReadable && scope.componentIds().length >= WIDE_SCOPE
        ? {
            rows: narrowed(sql`${selectRows(sql, table)} where t.tenant_id = ${viewer.tenantId}`),
            keeps: (row: Row) => isReadable(row, scope),
          }
        : undefined;
    const source = { rows: narrowed(this.rows(table)), fields, defaultOrder: order, key: ['id'] };
    return listPage(sql, source, input, tokens, shortcut);
  }

  /**
   * For reads that are no plain list. `build` gets `visible`, the condition on the alias `t` that keeps to the tenant
   * and to the scope of `permission`, and must apply it to every table that it starts from.
   */
  async query<Row extends object>(
    permission: string,
    placement: Pick<Placement<never>, 'readable'>,
    build: (sql: Sql, visible: Fragment) => Fragment,
  ): Promise<Row[]> {
    return [...(await this.sql<Row[]>`${build(this.sql, this.#visible(permission, placement))}`)];
  }

  /** Pages such a query as a list. */
  listQuery<Row extends object>(
    permission: string,
    placement: Pick<Placement<never>, 'readable'>,
    build: (sql: Sql, visible: Fragment) => ListSource,
    input: ListInput,
    tokens: PageTokens,
  ): Promise<Page<Row>> {
    return listPage(this.sql, build(this.sql, this.#visible(permission, placement)), input, tokens);
  }

  protected async lookUp<Row extends StoredRow>(
    table: Table<Row>,
    reference: string,
    locking: Fragment,
  ): Promise<Row | undefined> {
    const { sql } = this;
    if (isId(reference)) {
      const [row] = await sql<Row[]>`${this.rows(table)} and t.id = ${reference} ${locking}`;
      if (row) return row;
    }
    if (!table.resource.fields.has('name')) return undefined;
    const [row] = await sql<Row[]>`${this.rows(table)} and lower(t.name) = ${reference.toLowerCase()} ${locking}`;
    return row;
  }

  protected rows<Row extends StoredRow>(table: Table<Row>): Fragment {
    return this
      .sql`${selectRows(this.sql, table)} where ${this.#visible(`${table.resource.name}:read`, table.placement)}`;
  }

  #visible(permission: string, placement: Pick<Placement<never>, 'readable'>): Fragment {
    const { sql, viewer } = this;
    const scope = viewer.scope(permission);
    if (scope.isEmpty) return sql`false`;
    const inTenant = sql`t.tenant_id = ${viewer.tenantId}`;
    return scope.isWholeTenant ? inTenant : sql`${inTenant} and (${placement.readable(sql, scope)})`;
  }
}
