import type { FieldType } from '@fleetglass/contracts';
import type { Filter, Term } from '@fleetglass/contracts/expressions';
import type { Fragment, Sql } from './database.ts';

const SQL_TYPES: Partial<Record<FieldType['kind'], string>> = {
  id: 'uuid',
  number: 'float8',
  boolean: 'bool',
  time: 'timestamptz',
};

export function sqlType(sql: Sql, { kind }: FieldType): Fragment {
  return sql.unsafe(SQL_TYPES[kind] ?? 'text');
}

/** Text compares by code point, whatever the database's collation is. */
export function termSql(sql: Sql, { field, type, label, lowerCase }: Term): Fragment {
  const value = label === undefined ? sql`t.${sql(field)}` : sql`(t.${sql(field)} ->> ${label}::text)`;
  if (type.kind !== 'string') return value;
  return lowerCase ? sql`lower(${value} collate "C")` : sql`(${value} collate "C")`;
}

function membershipSql(sql: Sql, { term, values }: Filter & { op: 'in' }): Fragment {
  const value = termSql(sql, term);
  const type = sqlType(sql, term.type);
  const present = values.filter((candidate) => candidate !== null);
  const [only] = present;
  // With no candidates `= any` is false even for null, where `<>` stays unknown.
  let matches = sql`${value} <> ${value}`;
  if (present.length > 1) matches = sql`${value} = any(${present}::${type}[])`;
  else if (only !== undefined) matches = sql`${value} = ${only}::${type}`;
  if (term.label !== undefined || !term.type.nullable) return sql`(${matches})`;
  return present.length < values.length
    ? sql`(${matches} or ${value} is null)`
    : sql`(${matches} and ${value} is not null)`;
}

/** The SQL form of a filter, over the alias `t`. Fields come from the allow-list, and every value is a parameter. */
export function filterSql(sql: Sql, filter: Filter): Fragment {
  switch (filter.op) {
    case 'constant':
      return filter.value ? sql`true` : sql`false`;
    case 'and':
      return sql`(${filterSql(sql, filter.left)} and ${filterSql(sql, filter.right)})`;
    case 'or':
      return sql`(${filterSql(sql, filter.left)} or ${filterSql(sql, filter.right)})`;
    case 'not':
      return sql`(not ${filterSql(sql, filter.inner)})`;
    case 'in':
      return membershipSql(sql, filter);
    case 'order':
      return sql`(${termSql(sql, filter.term)} ${sql.unsafe(filter.comparator)} ${filter.value}::${sqlType(sql, filter.term.type)})`;
    case 'startsWith':
      return sql`starts_with(${termSql(sql, filter.term)}, ${filter.text}::text)`;
    case 'endsWith':
      return sql`(right(${termSql(sql, filter.term)}, length(${filter.text}::text)) = ${filter.text}::text)`;
    case 'contains':
      return sql`(strpos(${termSql(sql, filter.term)}, ${filter.text}::text) > 0)`;
    case 'matches':
      return sql`(${termSql(sql, filter.term)} ~ ${filter.text}::text)`;
    case 'has':
      return filter.term.type.kind === 'labels'
        ? sql`(${termSql(sql, filter.term)} ? ${filter.member}::text)`
        : sql`(${filter.member}::text = any(${termSql(sql, filter.term)}))`;
  }
}
