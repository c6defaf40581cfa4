-- Matrices that callers have queued.

create table matrix (
    id           uuid primary key,
    territory_id text not null references territory on delete cascade,
    departures   integer[] not null, -- minutes since Monday 00:00
    status       text not null check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED')),
    attempts     integer not null,
    stage        text,
    failure      text,
    warnings     varchar[] not null,
    created_at   timestamptz not null
);
create index on matrix (territory_id);

create table matrix_places (
    matrix_id uuid references matrix on delete cascade,
    position  integer,
    id        text not null,
    lat       float8,
    lon       float8,
    primary key (matrix_id, position)
);

-- From one place to each. The minutes of one destination lie together.
create table matrix_lines (
    matrix_id         uuid references matrix on delete cascade,
    origin            integer,
    km                float4[] not null,
    free_flow_minutes float4[] not null,
    minutes           float4[] not null,
    primary key (matrix_id, origin)
);
