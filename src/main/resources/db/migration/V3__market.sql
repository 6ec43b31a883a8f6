-- JSON columns hold the API's own shapes, whose fields are never removed. They are text, not jsonb,
-- because nothing looks inside them and parsing would slow a day's clearing down.

create table rule_set (
    name        text        not null,
    version     integer     not null,
    recorded_at timestamptz not null,
    rules       text        not null,
    primary key (name, version)
);

create table clearing (
    id             uuid primary key,
    -- The order of storing, for lists and for finding the newest.
    number         bigint generated always as identity unique,
    recorded_at    timestamptz not null,
    market         text        not null,
    rules_name     text        not null,
    rules_version  integer     not null,
    -- No foreign key: a rerun stays whole if its original is removed.
    rerun_of       uuid,
    first_start    timestamptz not null,
    last_end       timestamptz not null,
    intervals      integer     not null,
    resource_names text[]      not null,
    resource_zones text[]      not null,
    uncertainty    text,
    warnings       text        not null,
    request        text        not null,
    foreign key (rules_name, rules_version) references rule_set
);

create table clearing_interval (
    clearing       bigint      not null references clearing (number) on delete cascade,
    position       integer     not null,
    start_at       timestamptz not null,
    end_at         timestamptz not null,
    outcome        text        not null,
    -- Only schedules above or below zero. A slot is 5 * the resource's index in resource_names, from 0,
    -- plus 0 for energy, 1 regulation, 2 spin, 3 ten-minute or 4 thirty-minute reserve.
    schedule_slots integer[]   not null,
    schedule_mw    float8[]    not null,
    primary key (clearing, position)
);

create index on clearing_interval (start_at);

-- Numbers barely compress, and trying is slow.
alter table clearing_interval
    alter schedule_slots set storage external,
    alter schedule_mw set storage external;

create trigger never_changes before update or delete on rule_set execute function refuse_change();
create trigger never_changes before update on clearing execute function refuse_change();
create trigger never_changes before update on clearing_interval execute function refuse_change();
