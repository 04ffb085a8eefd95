import type { Place } from '@fleetglass/contracts';
import type { Scope } from '../access/scope.ts';
import type { Fragment, Sql } from './database.ts';

/** Says where a table's rows are, and so whose grants reach them. The two members must agree. */
export interface Placement<Row> {
  of(row: Row): Place;
  /** The rows of `t` that a scope short of the whole tenant can read. */
  readable(sql: Sql, scope: Scope): Fragment;
  /** Anyone with the read permission reads every row, though only a tenant-wide grant changes one. */
  shared?: boolean;
}

/** Only a tenant-wide grant reaches the rows. */
export const inTenant: Placement<unknown> = { of: () => ({}), readable: (sql) => sql`false` };

export const sharedInTenant: Placement<unknown> = { of: () => ({}), readable: (sql) => sql`true`, shared: true };

export const onComponent: Placement<{ component_id: string | null }> = {
  of: ({ component_id }) => ({ component_id }),
  readable: (sql, scope) => sql`t.component_id = any(${scope.componentIds()}::uuid[])`,
};

/** On its component, or else on its node. With neither, only a tenant-wide grant reaches a row. */
export const onComponentOrNode: Placement<{ component_id: string | null; node_id: string | null }> = {
  of: ({ component_id, node_id }) => (component_id ? { component_id } : { node_id }),
  readable: (sql, scope) =>
    sql`t.component_id = any(${scope.componentIds()}::uuid[])
      or (t.component_id is null and t.node_id = any(${scope.nodeIds()}::uuid[]))`,
};

export const inLocation: Placement<{ location_id: string | null }> = {
  of: ({ location_id }) => ({ location_id }),
  readable: (sql, scope) => sql`t.location_id = any(${scope.locationIds()}::uuid[])`,
};

/** For what a grant can also reach by itself, or through a group or a system. */
export function inLocationOrPicked(
  as: 'component_id' | 'system_id',
): Placement<{ id: string; location_id: string | null }> {
  return {
    of: ({ id, location_id }) => ({ [as]: id, location_id }),
    readable(sql, scope) {
      const located = inLocation.readable(sql, scope);
      return scope.pickedIds().length > 0 ? sql`${located} or t.id = any(${scope.pickedIds()}::uuid[])` : located;
    },
  };
}

/** A scope short of the whole tenant reaches only its own principal's rows. */
export const ofPrincipal: Placement<{ principal_id: string }> = {
  of: ({ principal_id }) => ({ owner_id: principal_id }),
  readable: (sql, scope) => sql`t.principal_id = ${scope.ownerId}`,
};
