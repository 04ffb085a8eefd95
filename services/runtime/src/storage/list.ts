import { type FieldTypes, type ListInput, type Page, pageSize } from '@fleetglass/contracts';
import { compileField, type Literal, type OrderTerm, parseFilter, parseOrder } from '@fleetglass/contracts/expressions';
import type { Fragment, Sql } from './database.ts';
import { filterSql, sqlType, termSql } from './filter-sql.ts';
import type { PageTokens } from './page-token.ts';

export interface ListSource {
  /** A query for the rows that the caller may see. */
  rows: Fragment;
  fields: FieldTypes;
  defaultOrder: string;
  /** Fields that together tell any two rows apart. They break ties. */
  key: readonly string[];
}

/** More rows than the caller may see, and the test that leaves exactly those that they may. */
export interface Shortcut<Row> {
  rows: Fragment;
  keeps(row: Row): boolean;
}

/** A shortcut reads this many pages' worth, and is given up if that does not fill one. */
const SHORTCUT_PAGES = 3;

function sortSql(sql: Sql, term: OrderTerm): Fragment {
  const { ranked, values = [] } = term.type;
  // The values come from the contract. As literals they let an expression index serve the sort.
  const ranks = sql.unsafe(`array[${values.map((value) => `'${value}'`).join(', ')}]`);
  return ranked ? sql`array_position(${ranks}, t.${sql(term.field)})` : termSql(sql, term);
}

/** The rows that sort after the position. Nulls sort last in either direction. */
function afterSql(sql: Sql, [term, ...laterTerms]: OrderTerm[], [value = null, ...laterValues]: Literal[]): Fragment {
  if (!term) return sql`false`;
  const sorted = sortSql(sql, term);
  const tie = afterSql(sql, laterTerms, laterValues);
  if (value === null) return sql`(${sorted} is null and ${tie})`;
  const { ranked, values = [] } = term.type;
  const bound = ranked ? sql`${values.indexOf(String(value)) + 1}::int` : sql`${value}::${sqlType(sql, term.type)}`;
  const [beyond, reaches] = term.descending ? [sql`<`, sql`<=`] : [sql`>`, sql`>=`];
  // The leading range test is what an index can seek to.
  const after = sql`(${sorted} ${reaches} ${bound} and (${sorted} ${beyond} ${bound} or ${tie}))`;
  return term.type.nullable ? sql`(${after} or ${sorted} is null)` : after;
}

function totalOrder({ fields, defaultOrder, key }: ListSource, orderBy: string | undefined): OrderTerm[] {
  const order = parseOrder(orderBy?.trim() || defaultOrder, fields);
  const direction = order.at(-1)?.descending ? 'desc' : 'asc';
  const ties = key.filter((field) => !order.some((term) => term.field === field));
  return [...order, ...ties.flatMap((field) => parseOrder(`${field} ${direction}`, fields))];
}

/** One page by keyset, with `filter` and `order_by` applied. */
export async function listPage<Row extends object>(
  sql: Sql,
  source: ListSource,
  input: ListInput,
  tokens: PageTokens,
  shortcut?: Shortcut<Row>,
): Promise<Page<Row>> {
  const filter = compileField('invalid_filter', 'filter', () => parseFilter(input.filter ?? '', source.fields));
  const order = totalOrder(source, input.order_by);
  const position = tokens.read<Literal[]>(input.page_token);
  const size = pageSize(input);
  const sorts = order.map(
    (term) =>
      sql`${sortSql(sql, term)} ${term.descending ? sql`desc` : sql`asc`} ${term.type.nullable ? sql`nulls last` : sql``}`,
  );
  const read = (from: Fragment, limit: number): Promise<Row[]> => sql<Row[]>`
    select * from (${from}) t
    where ${filterSql(sql, filter)} and ${position ? afterSql(sql, order, position) : sql`true`}
    order by ${sql`,`.join(sorts)}
    limit ${limit}`;
  let rows: Row[] | undefined;
  if (shortcut) {
    const limit = SHORTCUT_PAGES * (size + 1);
    const found = await read(shortcut.rows, limit);
    const kept = found.filter(shortcut.keeps);
    if (kept.length > size || found.length < limit) rows = kept;
  }
  rows ??= await read(source.rows, size + 1);
  const items = rows.slice(0, size);
  const last = rows.length > size ? items.at(-1) : undefined;
  return { items, next_page_token: last ? tokens.write(order.map(({ field }) => Reflect.get(last, field))) : '' };
}
