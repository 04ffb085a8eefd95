create table entries (
  id uuid primary key,
  tenant_id uuid not null,
  at timestamptz not null,
  actor text collate "C" not null,
  actor_id uuid,
  operation text collate "C" not null,
  resource text collate "C" not null,
  resource_id uuid not null,
  event text not null,
  before jsonb,
  after jsonb,
  correlation_id text collate "C" not null,
  component_id uuid,
  node_id uuid,
  location_id uuid
);
create index entries_in_order on entries (tenant_id, at, id);
create index entries_resource on entries (resource_id);
create index entries_correlation on entries (correlation_id);

create table dead_letters (
  id uuid primary key,
  tenant_id uuid not null,
  at timestamptz not null,
  reader text not null,
  stream text not null,
  sequence bigint not null,
  subject text not null,
  error text not null,
  size_bytes int not null,
  payload_base64 text not null
);
create index dead_letters_in_order on dead_letters (tenant_id, at, id);
