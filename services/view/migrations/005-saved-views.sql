create table saved_views (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  source text collate "C" not null,
  parameters jsonb not null default '{}',
  arguments jsonb not null default '{}',
  filter text,
  group_by text[] not null default '{}',
  aggregates jsonb not null default '{}',
  order_by text,
  fields text[] not null default '{}'
);
create unique index saved_views_name on saved_views (tenant_id, lower(name));

-- Saved views from before this time belonged to an earlier database, and are restored from the audit log.
create table saved_views_epoch as select now() as began_at;
