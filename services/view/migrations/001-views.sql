-- Stamps each write. A lane has one writer, so within a lane revisions rise in commit order.
create sequence revisions;

-- The lanes that have loaded their owner's snapshot, and missed nothing since.
create table built (
  source text not null,
  lane smallint not null,
  primary key (source, lane)
);

-- The series that `latest_log` refers to by id.
create sequence latest_series_ids as integer;
create table latest_series (
  id integer primary key,
  lane smallint not null,
  revision bigint not null,
  tenant_id uuid not null,
  component_id uuid not null,
  key text not null,
  instance text not null
);
create index latest_series_revision on latest_series (lane, revision);

-- Latest values, a packed row for each commit. Now and then a full row replaces all of its lane's earlier ones.
create table latest_log (
  lane smallint not null,
  revision bigint not null,
  is_full boolean not null,
  data bytea not null,
  primary key (lane, revision)
) with (
  autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_cost_delay = 0,
  toast.autovacuum_vacuum_scale_factor = 0, toast.autovacuum_vacuum_cost_delay = 0
);
alter table latest_log alter data set storage external;

-- A resolved alarm stays for a while, so that other copies learn of its end and an old record cannot reopen it.
create table alarms (
  id uuid primary key,
  tenant_id uuid not null,
  version integer not null,
  is_open boolean not null,
  alarm jsonb not null,
  revision bigint not null,
  changed_at timestamptz not null default now()
);
create index alarms_revision on alarms (revision);
create index alarms_resolved on alarms (changed_at) where not is_open;
