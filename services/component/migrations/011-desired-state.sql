alter table components add desired jsonb not null default '{}';
