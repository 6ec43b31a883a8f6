-- A study made of others. It is queued once its last part has ended.
alter table study add part_of uuid references study on delete cascade;

create index on study (part_of);

create table network_case (
    name        text        not null,
    version     integer     not null,
    recorded_at timestamptz not null,
    summary     text        not null,
    -- The PSS/E RAW file.
    definition  text        not null,
    primary key (name, version)
);

create trigger never_changes before update or delete on network_case execute function refuse_change();
