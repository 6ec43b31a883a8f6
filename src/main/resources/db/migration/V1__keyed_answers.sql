-- The answer given to each Idempotency-Key, for retries.
create table keyed_answer (
    route       text        not null,
    key         text        not null,
    fingerprint text        not null,
    answer      text        not null,
    stored_at   timestamptz not null default now(),
    primary key (route, key)
);

create index on keyed_answer (stored_at);
