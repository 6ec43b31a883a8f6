-- Why a value that was sent is not stored, for the quality report. The zone is empty for statewide history.
create table left_out_value (
    hour_beginning timestamptz      not null,
    component      text collate "C" not null,
    field          text collate "C" not null,
    zone           text collate "C" not null,
    fault          text             not null,
    primary key (hour_beginning, component, field, zone)
);

-- Each request that removed history or forecasts.
create table correction (
    number      bigint generated always as identity primary key,
    recorded_at timestamptz not null,
    recorded_by text,
    dataset     text        not null,
    start_at    timestamptz not null,
    end_at      timestamptz not null,
    filters     text        not null,
    changed     integer     not null
);

create trigger never_changes before update or delete on correction execute function refuse_change();

-- For reference only: net load already has it taken off.
create table behind_the_meter_solar (
    hour_beginning timestamptz primary key,
    forecast_mw    float8,
    actual_mw      float8
);
