-- Territories and the records that are planned. Records are keyed by the caller's own ids.
--
-- A record is replaced by deleting and inserting it, so references between records are checked at commit.
-- Its digest is that of its JSON, and shows whether it has changed.
-- A duration is stored as it was stated: its type, and its numbers in the order that LawColumns gives.

create table territory (
    id text primary key,
    name text,
    time_zone text not null,
    options_seconds float8 check (options_seconds > 0),
    options_iterations bigint,
    options_idle_iterations bigint,
    options_threads integer check (options_threads > 0),
    options_seed bigint,
    options_method text,
    options_evaluator text,
    options_step_minutes float8,
    options_samples integer,
    options_travel_weight float8 check (options_travel_weight >= 0),
    options_overtime_weight float8 check (options_overtime_weight >= 0),
    options_fairness_weight float8 check (options_fairness_weight >= 0),
    options_preference_cost float8 check (options_preference_cost >= 0),
    options_move_cost float8 check (options_move_cost >= 0),
    options_max_late_probability float8 check (options_max_late_probability between 0 and 1),
    options_max_failure_probability float8 check (options_max_failure_probability between 0 and 1),
    options_default_duration_type text,
    options_default_duration_parameters float8[],
    options_objective                   text,
    options_penalty_type                text,
    options_penalty_late_minutes        float8[],
    options_penalty_costs               float8[],
    options_held_out                    integer check (options_held_out >= 0),
    options_alpha                       float8 check (options_alpha >= 0),
    options_beta                        float8 check (options_beta between 0 and 1),
    fitting_method text,
    fitting_max_phases integer,
    fitting_max_minutes float8,
    risk_threshold float8 not null default 0.25 check (risk_threshold between 0 and 1),
    speed_kmh float8,
    detour_factor float8,
    matrix_location_ids varchar[],
    roads_map           text,
    roads_speeds        text,
    roads_max_snap_metres float8,
    variation_type text,
    variation_parameters float8[],
    nightly_cron text,
    nightly_days integer,
    nightly_days_ahead integer,
    nightly_seconds float8,
    nightly_publish boolean,
    next_nightly_at timestamptz check ((next_nightly_at is null) = (nightly_cron is null)),
    travel_revision bigint not null default 0,
    current_plan_id uuid,
    check (num_nonnulls(speed_kmh, detour_factor) = case when matrix_location_ids is null and roads_max_snap_metres is null then 2 else 0 end)
);

create table territory_matrix_rows (
    territory_id text references territory on delete cascade,
    position integer,
    departure time not null,
    minutes float8[] not null, -- infinite where there is no route
    primary key (territory_id, position)
);

create table territory_legs (
    territory_id text references territory on delete cascade,
    position integer,
    from_id text not null,
    to_id text not null,
    duration_type text not null,
    duration_parameters float8[] not null,
    primary key (territory_id, position)
);

create table territory_traffic (
    territory_id text references territory on delete cascade,
    position integer,
    day text,
    time time not null,
    factor float8 not null check (factor > 0),
    primary key (territory_id, position)
);

-- A catalogue of names. Records may use a skill that it does not list.
create table skill (
    territory_id text references territory on delete cascade,
    id text,
    digest text not null,
    name text,
    primary key (territory_id, id)
);

create table technician (
    territory_id text references territory on delete cascade,
    id text,
    digest text not null,
    name text,
    primary key (territory_id, id)
);

create table technician_skills (
    territory_id text,
    technician_id text,
    skill_id text,
    level integer not null check (level >= 1),
    primary key (territory_id, technician_id, skill_id),
    foreign key (territory_id, technician_id) references technician on delete cascade
);

create table service_type (
    territory_id text references territory on delete cascade,
    id text,
    digest text not null,
    name text,
    duration_type text,
    duration_parameters float8[],
    primary key (territory_id, id)
);

create table service_type_skills (
    territory_id text,
    service_type_id text,
    skill_id text,
    level integer not null check (level >= 1),
    primary key (territory_id, service_type_id, skill_id),
    foreign key (territory_id, service_type_id) references service_type on delete cascade
);

create table service_type_technician_durations (
    territory_id text,
    service_type_id text,
    technician_id text,
    type text not null,
    parameters float8[] not null,
    foreign key (territory_id, technician_id) references technician deferrable initially deferred,
    primary key (territory_id, service_type_id, technician_id),
    foreign key (territory_id, service_type_id) references service_type on delete cascade
);
create index on service_type_technician_durations (technician_id, territory_id);

create table shift (
    territory_id text references territory on delete cascade,
    id text,
    digest text not null,
    technician_id text not null,
    starts_at timestamptz not null,
    ends_at timestamptz not null check (ends_at > starts_at),
    from_id text,
    from_lat float8 check (from_lat between -90 and 90),
    from_lon float8 check (from_lon between -180 and 180),
    to_id text,
    to_lat float8 check (to_lat between -90 and 90),
    to_lon float8 check (to_lon between -180 and 180),
    open_end boolean not null,
    max_visits integer check (max_visits >= 0),
    max_travel_minutes float8 check (max_travel_minutes >= 0),
    max_duty_minutes float8 check (max_duty_minutes >= 0),
    fixed_cost float8 not null check (fixed_cost >= 0),
    check (from_id is not null or num_nonnulls(from_lat, from_lon) = 2),
    foreign key (territory_id, technician_id) references technician deferrable initially deferred,
    primary key (territory_id, id)
);
create index on shift (technician_id, territory_id);
create index on shift (territory_id, starts_at);

create table shift_breaks (
    territory_id text,
    shift_id text,
    position integer,
    window_earliest_start timestamptz,
    window_latest_start timestamptz check (window_latest_start >= window_earliest_start),
    window_earliest_time time,
    window_latest_time time,
    minutes float8 not null check (minutes >= 0),
    check (num_nonnulls(window_earliest_start, window_latest_start, window_earliest_time, window_latest_time) = 2),
    primary key (territory_id, shift_id, position),
    foreign key (territory_id, shift_id) references shift on delete cascade
);

create table shift_absences (
    territory_id text,
    shift_id text,
    position integer,
    starts_at timestamptz not null,
    ends_at timestamptz not null check (ends_at > starts_at),
    primary key (territory_id, shift_id, position),
    foreign key (territory_id, shift_id) references shift on delete cascade
);

create table shift_capacity (
    territory_id text,
    shift_id text,
    kind text,
    amount float8 not null check (amount >= 0),
    primary key (territory_id, shift_id, kind),
    foreign key (territory_id, shift_id) references shift on delete cascade
);

create table request (
    territory_id text references territory on delete cascade,
    id text,
    digest text not null,
    name text,
    location_id text,
    location_lat float8 check (location_lat between -90 and 90),
    location_lon float8 check (location_lon between -180 and 180),
    service_type text, -- no reference: beside a duration it may be a mere label
    priority integer not null check (priority >= 1),
    optional boolean not null,
    duration_type text,
    duration_parameters float8[],
    due_date date,
    cost_per_day_late float8 not null check (cost_per_day_late >= 0),
    lateness_weight float8 not null check (lateness_weight >= 0),
    max_late_probability float8 check (max_late_probability between 0 and 1),
    pin_technician_id text,
    pin_start timestamptz,
    status text not null check (status in ('OPEN', 'PLANNED', 'IN_PROGRESS', 'DONE', 'CANCELLED')),
    first_start timestamptz,
    last_start timestamptz, -- from the pin or the windows; null if the request can be served on any day
    check (location_id is not null or num_nonnulls(location_lat, location_lon) = 2),
    foreign key (territory_id, pin_technician_id) references technician deferrable initially deferred,
    primary key (territory_id, id)
);
create index on request (territory_id, last_start);
create index on request (pin_technician_id, territory_id);

create table request_skills (
    territory_id text,
    request_id text,
    skill_id text,
    level integer not null check (level >= 1),
    primary key (territory_id, request_id, skill_id),
    foreign key (territory_id, request_id) references request on delete cascade
);

create table request_windows (
    territory_id text,
    request_id text,
    position integer,
    earliest_start timestamptz,
    latest_start timestamptz check (latest_start >= earliest_start),
    earliest_time time,
    latest_time time,
    check (num_nonnulls(earliest_start, latest_start, earliest_time, latest_time) = 2),
    primary key (territory_id, request_id, position),
    foreign key (territory_id, request_id) references request on delete cascade
);

create table request_technician_durations (
    territory_id text,
    request_id text,
    technician_id text,
    type text not null,
    parameters float8[] not null,
    foreign key (territory_id, technician_id) references technician deferrable initially deferred,
    primary key (territory_id, request_id, technician_id),
    foreign key (territory_id, request_id) references request on delete cascade
);
create index on request_technician_durations (technician_id, territory_id);

create table request_technicians (
    territory_id text,
    request_id text,
    role text check (role in ('REQUIRED', 'PREFERRED', 'EXCLUDED')),
    technician_id text,
    foreign key (territory_id, technician_id) references technician deferrable initially deferred,
    primary key (territory_id, request_id, role, technician_id),
    foreign key (territory_id, request_id) references request on delete cascade
);
create index on request_technicians (technician_id, territory_id);

create table request_predecessors (
    territory_id text,
    request_id text,
    predecessor_id text check (predecessor_id <> request_id),
    foreign key (territory_id, predecessor_id) references request deferrable initially deferred,
    primary key (territory_id, request_id, predecessor_id),
    foreign key (territory_id, request_id) references request on delete cascade
);
create index on request_predecessors (predecessor_id, territory_id);

create table request_demand (
    territory_id text,
    request_id text,
    kind text,
    amount float8 not null check (amount >= 0),
    primary key (territory_id, request_id, kind),
    foreign key (territory_id, request_id) references request on delete cascade
);
