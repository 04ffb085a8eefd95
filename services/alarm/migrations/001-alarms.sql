create table alarm_rules (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  scope text,
  key text not null,
  fire text not null,
  clear text,
  "for" text not null default '0s',
  for_clear text not null default '0s',
  severity text not null default 'warning',
  message text,
  error_count bigint not null default 0,
  last_error text
);
create unique index alarm_rules_name on alarm_rules (tenant_id, lower(name));

-- Alarms outlive their rule and their component, so they carry both names. Filters compare in the "C" collation.
create table alarms (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  source text collate "C" not null,
  -- A rule's alarm belongs to a lane. A raised one has a key instead, which tells repeats within its source.
  partition smallint,
  dedup_key text check ((dedup_key is null) <> (partition is null)),
  rule text collate "C" not null,
  rule_id uuid,
  component text collate "C",
  component_id uuid,
  system text collate "C",
  node text collate "C",
  node_id uuid,
  labels jsonb not null default '{}',
  key text,
  instance text,
  status text collate "C" not null,
  severity text collate "C" not null,
  message text not null,
  value jsonb,
  opened_at timestamptz not null,
  resolved_at timestamptz check (resolved_at >= opened_at),
  resolved_reason text,
  acked_at timestamptz,
  acked_by text
);
create unique index alarms_one_open on alarms (rule_id, component_id, key, instance) nulls not distinct
  where status = 'open' and dedup_key is null;
create unique index alarms_one_raised on alarms (tenant_id, source, dedup_key)
  where status = 'open' and dedup_key is not null;
create unique index alarms_raised on alarms (tenant_id, source, dedup_key, opened_at) where dedup_key is not null;
create index alarms_open on alarms (id) where status = 'open';
create index alarms_newest on alarms (tenant_id, opened_at, id);
create index alarms_by_status on alarms (tenant_id, status, opened_at, id);
create index alarms_by_severity on alarms
  (tenant_id, status, array_position(array['info', 'warning', 'average', 'high', 'critical'], severity), id);
create index alarms_by_rule on alarms (tenant_id, rule, opened_at, id);
create index alarms_by_component on alarms (tenant_id, component, opened_at, id);
create index alarms_rule_id on alarms (rule_id);
create index alarms_component_id on alarms (component_id);
create index alarms_node_id on alarms (node_id) where node_id is not null;

-- The rest belongs to the lanes: each partition's rows have one writer.

-- The name that a lane's alarms carry for a rule or a component. Empty while a rename is under way.
create table alarm_names (
  partition smallint not null,
  id uuid not null,
  name text not null,
  primary key (partition, id)
);

-- Each rule on each series that is not quiet, as of `evaluated.position`.
create table watches (
  partition smallint not null,
  rule_id uuid not null,
  series_id bigint not null,
  saved jsonb not null,
  primary key (partition, rule_id, series_id)
);

create table evaluated (
  partition smallint primary key,
  position bigint not null,
  -- Set while only this many samples of the batch at that position have been evaluated.
  partway int
);

-- The newest timestamp of each series, as of the lane's checkpoint, which can be before `evaluated.position`.
create table timestamp_pages (
  partition smallint not null,
  page int not null,
  packed bytea not null,
  primary key (partition, page)
);
alter table timestamp_pages alter packed set storage external;
