-- The clearings and studies that each study's request or result names, so that retention keeps them. Any id in the text counts,
-- so no kind of study can forget to declare one.
create function ids_in(document text) returns uuid[] language sql immutable strict as $$
    select array_agg(distinct found[1]::uuid)
    from regexp_matches(document collate "C", '"([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})"', 'g') as found
$$;

alter table study add named_ids uuid[] generated always as (ids_in(request) || ids_in(result)) stored;
