create table history (
    hour_beginning timestamptz      not null,
    component      text collate "C" not null,
    day_ahead_mw   float8,
    ahead_60_mw    float8,
    ahead_30_mw    float8,
    actual_mw      float8,
    capacity_mw    float8,
    -- The actual was averaged from five-minute readings, so an hourly figure replaces it.
    actual_sampled boolean          not null,
    primary key (hour_beginning, component)
);

-- One row for each change to forecasts or statistics. Ids and times rise together.
create table revision (
    id          bigint primary key,
    recorded_at timestamptz not null unique
);

-- The arrays hold zones A to K, with NaN where a zone has no value. Revision has no foreign key,
-- because checking one row by row would cost more than the COPY itself.
create table forecast (
    hour_beginning timestamptz      not null,
    component      text collate "C" not null,
    revision       bigint           not null,
    forecast_mw    float8[]         not null,
    capacity_mw    float8[]         not null,
    primary key (hour_beginning, component, revision)
);

create table statistics_version (
    revision           bigint primary key references revision deferrable initially deferred,
    year               integer not null,
    version            integer not null,
    source             text    not null,
    min_forecast_share float8,
    unique (year, version)
);

create table statistics_item (
    revision           bigint  not null references statistics_version,
    position           integer not null,
    component          text    not null,
    horizon            text    not null,
    bin_above          float8,
    bin_up_to          float8,
    mean               float8  not null,
    standard_deviation float8  not null,
    hours              integer,
    primary key (revision, position)
);

create table statistics_hours_left_out (
    revision  bigint  not null references statistics_version,
    position  integer not null,
    component text    not null,
    horizon   text    not null,
    reason    text    not null,
    hours     integer not null,
    primary key (revision, position)
);

create table statistics_warning (
    revision bigint  not null references statistics_version,
    position integer not null,
    code     text    not null,
    detail   text    not null,
    primary key (revision, position)
);

-- Past answers can be reproduced only while these tables are never rewritten.
create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'Rows of % never change. Store a new version instead.', tg_table_name;
end
$$;

create trigger never_changes before update on revision execute function refuse_change();
create trigger never_changes before update on forecast execute function refuse_change();
create trigger never_changes before update or delete on statistics_version execute function refuse_change();
create trigger never_changes before update or delete on statistics_item execute function refuse_change();
create trigger never_changes before update or delete on statistics_hours_left_out execute function refuse_change();
create trigger never_changes before update or delete on statistics_warning execute function refuse_change();
