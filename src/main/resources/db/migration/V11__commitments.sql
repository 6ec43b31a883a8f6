-- What a commitment knows of its units, beside the clearing that prices it.
create table commitment (
    clearing    bigint primary key references clearing (number) on delete cascade,
    -- Their costs and minimum times, for real time to start from.
    units       text not null,
    -- What the clearing's prices fail to repay each, for the make-whole payment.
    unrecovered text not null
);

create trigger never_changes before update on commitment execute function refuse_change();

-- Until now, both were only in the study.
insert into commitment
select clearing.number,
       coalesce(done.request -> 'units', '[]')::text,
       (select coalesce(json_agg(json_build_object('name', unit -> 'name', 'dollars', unit -> 'unrecoveredDollars')), '[]')
        from json_array_elements(done.result -> 'units') as unit)::text
from (select request::json, result::json from study where kind = 'COMMITMENT' and result is not null offset 0) as done
join clearing on clearing.id::text = done.result ->> 'clearing';
