-- Tells this database from an earlier one with the same name, whose replicas may still be on the bus.
create table source (id uuid not null);
insert into source values (gen_random_uuid());

-- The audit row of each write, which is also its outbox entry.
create table changes (
  seq bigint generated always as identity primary key,
  tenant_id uuid not null,
  record jsonb not null,
  trace jsonb not null,
  -- What replicas need, which can include a key's hash. Cleared once it is published.
  replica jsonb,
  published_at timestamptz
);
create index changes_unpublished on changes (seq) where published_at is null;
create index changes_published_at on changes (published_at) where published_at is not null;

create table idempotency (
  tenant_id uuid not null,
  principal_id uuid not null,
  key_hash bytea not null,
  fingerprint bytea not null,
  -- Not jsonb, which would reorder the first reply.
  outcome json,
  created_at timestamptz not null default now(),
  primary key (principal_id, key_hash)
);
create index idempotency_created_at on idempotency (created_at);

-- How far each lane has read. `base + sequence` is a position that keeps rising if the stream is made anew.
create table lanes (
  name text primary key,
  holder uuid not null,
  stream_epoch text,
  base bigint not null default 0,
  sequence bigint not null default 0
);
