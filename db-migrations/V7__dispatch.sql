-- What the field reports, and what has been announced of it.

create table field_event (
    territory_id text references territory on delete cascade,
    id text, -- a digest of the rest, so that a repeat is the same row
    position bigint generated always as identity,
    type text not null,
    happened_at timestamptz not null,
    request_id text,
    technician_id text,
    until_at timestamptz,
    primary key (territory_id, id)
);
create index on field_event (territory_id, position);
create index on field_event (territory_id, happened_at);
create index on field_event (request_id, territory_id);

-- The last look at a territory's live risk.
create table watch (
    territory_id text primary key references territory on delete cascade,
    watched_at timestamptz not null,
    plan_id uuid not null,
    last_event bigint not null,
    at_risk varchar[] not null -- the requests that have been announced
);
