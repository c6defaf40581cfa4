-- Finished jobs and the laws that are learned from them. History outlives the requests, technicians and types that it
-- names, so it does not refer to their rows.

create table completion (
    territory_id text references territory on delete cascade,
    id text,
    request_id text,
    technician_id text,
    service_type text,
    started_at timestamptz,
    minutes float8 not null check (minutes >= 0),
    primary key (territory_id, id)
);
create index on completion (service_type, territory_id);

-- One row for each service type that has completions. Its lock keeps a fit and an import from crossing.
create table history (
    territory_id text references territory on delete cascade,
    service_type text,
    stale boolean not null default true,
    version integer not null default 0,
    fitted_at timestamptz,
    primary key (territory_id, service_type)
);
create index on history (fitted_at) where stale;

create table fit (
    territory_id text,
    service_type text,
    technician_id text, -- empty for the law of the type as a whole
    version integer not null,
    law_type text not null,
    law_parameters float8[] not null,
    method text not null,
    samples integer not null check (samples > 0),
    largest_gap float8 not null,
    rounded_to_minutes float8 not null,
    set_aside integer not null,
    limit_minutes float8 not null,
    primary key (territory_id, service_type, technician_id),
    foreign key (territory_id, service_type) references history on delete cascade
);
