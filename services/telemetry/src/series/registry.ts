import {
  type EncodableSeries,
  idBytes,
  MAX_SERIES_PER_COMPONENT,
  partitionOf,
  type Series,
} from '@fleetglass/contracts';
import { lockForTransaction, type Pool, type Sql } from '@fleetglass/runtime';
import { LRUCache } from 'lru-cache';

const MAX_CACHED_SERIES = 500_000;

export type SeriesName = Omit<Series, 'id'>;

interface CachedComponent {
  componentBytes: Uint8Array;
  series: Map<string, EncodableSeries>;
}

/** Neither a key nor an instance can hold NUL. */
const localName = (key: string, instance: string): string => (instance === '' ? key : `${key}\0${instance}`);
const fullName = ({ componentId, key, instance }: SeriesName): string => componentId + localName(key, instance);

async function selectSeries(sql: Sql, names: readonly SeriesName[]): Promise<Series[]> {
  return sql<Series[]>`
    select s.id, s.component_id as "componentId", s.key, s.instance
    from json_to_recordset(${JSON.stringify(names)}::text::json) as n ("componentId" uuid, key text, instance text)
    cross join lateral (
      select * from series where component_id = n."componentId" and key = n.key and instance = n.instance limit 1
    ) s`;
}

/** Creates those that are missing, first come first served up to the limit, and returns all that then exist. */
async function createSeries(sql: Sql, tenantId: string, names: readonly SeriesName[]): Promise<Series[]> {
  // Copies take turns, so the count is exact and no id is spent on a conflict.
  await lockForTransaction(sql, `series of ${tenantId}`);
  const existing = await selectSeries(sql, names);
  const known = new Set(existing.map(fullName));
  const missing = names
    .filter((name) => !known.has(fullName(name)))
    .map((name, place) => ({ ...name, place, lane: partitionOf(name.componentId) }));
  const created = await sql<Series[]>`
    with wanted as (
      select *, row_number() over (partition by "componentId" order by place) as rank
      from json_to_recordset(${JSON.stringify(missing)}::text::json)
        as n ("componentId" uuid, key text, instance text, place int, lane smallint)
    ), used as materialized (
      select "componentId", (select count(*) from series where component_id = "componentId") from wanted where rank = 1
    )
    insert into series (tenant_id, component_id, key, instance, lane)
    select ${tenantId}, "componentId", key, instance, lane from wanted join used using ("componentId")
    where used.count + rank <= ${MAX_SERIES_PER_COMPONENT} order by place
    returning id, component_id as "componentId", key, instance`;
  return [...existing, ...created];
}

/** Gives each series its id. An id never changes and is never used again, so the cache needs no invalidation. */
export class SeriesRegistry {
  readonly #pool: Pool;
  readonly #cache = new LRUCache<string, CachedComponent>({
    maxSize: MAX_CACHED_SERIES,
    sizeCalculation: ({ series }) => series.size + 1,
  });

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  cached(componentId: string, key: string, instance: string): EncodableSeries | undefined {
    return this.#cache.get(componentId)?.series.get(localName(key, instance));
  }

  /** The series for each name, created if need be. Undefined where the component is at its limit. */
  async resolve(tenantId: string, names: readonly SeriesName[]): Promise<(EncodableSeries | undefined)[]> {
    const distinct = new Map<string, SeriesName>();
    for (const { componentId, key, instance } of names) {
      const name = { componentId, key, instance };
      distinct.set(fullName(name), name);
    }
    const wanted = [...distinct.values()];
    let rows = await selectSeries(this.#pool, wanted);
    if (rows.length < wanted.length) rows = await this.#pool.begin((sql) => createSeries(sql, tenantId, wanted));
    const found = new Map(rows.map((row) => [fullName(row), this.#remember(row)]));
    return names.map((name) => found.get(fullName(name)));
  }

  #remember({ id, componentId, key, instance }: Series): EncodableSeries {
    const { componentBytes = idBytes(componentId), series = new Map() } = this.#cache.get(componentId) ?? {};
    const entry = { id, componentId, key, instance, componentBytes };
    series.set(localName(key, instance), entry);
    // A new object, so that the cache weighs it again.
    this.#cache.set(componentId, { componentBytes, series });
    return entry;
  }
}
