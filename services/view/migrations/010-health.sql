-- The present state of each location, system and component. One that is unknown and has nothing to say has no row.
create table health_states (
  id uuid primary key,
  revision bigint not null,
  state json not null
);
create index health_states_revision on health_states (revision);

-- `seq` is the order of learning, which differs from the order of `at` when an alarm is learned of late.
create table health_transitions (
  subject_id uuid not null,
  seq bigint generated always as identity,
  at timestamptz not null,
  health text not null,
  cause text not null,
  -- The component or system where the change began, and the alarm if it was one.
  origin_id uuid,
  alarm_id uuid,
  primary key (subject_id, seq)
);

-- Alarms whose whole life has been counted, so that a later acknowledgement does not count it again.
create table health_ended_alarms (id uuid primary key);

-- The revision of `alarms` that the states have reached. It has a row once they have been worked out.
create table health_progress (
  is_only boolean primary key default true check (is_only),
  alarm_revision bigint not null
);
