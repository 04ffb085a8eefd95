alter table actions
  -- Of an enforcement: what it is to bring about, as that stood when it was asked for.
  add plan jsonb,
  -- Of a command that an enforcement sent: that enforcement, and the key that the command sets.
  add parent uuid,
  add sets_key text;
create unique index commands_of_parent on actions (parent, sets_key) where parent is not null;
create index enforcements_unfinished on actions (component_id, position) where kind = 'enforce' and finished_at is null;
create index enforcing_commands_unfinished on actions (component_id) where parent is not null and finished_at is null;
