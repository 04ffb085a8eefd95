import type { Place } from '@fleetglass/contracts';
import type { Scope } from '../access/scope.ts';
import type { Fragment, Sql } from './database.ts';

/** Says where a table's rows are, and so whose grants reach them. The two members must agree. */
export interface Placement<Row> {
  of(row: Row): Place;
  /** The rows of `t` that a scope short of the whole tenant can read. */
  readable(sql: Sql, scope: Scope): Fragment;
  /** The same test for one row. With it, a list need not send a wide scope's ids to the database. */
  isReadable?(row: Row, scope: Scope): boolean;
  /** Anyone with the read permission reads every row, though only a tenant-wide grant changes one. */
  shared?: boolean;
}

const MANY_IDS = 1000;

/** A prepared statement searches an array from end to end for each row, where it hashes a subquery once. */
function onComponentsOf(sql: Sql, scope: Scope): Fragment {
  const ids = scope.componentIds();
  return ids.length < MANY_IDS
    ? sql`t.component_id = any(${ids}::uuid[])`
    : sql`t.component_id in (select unnest(${ids}::uuid[]))`;
}

/** Only a tenant-wide grant reaches the rows. */
export const inTenant: Placement<unknown> = { of: () => ({}), readable: (sql) => sql`false` };

export const sharedInTenant: Placement<unknown> = { of: () => ({}), readable: (sql) => sql`true`, shared: true };

export const onComponent: Placement<{ component_id: string | null }> = {
  of: ({ component_id }) => ({ component_id }),
  readable: onComponentsOf,
  isReadable: (row, scope) => scope.allows(onComponent.of(row)),
};

/** On its component, or else on its node. With neither, only a tenant-wide grant reaches a row. */
export const onComponentOrNode: Placement<{ component_id: string | null; node_id: string | null }> = {
  of: ({ component_id, node_id }) => (component_id ? { component_id } : { node_id }),
  readable: (sql, scope) =>
    sql`${onComponentsOf(sql, scope)}
      or (t.component_id is null and t.node_id = any(${scope.nodeIds()}::uuid[]))`,
  isReadable: (row, scope) => scope.allows(onComponentOrNode.of(row)),
};

export const inLocation: Placement<{ location_id: string | null }> = {
  of: ({ location_id }) => ({ location_id }),
  readable: (sql, scope) => sql`t.location_id = any(${scope.locationIds()}::uuid[])`,
  isReadable: (row, scope) => scope.allows(inLocation.of(row)),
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
    isReadable: ({ id, location_id }, scope) => scope.allows({ [as]: id, location_id }),
  };
}

/** A scope short of the whole tenant reaches only its own principal's rows. */
export const ofPrincipal: Placement<{ principal_id: string }> = {
  of: ({ principal_id }) => ({ owner_id: principal_id }),
  readable: (sql, scope) => sql`t.principal_id = ${scope.ownerId}`,
};
