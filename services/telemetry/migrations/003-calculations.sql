create table calc_rules (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  owner text not null default 'component',
  scope text,
  key text not null,
  inputs jsonb not null,
  expression text not null,
  wait text not null default '2s',
  stale_after text,
  error_count bigint not null default 0,
  last_error text
);
create unique index calc_rules_name on calc_rules (tenant_id, lower(name));

-- Input samples on their way from a lane to a calculation. A row with none asks for a fresh look.
create table calc_arrivals (
  seq bigint generated always as identity primary key,
  owner_id uuid not null,
  key text not null,
  samples json not null
) with (autovacuum_vacuum_scale_factor = 0);
create index calc_arrivals_target on calc_arrivals (owner_id, key);

-- One for each calculated series.
create table calculations (
  owner_id uuid not null,
  key text not null,
  signature text not null,
  progress json not null,
  due_ms bigint,
  primary key (owner_id, key)
) with (fillfactor = 50);
create index calculations_due on calculations (due_ms) where due_ms is not null;

-- Decided, and perhaps not yet on the stream.
create table calc_results (
  seq bigint generated always as identity primary key,
  tenant_id uuid not null,
  results json not null
) with (autovacuum_vacuum_scale_factor = 0);
