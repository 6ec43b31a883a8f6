-- An API key's name or a token's subject. Null for older rows, and for the rule sets that ship.
alter table revision add recorded_by text;
alter table rule_set add recorded_by text;
alter table clearing add recorded_by text;
alter table power_system add recorded_by text;
alter table network_case add recorded_by text;
alter table study add created_by text;

-- The queue's depth is counted at every submission and scrape.
create index on study (status) where status in ('QUEUED', 'RUNNING');
