create table locations (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  parent_id uuid references locations,
  labels jsonb not null default '{}'
);
create unique index locations_name on locations (tenant_id, lower(name));
create index locations_in_order on locations (tenant_id, name, id);
create index locations_parent on locations (parent_id);

create table components (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  location_id uuid references locations,
  labels jsonb not null default '{}'
);
create unique index components_name on components (tenant_id, lower(name));
create index components_in_order on components (tenant_id, name, id);
create index components_location on components (location_id);
