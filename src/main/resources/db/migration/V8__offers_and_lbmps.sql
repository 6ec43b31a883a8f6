-- Offers and resources are only ever added to, under the same revision numbers as forecasts.
create table offer (
    market                    text collate "C" not null,
    hour_beginning            timestamptz      not null,
    resource                  text collate "C" not null,
    revision                  bigint           not null,
    mode                      text             not null,
    min_mw                    float8,
    max_mw                    float8           not null,
    min_gen_dollars_per_hour  float8,
    startup_dollars           float8,
    -- One entry for each block of the energy offer.
    block_up_to_mw            float8[]         not null,
    block_price               float8[]         not null,
    spin_price                float8,
    ten_price                 float8,
    thirty_price              float8,
    regulation_mw             float8,
    regulation_capacity_price float8,
    regulation_movement_price float8,
    primary key (hour_beginning, market, resource, revision)
);

create table resource (
    name       text collate "C" not null,
    revision   bigint           not null,
    parameters text             not null,
    primary key (name, revision)
);

create trigger never_changes before update on offer execute function refuse_change();
create trigger never_changes before update on resource execute function refuse_change();

create table posted_lbmp (
    market text        not null,
    end_at timestamptz not null,
    -- For each zone from A to K: the LBMP, losses and congestion. NaN where not posted.
    prices float8[]    not null,
    primary key (market, end_at)
);

-- Each resource's state after a commitment's last hour, for the next day to start from. Null for other clearings.
alter table clearing add end_states text;
