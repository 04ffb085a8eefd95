create table nodes (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  location_id uuid references locations,
  labels jsonb not null default '{}',
  status text not null default 'new',
  -- The public key of its NATS account, from its first enrolment on.
  token text unique,
  -- The public keys whose credentials work: [{"key", "until"}], where the newest has no end.
  signers jsonb not null default '[]',
  enrolled_at timestamptz,
  revoked_at timestamptz,
  silent_after text not null default '35s'
);
create unique index nodes_name on nodes (tenant_id, lower(name));

-- Apart from the node, because a heartbeat is no audited change.
create table heartbeats (
  node_id uuid primary key references nodes on delete cascade,
  last_seen_at timestamptz not null,
  agent text,
  spooled_samples bigint,
  dropped_samples bigint
);

alter table components add node_id uuid references nodes;
create index components_node on components (node_id, id);
