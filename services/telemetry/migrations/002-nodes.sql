create table refusals (
  node_id uuid not null,
  reason text collate "C" not null,
  tenant_id uuid not null,
  count bigint not null,
  detail text not null,
  first_seen_at timestamptz not null,
  last_seen_at timestamptz not null,
  primary key (node_id, reason)
);

create table candidates (
  node_id uuid not null,
  -- The name in lower case.
  reference text collate "C" not null,
  tenant_id uuid not null,
  name text collate "C" not null,
  keys jsonb not null,
  count bigint not null,
  first_seen_at timestamptz not null,
  last_seen_at timestamptz not null,
  primary key (node_id, reference)
);
