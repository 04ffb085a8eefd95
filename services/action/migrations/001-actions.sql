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

create sequence command_positions;

-- Slow work of any kind. Only work that a rule asked for has a rule, an alarm and a transition.
create table actions (
  id uuid primary key,
  tenant_id uuid not null,
  version int not null,
  created_at timestamptz not null,
  updated_at timestamptz not null,
  kind text not null,
  status text collate "C" not null,
  component text collate "C",
  system text collate "C",
  component_id uuid,
  node text collate "C",
  node_id uuid,
  retry_of uuid,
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
  -- What a webhook sends, the same in each attempt.
  payload text not null default '',
  -- The correlation id and trace of what asked for it.
  cause jsonb not null,

  -- The rest is for commands only.
  command text collate "C",
  args jsonb,
  expires_at timestamptz,
  ttl_ms int,
  -- How long the node has to report, once it has started.
  patience_ms bigint,
  -- When the server gives up: on the start while it is queued, and on the result once it is sent.
  deadline_at timestamptz,
  -- The row is its own outbox. `in_queue` holds from acceptance until the message is known to have gone.
  in_queue boolean,
  position bigint default nextval('command_positions'),
  -- Random and never shown, because the stream ignores a repeated id whoever sent it.
  message_id uuid,
  -- The node's, from when it has one.
  token text,
  -- Outlasts a new enrolment of the node, which its replica would not show.
  node_was_revoked boolean,
  -- Where the message was put. Null until that is known.
  queue_epoch text,
  queue_sequence bigint
);
create unique index actions_once on actions (alarm, rule_id, transition) where retry_of is null;
create index actions_of_alarm on actions (alarm) where alarm is not null;
create index actions_due on actions (rule_id, next_attempt_at, id) where finished_at is null;
create index actions_newest on actions (tenant_id, created_at, id);
create index actions_by_status on actions (tenant_id, status, created_at, id);
create index actions_rule_id on actions (rule_id);
create index actions_component_id on actions (component_id);
create index actions_node_id on actions (node_id);
create index commands_in_queue on actions (node_id, position) where in_queue;
create index commands_unfinished on actions (node_id, deadline_at) where kind = 'command' and finished_at is null;

-- Openings so old that they may turn out to be history. Each waits for its alarm to be confirmed or resolved.
create table held_openings (
  alarm uuid primary key,
  notice jsonb not null
);
