-- Runs and the plans that they make. A plan names shifts and requests without referring to their rows,
-- so that it outlives them.

create table run (
    id uuid primary key,
    position bigint generated always as identity,
    territory_id text not null references territory on delete cascade,
    from_date date not null,
    to_date date not null check (to_date >= from_date),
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
    warm_start_plan_id uuid,
    publish boolean not null,
    replan boolean not null,
    replan_at timestamptz,
    replaces_plan_id uuid,
    trigger text not null,
    retries integer not null,
    status text not null check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    cancel_requested boolean not null,
    attempts integer not null,
    crashes integer not null,
    stage   text,
    progress_fraction float8,
    progress_iterations bigint,
    progress_unserved integer,
    progress_cost float8,
    created_at timestamptz not null,
    started_at timestamptz,
    finished_at timestamptz,
    failure text,
    published boolean not null,
    next_run_id uuid,
    plan_id uuid,
    check ((finished_at is null) = (status in ('QUEUED', 'RUNNING'))),
    check (status <> 'SUCCEEDED' or plan_id is not null)
);
create index on run (territory_id, position);
create index on run (status) where finished_at is null;

-- The best routes so far, a visit at each index.
create table run_checkpoint (
    run_id uuid primary key references run on delete cascade,
    shift_ids varchar[] not null,
    request_ids varchar[] not null
);

create table plan (
    id uuid primary key,
    position bigint generated always as identity,
    territory_id text not null references territory on delete cascade,
    run_id uuid not null,
    base_plan_id uuid, -- of a replan, a booking or a move
    booked_request_id text,
    from_date date not null,
    to_date date not null,
    created_at timestamptz not null,
    published_at timestamptz,
    time_zone text not null,
    expected_tardiness_minutes float8 not null,
    travel_minutes float8 not null,
    free_flow_travel_minutes float8 not null,
    travel_km                float8,
    served integer not null,
    unserved integer not null,
    cost_lateness float8 not null,
    cost_overtime float8 not null,
    cost_travel float8 not null,
    cost_shifts float8 not null,
    cost_due_dates float8 not null,
    cost_preferences float8 not null,
    cost_fairness float8 not null,
    cost_duration float8 not null,
    worst_case_late_minutes float8,
    held_out_scenarios integer,
    held_out_expected_tardiness_minutes float8,
    held_out_travel_minutes float8,
    held_out_cost float8,
    bound_lower_bound   float8,
    bound_gap     float8,
    bound_optimal boolean,
    evaluator text not null,
    warnings varchar[] not null,
    travel_revision bigint not null,
    unique (territory_id, id)
);

alter table territory add foreign key (id, current_plan_id) references plan (territory_id, id);
alter table run add foreign key (territory_id, plan_id) references plan (territory_id, id) deferrable initially deferred;

-- The records that the plan's run read.
create table plan_basis (
    plan_id uuid references plan on delete cascade,
    collection text,
    record_id text,
    digest text not null,
    primary key (plan_id, collection, record_id)
);

create table plan_routes (
    plan_id uuid references plan on delete cascade,
    position integer,
    shift_id text not null,
    technician_id text not null,
    from_id text,
    from_lat float8,
    from_lon float8,
    to_id text,
    to_lat float8,
    to_lon float8,
    starts_at timestamptz not null,
    end_mean timestamptz not null,
    end_p10 timestamptz not null,
    end_p50 timestamptz not null,
    end_p90 timestamptz not null,
    duration_mean_minutes float8 not null,
    duration_sd_minutes float8 not null,
    quantile_probabilities float8[] not null,
    quantile_minutes float8[] not null,
    expected_tardiness_minutes float8 not null,
    failure_probability float8 not null,
    overtime_probability float8 not null,
    expected_overtime_minutes float8 not null,
    travel_minutes float8 not null,
    free_flow_travel_minutes float8 not null,
    travel_km                float8,
    worst_case_late_minutes  float8,
    unique (plan_id, shift_id),
    primary key (plan_id, position)
);

create table plan_visits (
    plan_id uuid references plan on delete cascade,
    position integer,
    shift_id text not null,
    request_id text not null,
    name text,
    service_type text,
    location_id text,
    location_lat float8,
    location_lon float8,
    earliest_start timestamptz,
    latest_start timestamptz,
    late_probability float8 not null,
    expected_late_minutes float8 not null,
    travel_minutes float8 not null,
    travel_km      float8,
    arrival_mean timestamptz not null,
    arrival_p10 timestamptz not null,
    arrival_p50 timestamptz not null,
    arrival_p90 timestamptz not null,
    start_mean timestamptz not null,
    start_p10 timestamptz not null,
    start_p50 timestamptz not null,
    start_p90 timestamptz not null,
    end_mean timestamptz not null,
    end_p10 timestamptz not null,
    end_p50 timestamptz not null,
    end_p90 timestamptz not null,
    duration_source text not null,
    duration_mean_minutes float8 not null,
    duration_sd_minutes float8 not null,
    duration_type text not null,
    duration_parameters float8[] not null,
    fit_version integer, -- null for a duration that was stated
    fit_samples integer,
    state text not null,
    unique (plan_id, request_id),
    foreign key (plan_id, shift_id) references plan_routes (plan_id, shift_id) deferrable initially deferred,
    primary key (plan_id, position)
);
create index on plan_visits (plan_id, shift_id);

create table plan_breaks (
    plan_id uuid references plan on delete cascade,
    position integer,
    shift_id text not null,
    after_visits integer not null,
    minutes float8 not null,
    late_probability float8 not null,
    expected_late_minutes float8 not null,
    start_mean timestamptz not null,
    start_p10 timestamptz not null,
    start_p50 timestamptz not null,
    start_p90 timestamptz not null,
    foreign key (plan_id, shift_id) references plan_routes (plan_id, shift_id) deferrable initially deferred,
    primary key (plan_id, position)
);
create index on plan_breaks (plan_id, shift_id);

create table plan_unassigned (
    plan_id uuid references plan on delete cascade,
    position integer,
    request_id text not null,
    reason text not null,
    detail text not null,
    earliest_start timestamptz,
    latest_start timestamptz,
    primary key (plan_id, position)
);

create table plan_violations (
    plan_id uuid references plan on delete cascade,
    position integer,
    rule text not null,
    shift_id text not null,
    request_id text,
    detail text not null,
    primary key (plan_id, position)
);
