-- db-scheduler's own table. A task's instance is a study's id.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index on scheduled_tasks (execution_time);
create index on scheduled_tasks (last_heartbeat);

create table study (
    id          uuid primary key,
    number      bigint generated always as identity unique,
    kind        text        not null,
    status      text        not null,
    progress    float8      not null,
    -- Rises each time that a worker takes the study up, so that one given up for dead cannot write to it.
    attempt     integer     not null,
    -- Attempts that ended with no word from their worker.
    crashes     integer     not null,
    request     text        not null,
    result      text,
    error       text,
    created_at  timestamptz not null,
    started_at  timestamptz,
    finished_at timestamptz
);

create table power_system (
    name        text        not null,
    version     integer     not null,
    recorded_at timestamptz not null,
    summary     text        not null,
    definition  text        not null,
    primary key (name, version)
);

create trigger never_changes before update or delete on power_system execute function refuse_change();
