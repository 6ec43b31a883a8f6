-- NYISO posts only where a real-time interval ends, so an interval's start is worked out from its neighbour on reading.
create table posted_interval (
    market text        not null,
    end_at timestamptz not null,
    -- For each zone from A to K: spin, 10-minute, 30-minute, regulation capacity and movement. NaN where not posted.
    prices float8[]    not null,
    primary key (market, end_at)
);
