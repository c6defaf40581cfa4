-- A plan outlives its requests, so each visit keeps the address and attributes that its request had.
alter table plan_visits add address text, add attributes_names text[], add attributes_texts text[];
