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
  token text unique
);
create unique index nodes_name on nodes (tenant_id, lower(name));

alter table components add node_id uuid references nodes;
create index components_node on components (node_id, id);
