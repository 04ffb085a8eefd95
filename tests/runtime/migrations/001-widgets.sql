create table widgets (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text not null,
  label text not null default '',
  location_id uuid,
  note text,
  size float8,
  spare boolean,
  due_at timestamptz,
  severity text not null default 'info',
  tags text[] not null default '{}',
  labels jsonb not null default '{}'
);
create unique index widgets_name on widgets (tenant_id, lower(name));

-- No key, so that a message handled twice would show.
create table effects (text text not null, copy text not null);
