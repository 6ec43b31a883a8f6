-- The arrays hold zones A to K, with NaN where a zone has no value, and are null where none has.
alter table history
    add column zonal_day_ahead_mw float8[],
    add column zonal_ahead_60_mw  float8[],
    add column zonal_ahead_30_mw  float8[],
    add column zonal_actual_mw    float8[],
    add column zonal_capacity_mw  float8[],
    add column revision           bigint not null default 0;

-- Each row of history that a later revision replaced or removed. They are kept apart, so that reading today's history stays quick.
create table superseded_history (
    like history,
    superseded_in bigint not null,
    primary key (hour_beginning, component, revision)
);

create trigger never_changes before update or delete on superseded_history execute function refuse_change();

-- History from before this migration kept no past states. If there is any, this names the first revision at which all of it is known.
create table history_origin (
    revision bigint primary key
);

with upgrade as (
    insert into revision (id, recorded_at)
    select coalesce(max(id), 0) + 1, greatest(clock_timestamp(), max(recorded_at) + interval '1 microsecond')
    from revision
    having exists (select from history)
    returning id)
insert into history_origin select id from upgrade;

-- Forecasts made two or more days ahead, kept as in the table forecast. They are apart from it, so that none can pass for a day-ahead one.
create table forecast_vintage (
    days_ahead     integer          not null,
    hour_beginning timestamptz      not null,
    component      text collate "C" not null,
    revision       bigint           not null,
    forecast_mw    float8[]         not null,
    capacity_mw    float8[],
    primary key (days_ahead, hour_beginning, component, revision)
);

create trigger never_changes before update on forecast_vintage execute function refuse_change();
