create table action_rules (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  name text collate "C" not null,
  label text not null default '',
  "on" text[] not null default '{opened,resolved}',
  filter text,
  max_attempts int not null default 12,
  -- What may be shown of the receiver. The whole URL is a secret, as Slack's are.
  webhook jsonb not null,
  sealed_url text not null,
  sealed_secret text not null
);
create unique index action_rules_name on action_rules (tenant_id, lower(name));

-- Slow work of any kind on a component. Only work that a rule asked for has a rule, an alarm and a transition.
create table actions (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  kind text not null,
  status text collate "C" not null,
  component text collate "C" not null,
  component_id uuid not null,
  rule text collate "C",
  rule_id uuid,
  alarm uuid,
  transition text,
  attempts int not null,
  -- During an attempt, the time after which another copy may take it for lost.
  next_attempt_at timestamptz,
  finished_at timestamptz,
  result jsonb,
  error jsonb,
  -- What is sent, the same in each attempt.
  payload text not null,
  -- The correlation id and trace of what asked for it.
  cause jsonb not null
);
create unique index actions_once on actions (alarm, rule_id, transition);
create index actions_due on actions (rule_id, next_attempt_at, id) where finished_at is null;
create index actions_newest on actions (tenant_id, created_at, id);
create index actions_by_status on actions (tenant_id, status, created_at, id);
create index actions_rule_id on actions (rule_id);
create index actions_component_id on actions (component_id);

-- Openings so old that they may turn out to be history. Each waits for its alarm to be confirmed or resolved.
create table held_openings (
  alarm uuid primary key,
  notice jsonb not null
);
