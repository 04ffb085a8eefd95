create table provisioning_tokens (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  label text not null default '',
  location_id uuid not null references locations,
  node_id uuid references nodes,
  expires_at timestamptz not null,
  max_uses int,
  uses int not null default 0,
  hash text not null unique
);
create index provisioning_tokens_location on provisioning_tokens (location_id);
create index provisioning_tokens_node on provisioning_tokens (node_id);
