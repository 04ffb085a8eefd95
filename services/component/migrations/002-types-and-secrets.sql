create table component_types (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  built_in boolean not null default false,
  -- Not jsonb, which would lose the order that the author chose.
  inputs json not null default '{}',
  datapoints json not null default '{}',
  tasks json not null default '[]',
  commands json not null default '{}'
);
create unique index component_types_name on component_types (tenant_id, lower(name));

create table secrets (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  location_id uuid references locations,
  sealed_value text not null
);
create unique index secrets_name on secrets (tenant_id, lower(name));

alter table components
  add type_id uuid references component_types,
  add plain_inputs jsonb not null default '{}',
  -- The id of the secret for each secret input.
  add secret_inputs jsonb not null default '{}';
create index components_type on components (type_id);
