import type { ReplicaKind, Resource } from '@fleetglass/contracts';
import type { Fragment, Sql } from './database.ts';
import type { Placement } from './placement.ts';

export interface StoredRow {
  id: string;
  tenant_id: string;
}

export interface VersionedRow extends StoredRow {
  version: number;
  created_at: string;
  updated_at: string;
}

/**
 * Where a resource is stored. Its columns are named as the resource's fields are. Further columns stay private,
 * because whatever leaves the service is first cut down to the resource's schema. A named resource has a unique index
 * `<table>_name` on `(tenant_id, lower(name))`.
 */
export interface Table<Row extends StoredRow> {
  resource: Resource;
  name: string;
  placement: Placement<Row>;
  /** SQL joined to the table, whose alias is `t`. */
  joins?: string;
  /** SQL for the fields that are no column, such as a reference's name. */
  computed?: Record<string, string>;
  /** Set when other services hold a replica of these rows. */
  replica?: ReplicaKind;
}

/** A table whose row type does not matter. */
export type AnyTable = Omit<Table<StoredRow>, 'placement'>;

export type Columns<Row> = Partial<Omit<Row, keyof VersionedRow>>;

/** Selects whole rows from `source`, which is the table or a query that returns its columns. */
export function selectRows(sql: Sql, table: AnyTable, source: string = table.name): Fragment {
  const computed = Object.entries(table.computed ?? {}).map(([field, expression]) => `, ${expression} as "${field}"`);
  return sql.unsafe(`select t.*${computed.join('')} from ${source} t ${table.joins ?? ''}`);
}
