-- Who last imported each interval. Null for older rows.
alter table posted_interval add recorded_by text;
alter table posted_lbmp add recorded_by text;

-- Removing the examples is the one change that stored versions allow. That transaction sets headroom.removing_examples.
create or replace function refuse_change() returns trigger language plpgsql as $$
begin
    if tg_op = 'DELETE' and current_setting('headroom.removing_examples', true) = 'on' then
        return null;
    end if;
    raise exception 'Rows of % never change. Store a new version instead.', tg_table_name;
end
$$;
