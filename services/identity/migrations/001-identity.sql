-- Every row belongs to the first tenant, whose platform admins manage them.
create table tenants (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  platform boolean not null default false,
  first_admin_id uuid not null
);
create unique index tenants_name on tenants (tenant_id, lower(name));
create unique index tenants_platform on tenants (platform) where platform;

create table identity_providers (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  issuer text not null,
  client_id text not null,
  sealed_secret text not null,
  redirect_uri text not null,
  scopes text[] not null default '{profile,email}',
  groups_claim text not null default 'groups',
  mappings jsonb not null default '[]'
);
create unique index identity_providers_name on identity_providers (tenant_id, lower(name));

create table principals (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  kind text not null,
  disabled boolean not null default false,
  password_hash text,
  link_hash text unique,
  link_expires_at timestamptz,
  sealed_totp text,
  has_totp boolean not null default false,
  provider_id uuid references identity_providers,
  subject text,
  unique (provider_id, subject)
);
create unique index principals_name on principals (tenant_id, lower(name));

create table principal_groups (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  member_ids uuid[] not null default '{}'
);
create unique index principal_groups_name on principal_groups (tenant_id, lower(name));

create table roles (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  built_in boolean not null default false,
  permissions text[] not null
);
create unique index roles_name on roles (tenant_id, lower(name));

create table grants (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  principal_id uuid references principals,
  group_id uuid references principal_groups,
  role_id uuid not null references roles,
  -- A location, a group, a system or a component.
  scope_id uuid,
  -- Has its kind, and its name at the time of the grant. Reads give the present one.
  scope jsonb,
  check ((principal_id is null) <> (group_id is null)),
  unique nulls not distinct (principal_id, group_id, role_id, scope_id)
);
create index grants_in_order on grants (tenant_id, created_at, id);

create table api_keys (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  label text not null default '',
  principal_id uuid not null references principals,
  hash text not null unique,
  scopes text[],
  allowed_ips text[],
  expires_at timestamptz,
  source text not null default 'api'
);
create index api_keys_in_order on api_keys (tenant_id, created_at, id);
create index api_keys_principal on api_keys (principal_id);

create table sessions (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  principal_id uuid not null references principals,
  method text not null,
  address text,
  expires_at timestamptz not null,
  -- A refresh token is a MAC over these two. Only the newest generation is good.
  salt text not null,
  generation int not null default 0
);
create index sessions_in_order on sessions (tenant_id, created_at, id);
create index sessions_principal on sessions (principal_id);

create table capabilities (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  label text not null default '',
  principal_id uuid not null references principals,
  parent_id uuid not null,
  permissions text[],
  location_id uuid,
  location text,
  expires_at timestamptz not null
);
create index capabilities_in_order on capabilities (tenant_id, created_at, id);
create index capabilities_parent on capabilities (parent_id);

create table signing_keys (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  public_key text not null,
  sealed_private_key text not null
);
create index signing_keys_in_order on signing_keys (tenant_id, created_at, id);

-- Guesses at a password or code, by account and by address.
create table attempts (
  subject text primary key,
  count int not null,
  last_at timestamptz not null
);

-- The newest time step whose code has been used, so that no code works twice.
create table totp_steps (
  principal_id uuid primary key,
  step bigint not null
);
