-- Lists the example data, and what rests on it, in the temporary table found. The mark on a name is in headroom.example_mark.
create temporary table found on commit drop as
with recursive
mark as (
    select '%' || current_setting('headroom.example_mark') as pattern),
marked as (
    select id from revision, mark where recorded_by like pattern),

-- A later row for the same key is merged with the example's values, so the two cannot be parted.
history_key as (
    select hour_beginning, component, bool_and(revision in (select id from marked)) as is_example,
           min(revision) in (select id from marked) as began_as_example
    from (select hour_beginning, component, revision from history
          union all select hour_beginning, component, revision from superseded_history) as either
    where exists (select from marked)
    group by 1, 2 having bool_or(revision in (select id from marked))),
forecast_key as (
    select hour_beginning, component, bool_and(revision in (select id from marked)) as is_example,
           min(revision) in (select id from marked) as began_as_example
    from (select hour_beginning, component, revision from forecast
          union all select hour_beginning, component, revision from forecast_vintage) as either
    where exists (select from marked)
    group by 1, 2 having bool_or(revision in (select id from marked))),

versions as (
    select 'statistics' as what, revision::text as name, revision in (select id from marked) as is_example
    from statistics_version
    where revision in (select id from marked)
       or (source = 'COMPUTED' and revision > (select min(id) from marked)
           and year in (select extract(year from hour_beginning at time zone 'America/New_York') from history_key))
    union all
    select 'systems', name, bool_and(coalesce(recorded_by like pattern, false))
    from power_system, mark group by name having bool_or(recorded_by like pattern)
    union all
    select 'power flow cases', name, bool_and(coalesce(recorded_by like pattern, false))
    from network_case, mark group by name having bool_or(recorded_by like pattern)),

-- Those that took stored requirements or offers for the example's hours, and reruns of any.
clearings as (
    select id, coalesce(recorded_by like pattern, false) as is_example from clearing, mark
    where recorded_by like pattern
       or ((uncertainty is not null or end_states is not null)
           and recorded_at > (select min(recorded_at) from revision where id in (select id from marked))
           and exists (select from forecast_key where hour_beginning < last_end and hour_beginning + interval '1 hour' > first_start))
    union
    select rerun.id, coalesce(rerun.recorded_by like pattern, false) from clearing rerun, clearings, mark where rerun.rerun_of = clearings.id),

studies as (
    select coalesce(part_of, id) as id from study, mark
    where created_by like pattern
       or named_ids && array(select id from clearings)
       or exists (select from versions
                  where (what = 'systems' and strpos(request, '"system":"' || name || '"') > 0)
                     or (what = 'power flow cases' and strpos(request, '"networkCase":"' || name || '"') > 0))
    union
    select coalesce(study.part_of, study.id) from study, studies where studies.id = any(study.named_ids))

-- These keep the examples from being removed, since that would take older data with them.
select 'older data' as what, null as name, null::timestamptz as hour_beginning, null::boolean as is_example
where exists (select from history_key where not began_as_example)
   or exists (select from forecast_key where not began_as_example)
   or exists (select from resource group by name having bool_or(revision in (select id from marked)) and min(revision) not in (select id from marked))
   or exists (select from (select 'systems' as what, name, recorded_by from power_system where version = 1
                           union all select 'power flow cases', name, recorded_by from network_case where version = 1) as first
              join versions using (what, name), mark
              where not coalesce(recorded_by like pattern, false))
union all
select 'hours of history', component, hour_beginning, is_example from history_key
union all
select 'hours of forecasts', component, hour_beginning, is_example from forecast_key
union all
select what, name, null, is_example from versions
union all
select 'clearings', id::text, null, is_example from clearings
union all
select 'studies', id::text, null, coalesce(created_by like pattern, false) from studies join study using (id), mark
union all
select 'resources', name, null, bool_and(revision in (select id from marked))
from resource group by name having bool_or(revision in (select id from marked))
union all
-- An offer or a posted interval is replaced whole, so a later one stands by itself.
select 'offers', resource, hour_beginning, true from offer where exists (select from marked) and revision in (select id from marked)
union all
select 'intervals of posted prices', market, end_at, true
from (select market, end_at, recorded_by from posted_interval union select market, end_at, recorded_by from posted_lbmp) as posted, mark
where recorded_by like pattern;
