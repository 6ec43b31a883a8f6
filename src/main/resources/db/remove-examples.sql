-- Removes what find-examples.sql has listed.
set local headroom.removing_examples = 'on';

delete from study where id::text in (select name from found where what = 'studies');
delete from clearing where id::text in (select name from found where what = 'clearings');
delete from power_system where name in (select name from found where what = 'systems');
delete from network_case where name in (select name from found where what = 'power flow cases');
delete from resource where name in (select name from found where what = 'resources');

delete from statistics_item where revision::text in (select name from found where what = 'statistics');
delete from statistics_hours_left_out where revision::text in (select name from found where what = 'statistics');
delete from statistics_warning where revision::text in (select name from found where what = 'statistics');
delete from statistics_version where revision::text in (select name from found where what = 'statistics');

delete from history where (hour_beginning, component) in (select hour_beginning, name from found where what = 'hours of history');
delete from superseded_history where (hour_beginning, component) in (select hour_beginning, name from found where what = 'hours of history');
delete from forecast where (hour_beginning, component) in (select hour_beginning, name from found where what = 'hours of forecasts');
delete from forecast_vintage where (hour_beginning, component) in (select hour_beginning, name from found where what = 'hours of forecasts');
delete from left_out_value
where (hour_beginning, component, field = 'forecastMw') in (
    select hour_beginning, name, what = 'hours of forecasts' from found where what in ('hours of history', 'hours of forecasts'));

delete from offer where revision in (select id from revision where recorded_by like '%' || current_setting('headroom.example_mark'));
delete from posted_interval where recorded_by like '%' || current_setting('headroom.example_mark');
delete from posted_lbmp where recorded_by like '%' || current_setting('headroom.example_mark');
delete from keyed_answer where route like '%' || current_setting('headroom.example_mark');

-- The removal is itself a later revision, so these numbers are not used again.
delete from revision where recorded_by like '%' || current_setting('headroom.example_mark');
