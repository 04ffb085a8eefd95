create table series (
  id integer generated always as identity primary key,
  tenant_id uuid not null,
  component_id uuid not null,
  key text collate "C" not null,
  instance text collate "C" not null,
  bucket smallint not null generated always as (lane * 16 + id % 16) stored,
  lane smallint not null,
  -- The newest compacted sample. It outlives the history that retention drops.
  latest_ms bigint,
  latest_value jsonb,
  unique (component_id, key, instance)
) with (fillfactor = 50);
create index series_bucket on series (bucket, id);

-- Samples as they arrived, thousands to a row, until compaction moves them into chunks. `seq` is the order of arrival.
create table staged (
  bucket smallint not null,
  seq bigint generated always as identity,
  staged_at timestamptz not null default now(),
  first_ms bigint not null,
  last_ms bigint not null,
  data bytea not null,
  primary key (bucket, seq)
) with (
  autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_cost_delay = 0,
  toast.autovacuum_vacuum_scale_factor = 0, toast.autovacuum_vacuum_cost_delay = 0
);
alter table staged alter data set storage external;

-- The chunks of a series never overlap, and none crosses the edge of a partition.
create table chunks (
  tenant_id uuid not null,
  first_ms bigint not null,
  last_ms bigint not null,
  series_id integer not null,
  samples smallint not null,
  data bytea not null
) partition by range (tenant_id, last_ms);
alter table chunks alter data set storage external;
create index chunks_series on chunks (series_id, last_ms);
