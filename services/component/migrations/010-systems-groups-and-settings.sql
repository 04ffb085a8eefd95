-- One row for each tenant, with the tenant's id as its own.
create table defaults (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  labels jsonb not null default '{}',
  variables jsonb not null default '{}',
  secret_ids jsonb not null default '{}'
);
create unique index defaults_name on defaults (tenant_id, lower(name));

create table systems (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  location_id uuid references locations,
  -- The roles, with their members by id.
  staffing jsonb not null default '[]',
  -- The members of all roles.
  member_ids uuid[] not null default '{}',
  labels jsonb not null default '{}',
  variables jsonb not null default '{}',
  secret_ids jsonb not null default '{}'
);
create unique index systems_name on systems (tenant_id, lower(name));
create index systems_in_order on systems (tenant_id, name, id);
create index systems_location on systems (location_id);
create index systems_members on systems using gin (member_ids);

create table groups (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  filter text,
  member_ids uuid[] not null default '{}',
  weight int not null default 0,
  labels jsonb not null default '{}',
  variables jsonb not null default '{}',
  secret_ids jsonb not null default '{}'
);
create unique index groups_name on groups (tenant_id, lower(name));
create index groups_members on groups using gin (member_ids);

alter table locations add variables jsonb not null default '{}', add secret_ids jsonb not null default '{}';
alter table components add variables jsonb not null default '{}', add secret_ids jsonb not null default '{}';
alter table component_types add labels jsonb not null default '{}', add variables jsonb not null default '{}';
