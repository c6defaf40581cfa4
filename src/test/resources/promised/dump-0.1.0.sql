SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE SCHEMA punctual;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE punctual.answer (
    actor text NOT NULL,
    idempotency_key text NOT NULL,
    fingerprint text NOT NULL,
    status integer,
    location text,
    body bytea,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE punctual.api_key (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    name text NOT NULL,
    secret_hash text NOT NULL,
    role text NOT NULL,
    territory_ids character varying[],
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone,
    CONSTRAINT api_key_role_check CHECK ((role = ANY (ARRAY['VIEWER'::text, 'PLANNER'::text, 'ADMIN'::text])))
);
ALTER TABLE punctual.api_key ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME punctual.api_key_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE punctual.audit_entry (
    "position" bigint NOT NULL,
    happened_at timestamp with time zone NOT NULL,
    actor text NOT NULL,
    territory_id text,
    action text NOT NULL,
    detail text
);
ALTER TABLE punctual.audit_entry ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME punctual.audit_entry_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE punctual.chore_queue (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean DEFAULT false NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint DEFAULT 1 NOT NULL,
    priority smallint
);
CREATE TABLE punctual.completion (
    territory_id text NOT NULL,
    id text NOT NULL,
    request_id text,
    technician_id text,
    service_type text,
    started_at timestamp with time zone,
    minutes double precision NOT NULL,
    CONSTRAINT completion_minutes_check CHECK ((minutes >= (0)::double precision))
);
CREATE TABLE punctual.delivery (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    territory_id text NOT NULL,
    webhook_id text NOT NULL,
    event text NOT NULL,
    body text NOT NULL,
    status text NOT NULL,
    attempts integer NOT NULL,
    last_failure text,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT delivery_status_check CHECK ((status = ANY (ARRAY['PENDING'::text, 'DELIVERED'::text, 'FAILED'::text])))
);
ALTER TABLE punctual.delivery ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME punctual.delivery_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE punctual.delivery_queue (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean DEFAULT false NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint DEFAULT 1 NOT NULL,
    priority smallint
);
CREATE TABLE punctual.field_event (
    territory_id text NOT NULL,
    id text NOT NULL,
    "position" bigint NOT NULL,
    type text NOT NULL,
    happened_at timestamp with time zone NOT NULL,
    request_id text,
    technician_id text,
    until_at timestamp with time zone
);
ALTER TABLE punctual.field_event ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME punctual.field_event_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE punctual.fit (
    territory_id text NOT NULL,
    service_type text NOT NULL,
    technician_id text NOT NULL,
    version integer NOT NULL,
    law_type text NOT NULL,
    law_parameters double precision[] NOT NULL,
    method text NOT NULL,
    samples integer NOT NULL,
    largest_gap double precision NOT NULL,
    rounded_to_minutes double precision NOT NULL,
    set_aside integer NOT NULL,
    limit_minutes double precision NOT NULL,
    CONSTRAINT fit_samples_check CHECK ((samples > 0))
);
CREATE TABLE punctual.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
CREATE TABLE punctual.history (
    territory_id text NOT NULL,
    service_type text NOT NULL,
    stale boolean DEFAULT true NOT NULL,
    version integer DEFAULT 0 NOT NULL,
    fitted_at timestamp with time zone
);
CREATE TABLE punctual.matrix (
    id uuid NOT NULL,
    territory_id text NOT NULL,
    departures integer[] NOT NULL,
    status text NOT NULL,
    attempts integer NOT NULL,
    stage text,
    failure text,
    warnings character varying[] NOT NULL,
    created_at timestamp with time zone NOT NULL,
    CONSTRAINT matrix_status_check CHECK ((status = ANY (ARRAY['QUEUED'::text, 'RUNNING'::text, 'SUCCEEDED'::text, 'FAILED'::text])))
);
CREATE TABLE punctual.matrix_lines (
    matrix_id uuid NOT NULL,
    origin integer NOT NULL,
    km real[] NOT NULL,
    free_flow_minutes real[] NOT NULL,
    minutes real[] NOT NULL
);
CREATE TABLE punctual.matrix_places (
    matrix_id uuid NOT NULL,
    "position" integer NOT NULL,
    id text NOT NULL,
    lat double precision,
    lon double precision
);
CREATE TABLE punctual.plan (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    territory_id text NOT NULL,
    run_id uuid NOT NULL,
    base_plan_id uuid,
    booked_request_id text,
    from_date date NOT NULL,
    to_date date NOT NULL,
    created_at timestamp with time zone NOT NULL,
    published_at timestamp with time zone,
    time_zone text NOT NULL,
    expected_tardiness_minutes double precision NOT NULL,
    travel_minutes double precision NOT NULL,
    free_flow_travel_minutes double precision NOT NULL,
    travel_km double precision,
    served integer NOT NULL,
    unserved integer NOT NULL,
    cost_lateness double precision NOT NULL,
    cost_overtime double precision NOT NULL,
    cost_travel double precision NOT NULL,
    cost_shifts double precision NOT NULL,
    cost_due_dates double precision NOT NULL,
    cost_preferences double precision NOT NULL,
    cost_fairness double precision NOT NULL,
    cost_duration double precision NOT NULL,
    worst_case_late_minutes double precision,
    held_out_scenarios integer,
    held_out_expected_tardiness_minutes double precision,
    held_out_travel_minutes double precision,
    held_out_cost double precision,
    bound_lower_bound double precision,
    bound_gap double precision,
    bound_optimal boolean,
    evaluator text NOT NULL,
    warnings character varying[] NOT NULL,
    travel_revision bigint NOT NULL
);
CREATE TABLE punctual.plan_basis (
    plan_id uuid NOT NULL,
    collection text NOT NULL,
    record_id text NOT NULL,
    digest text NOT NULL
);
CREATE TABLE punctual.plan_breaks (
    plan_id uuid NOT NULL,
    "position" integer NOT NULL,
    shift_id text NOT NULL,
    after_visits integer NOT NULL,
    minutes double precision NOT NULL,
    late_probability double precision NOT NULL,
    expected_late_minutes double precision NOT NULL,
    start_mean timestamp with time zone NOT NULL,
    start_p10 timestamp with time zone NOT NULL,
    start_p50 timestamp with time zone NOT NULL,
    start_p90 timestamp with time zone NOT NULL
);
ALTER TABLE punctual.plan ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME punctual.plan_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE punctual.plan_routes (
    plan_id uuid NOT NULL,
    "position" integer NOT NULL,
    shift_id text NOT NULL,
    technician_id text NOT NULL,
    from_id text,
    from_lat double precision,
    from_lon double precision,
    to_id text,
    to_lat double precision,
    to_lon double precision,
    starts_at timestamp with time zone NOT NULL,
    end_mean timestamp with time zone NOT NULL,
    end_p10 timestamp with time zone NOT NULL,
    end_p50 timestamp with time zone NOT NULL,
    end_p90 timestamp with time zone NOT NULL,
    duration_mean_minutes double precision NOT NULL,
    duration_sd_minutes double precision NOT NULL,
    quantile_probabilities double precision[] NOT NULL,
    quantile_minutes double precision[] NOT NULL,
    expected_tardiness_minutes double precision NOT NULL,
    failure_probability double precision NOT NULL,
    overtime_probability double precision NOT NULL,
    expected_overtime_minutes double precision NOT NULL,
    travel_minutes double precision NOT NULL,
    free_flow_travel_minutes double precision NOT NULL,
    travel_km double precision,
    worst_case_late_minutes double precision
);
CREATE TABLE punctual.plan_unassigned (
    plan_id uuid NOT NULL,
    "position" integer NOT NULL,
    request_id text NOT NULL,
    reason text NOT NULL,
    detail text NOT NULL,
    earliest_start timestamp with time zone,
    latest_start timestamp with time zone
);
CREATE TABLE punctual.plan_violations (
    plan_id uuid NOT NULL,
    "position" integer NOT NULL,
    rule text NOT NULL,
    shift_id text NOT NULL,
    request_id text,
    detail text NOT NULL
);
CREATE TABLE punctual.plan_visits (
    plan_id uuid NOT NULL,
    "position" integer NOT NULL,
    shift_id text NOT NULL,
    request_id text NOT NULL,
    name text,
    service_type text,
    location_id text,
    location_lat double precision,
    location_lon double precision,
    earliest_start timestamp with time zone,
    latest_start timestamp with time zone,
    late_probability double precision NOT NULL,
    expected_late_minutes double precision NOT NULL,
    travel_minutes double precision NOT NULL,
    travel_km double precision,
    arrival_mean timestamp with time zone NOT NULL,
    arrival_p10 timestamp with time zone NOT NULL,
    arrival_p50 timestamp with time zone NOT NULL,
    arrival_p90 timestamp with time zone NOT NULL,
    start_mean timestamp with time zone NOT NULL,
    start_p10 timestamp with time zone NOT NULL,
    start_p50 timestamp with time zone NOT NULL,
    start_p90 timestamp with time zone NOT NULL,
    end_mean timestamp with time zone NOT NULL,
    end_p10 timestamp with time zone NOT NULL,
    end_p50 timestamp with time zone NOT NULL,
    end_p90 timestamp with time zone NOT NULL,
    duration_source text NOT NULL,
    duration_mean_minutes double precision NOT NULL,
    duration_sd_minutes double precision NOT NULL,
    duration_type text NOT NULL,
    duration_parameters double precision[] NOT NULL,
    fit_version integer,
    fit_samples integer,
    state text NOT NULL
);
CREATE TABLE punctual.request (
    territory_id text NOT NULL,
    id text NOT NULL,
    digest text NOT NULL,
    name text,
    location_id text,
    location_lat double precision,
    location_lon double precision,
    service_type text,
    priority integer NOT NULL,
    optional boolean NOT NULL,
    duration_type text,
    duration_parameters double precision[],
    due_date date,
    cost_per_day_late double precision NOT NULL,
    lateness_weight double precision NOT NULL,
    max_late_probability double precision,
    pin_technician_id text,
    pin_start timestamp with time zone,
    status text NOT NULL,
    first_start timestamp with time zone,
    last_start timestamp with time zone,
    CONSTRAINT request_check CHECK (((location_id IS NOT NULL) OR (num_nonnulls(location_lat, location_lon) = 2))),
    CONSTRAINT request_cost_per_day_late_check CHECK ((cost_per_day_late >= (0)::double precision)),
    CONSTRAINT request_lateness_weight_check CHECK ((lateness_weight >= (0)::double precision)),
    CONSTRAINT request_location_lat_check CHECK (((location_lat >= ('-90'::integer)::double precision) AND (location_lat <= (90)::double precision))),
    CONSTRAINT request_location_lon_check CHECK (((location_lon >= ('-180'::integer)::double precision) AND (location_lon <= (180)::double precision))),
    CONSTRAINT request_max_late_probability_check CHECK (((max_late_probability >= (0)::double precision) AND (max_late_probability <= (1)::double precision))),
    CONSTRAINT request_priority_check CHECK ((priority >= 1)),
    CONSTRAINT request_status_check CHECK ((status = ANY (ARRAY['OPEN'::text, 'PLANNED'::text, 'IN_PROGRESS'::text, 'DONE'::text, 'CANCELLED'::text])))
);
CREATE TABLE punctual.request_demand (
    territory_id text NOT NULL,
    request_id text NOT NULL,
    kind text NOT NULL,
    amount double precision NOT NULL,
    CONSTRAINT request_demand_amount_check CHECK ((amount >= (0)::double precision))
);
CREATE TABLE punctual.request_predecessors (
    territory_id text NOT NULL,
    request_id text NOT NULL,
    predecessor_id text NOT NULL,
    CONSTRAINT request_predecessors_check CHECK ((predecessor_id <> request_id))
);
CREATE TABLE punctual.request_skills (
    territory_id text NOT NULL,
    request_id text NOT NULL,
    skill_id text NOT NULL,
    level integer NOT NULL,
    CONSTRAINT request_skills_level_check CHECK ((level >= 1))
);
CREATE TABLE punctual.request_technician_durations (
    territory_id text NOT NULL,
    request_id text NOT NULL,
    technician_id text NOT NULL,
    type text NOT NULL,
    parameters double precision[] NOT NULL
);
CREATE TABLE punctual.request_technicians (
    territory_id text NOT NULL,
    request_id text NOT NULL,
    role text NOT NULL,
    technician_id text NOT NULL,
    CONSTRAINT request_technicians_role_check CHECK ((role = ANY (ARRAY['REQUIRED'::text, 'PREFERRED'::text, 'EXCLUDED'::text])))
);
CREATE TABLE punctual.request_windows (
    territory_id text NOT NULL,
    request_id text NOT NULL,
    "position" integer NOT NULL,
    earliest_start timestamp with time zone,
    latest_start timestamp with time zone,
    earliest_time time without time zone,
    latest_time time without time zone,
    CONSTRAINT request_windows_check CHECK ((latest_start >= earliest_start)),
    CONSTRAINT request_windows_check1 CHECK ((num_nonnulls(earliest_start, latest_start, earliest_time, latest_time) = 2))
);
CREATE TABLE punctual.run (
    id uuid NOT NULL,
    "position" bigint NOT NULL,
    territory_id text NOT NULL,
    from_date date NOT NULL,
    to_date date NOT NULL,
    options_seconds double precision,
    options_iterations bigint,
    options_idle_iterations bigint,
    options_threads integer,
    options_seed bigint,
    options_method text,
    options_evaluator text,
    options_step_minutes double precision,
    options_samples integer,
    options_travel_weight double precision,
    options_overtime_weight double precision,
    options_fairness_weight double precision,
    options_preference_cost double precision,
    options_move_cost double precision,
    options_max_late_probability double precision,
    options_max_failure_probability double precision,
    options_default_duration_type text,
    options_default_duration_parameters double precision[],
    options_objective text,
    options_penalty_type text,
    options_penalty_late_minutes double precision[],
    options_penalty_costs double precision[],
    options_held_out integer,
    options_alpha double precision,
    options_beta double precision,
    warm_start_plan_id uuid,
    publish boolean NOT NULL,
    replan boolean NOT NULL,
    replan_at timestamp with time zone,
    replaces_plan_id uuid,
    trigger text NOT NULL,
    retries integer NOT NULL,
    status text NOT NULL,
    cancel_requested boolean NOT NULL,
    attempts integer NOT NULL,
    crashes integer NOT NULL,
    stage text,
    progress_fraction double precision,
    progress_iterations bigint,
    progress_unserved integer,
    progress_cost double precision,
    created_at timestamp with time zone NOT NULL,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    failure text,
    published boolean NOT NULL,
    next_run_id uuid,
    plan_id uuid,
    CONSTRAINT run_check CHECK ((to_date >= from_date)),
    CONSTRAINT run_check1 CHECK (((finished_at IS NULL) = (status = ANY (ARRAY['QUEUED'::text, 'RUNNING'::text])))),
    CONSTRAINT run_check2 CHECK (((status <> 'SUCCEEDED'::text) OR (plan_id IS NOT NULL))),
    CONSTRAINT run_options_alpha_check CHECK ((options_alpha >= (0)::double precision)),
    CONSTRAINT run_options_beta_check CHECK (((options_beta >= (0)::double precision) AND (options_beta <= (1)::double precision))),
    CONSTRAINT run_options_fairness_weight_check CHECK ((options_fairness_weight >= (0)::double precision)),
    CONSTRAINT run_options_held_out_check CHECK ((options_held_out >= 0)),
    CONSTRAINT run_options_max_failure_probability_check CHECK (((options_max_failure_probability >= (0)::double precision) AND (options_max_failure_probability <= (1)::double precision))),
    CONSTRAINT run_options_max_late_probability_check CHECK (((options_max_late_probability >= (0)::double precision) AND (options_max_late_probability <= (1)::double precision))),
    CONSTRAINT run_options_move_cost_check CHECK ((options_move_cost >= (0)::double precision)),
    CONSTRAINT run_options_overtime_weight_check CHECK ((options_overtime_weight >= (0)::double precision)),
    CONSTRAINT run_options_preference_cost_check CHECK ((options_preference_cost >= (0)::double precision)),
    CONSTRAINT run_options_seconds_check CHECK ((options_seconds > (0)::double precision)),
    CONSTRAINT run_options_threads_check CHECK ((options_threads > 0)),
    CONSTRAINT run_options_travel_weight_check CHECK ((options_travel_weight >= (0)::double precision)),
    CONSTRAINT run_status_check CHECK ((status = ANY (ARRAY['QUEUED'::text, 'RUNNING'::text, 'SUCCEEDED'::text, 'FAILED'::text, 'CANCELLED'::text])))
);
CREATE TABLE punctual.run_checkpoint (
    run_id uuid NOT NULL,
    shift_ids character varying[] NOT NULL,
    request_ids character varying[] NOT NULL
);
ALTER TABLE punctual.run ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME punctual.run_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE punctual.run_queue (
    task_name text NOT NULL,
    task_instance text NOT NULL,
    task_data bytea,
    execution_time timestamp with time zone NOT NULL,
    picked boolean DEFAULT false NOT NULL,
    picked_by text,
    last_success timestamp with time zone,
    last_failure timestamp with time zone,
    consecutive_failures integer,
    last_heartbeat timestamp with time zone,
    version bigint DEFAULT 1 NOT NULL,
    priority smallint
);
CREATE TABLE punctual.scenario (
    territory_id text NOT NULL,
    id text NOT NULL,
    digest text NOT NULL,
    traffic_times integer[] NOT NULL,
    traffic_values double precision[] NOT NULL,
    duration_factor double precision NOT NULL,
    CONSTRAINT scenario_duration_factor_check CHECK ((duration_factor > (0)::double precision))
);
CREATE TABLE punctual.scenario_durations (
    territory_id text NOT NULL,
    scenario_id text NOT NULL,
    request_id text NOT NULL,
    minutes double precision NOT NULL,
    CONSTRAINT scenario_durations_minutes_check CHECK ((minutes >= (0)::double precision))
);
CREATE TABLE punctual.scenario_legs (
    territory_id text NOT NULL,
    scenario_id text NOT NULL,
    "position" integer NOT NULL,
    from_id text,
    from_lat double precision,
    from_lon double precision,
    to_id text,
    to_lat double precision,
    to_lon double precision,
    minutes_times integer[] NOT NULL,
    minutes_values double precision[] NOT NULL
);
CREATE TABLE punctual.service_type (
    territory_id text NOT NULL,
    id text NOT NULL,
    digest text NOT NULL,
    name text,
    duration_type text,
    duration_parameters double precision[]
);
CREATE TABLE punctual.service_type_skills (
    territory_id text NOT NULL,
    service_type_id text NOT NULL,
    skill_id text NOT NULL,
    level integer NOT NULL,
    CONSTRAINT service_type_skills_level_check CHECK ((level >= 1))
);
CREATE TABLE punctual.service_type_technician_durations (
    territory_id text NOT NULL,
    service_type_id text NOT NULL,
    technician_id text NOT NULL,
    type text NOT NULL,
    parameters double precision[] NOT NULL
);
CREATE TABLE punctual.shift (
    territory_id text NOT NULL,
    id text NOT NULL,
    digest text NOT NULL,
    technician_id text NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    from_id text,
    from_lat double precision,
    from_lon double precision,
    to_id text,
    to_lat double precision,
    to_lon double precision,
    open_end boolean NOT NULL,
    max_visits integer,
    max_travel_minutes double precision,
    max_duty_minutes double precision,
    fixed_cost double precision NOT NULL,
    CONSTRAINT shift_check CHECK ((ends_at > starts_at)),
    CONSTRAINT shift_check1 CHECK (((from_id IS NOT NULL) OR (num_nonnulls(from_lat, from_lon) = 2))),
    CONSTRAINT shift_fixed_cost_check CHECK ((fixed_cost >= (0)::double precision)),
    CONSTRAINT shift_from_lat_check CHECK (((from_lat >= ('-90'::integer)::double precision) AND (from_lat <= (90)::double precision))),
    CONSTRAINT shift_from_lon_check CHECK (((from_lon >= ('-180'::integer)::double precision) AND (from_lon <= (180)::double precision))),
    CONSTRAINT shift_max_duty_minutes_check CHECK ((max_duty_minutes >= (0)::double precision)),
    CONSTRAINT shift_max_travel_minutes_check CHECK ((max_travel_minutes >= (0)::double precision)),
    CONSTRAINT shift_max_visits_check CHECK ((max_visits >= 0)),
    CONSTRAINT shift_to_lat_check CHECK (((to_lat >= ('-90'::integer)::double precision) AND (to_lat <= (90)::double precision))),
    CONSTRAINT shift_to_lon_check CHECK (((to_lon >= ('-180'::integer)::double precision) AND (to_lon <= (180)::double precision)))
);
CREATE TABLE punctual.shift_absences (
    territory_id text NOT NULL,
    shift_id text NOT NULL,
    "position" integer NOT NULL,
    starts_at timestamp with time zone NOT NULL,
    ends_at timestamp with time zone NOT NULL,
    CONSTRAINT shift_absences_check CHECK ((ends_at > starts_at))
);
CREATE TABLE punctual.shift_breaks (
    territory_id text NOT NULL,
    shift_id text NOT NULL,
    "position" integer NOT NULL,
    window_earliest_start timestamp with time zone,
    window_latest_start timestamp with time zone,
    window_earliest_time time without time zone,
    window_latest_time time without time zone,
    minutes double precision NOT NULL,
    CONSTRAINT shift_breaks_check CHECK ((window_latest_start >= window_earliest_start)),
    CONSTRAINT shift_breaks_check1 CHECK ((num_nonnulls(window_earliest_start, window_latest_start, window_earliest_time, window_latest_time) = 2)),
    CONSTRAINT shift_breaks_minutes_check CHECK ((minutes >= (0)::double precision))
);
CREATE TABLE punctual.shift_capacity (
    territory_id text NOT NULL,
    shift_id text NOT NULL,
    kind text NOT NULL,
    amount double precision NOT NULL,
    CONSTRAINT shift_capacity_amount_check CHECK ((amount >= (0)::double precision))
);
CREATE TABLE punctual.skill (
    territory_id text NOT NULL,
    id text NOT NULL,
    digest text NOT NULL,
    name text
);
CREATE TABLE punctual.technician (
    territory_id text NOT NULL,
    id text NOT NULL,
    digest text NOT NULL,
    name text
);
CREATE TABLE punctual.technician_skills (
    territory_id text NOT NULL,
    technician_id text NOT NULL,
    skill_id text NOT NULL,
    level integer NOT NULL,
    CONSTRAINT technician_skills_level_check CHECK ((level >= 1))
);
CREATE TABLE punctual.territory (
    id text NOT NULL,
    name text,
    time_zone text NOT NULL,
    options_seconds double precision,
    options_iterations bigint,
    options_idle_iterations bigint,
    options_threads integer,
    options_seed bigint,
    options_method text,
    options_evaluator text,
    options_step_minutes double precision,
    options_samples integer,
    options_travel_weight double precision,
    options_overtime_weight double precision,
    options_fairness_weight double precision,
    options_preference_cost double precision,
    options_move_cost double precision,
    options_max_late_probability double precision,
    options_max_failure_probability double precision,
    options_default_duration_type text,
    options_default_duration_parameters double precision[],
    options_objective text,
    options_penalty_type text,
    options_penalty_late_minutes double precision[],
    options_penalty_costs double precision[],
    options_held_out integer,
    options_alpha double precision,
    options_beta double precision,
    fitting_method text,
    fitting_max_phases integer,
    fitting_max_minutes double precision,
    risk_threshold double precision DEFAULT 0.25 NOT NULL,
    speed_kmh double precision,
    detour_factor double precision,
    matrix_location_ids character varying[],
    roads_map text,
    roads_speeds text,
    roads_max_snap_metres double precision,
    variation_type text,
    variation_parameters double precision[],
    nightly_cron text,
    nightly_days integer,
    nightly_days_ahead integer,
    nightly_seconds double precision,
    nightly_publish boolean,
    next_nightly_at timestamp with time zone,
    travel_revision bigint DEFAULT 0 NOT NULL,
    current_plan_id uuid,
    CONSTRAINT territory_check CHECK (((next_nightly_at IS NULL) = (nightly_cron IS NULL))),
    CONSTRAINT territory_check1 CHECK ((num_nonnulls(speed_kmh, detour_factor) =
CASE
    WHEN ((matrix_location_ids IS NULL) AND (roads_max_snap_metres IS NULL)) THEN 2
    ELSE 0
END)),
    CONSTRAINT territory_options_alpha_check CHECK ((options_alpha >= (0)::double precision)),
    CONSTRAINT territory_options_beta_check CHECK (((options_beta >= (0)::double precision) AND (options_beta <= (1)::double precision))),
    CONSTRAINT territory_options_fairness_weight_check CHECK ((options_fairness_weight >= (0)::double precision)),
    CONSTRAINT territory_options_held_out_check CHECK ((options_held_out >= 0)),
    CONSTRAINT territory_options_max_failure_probability_check CHECK (((options_max_failure_probability >= (0)::double precision) AND (options_max_failure_probability <= (1)::double precision))),
    CONSTRAINT territory_options_max_late_probability_check CHECK (((options_max_late_probability >= (0)::double precision) AND (options_max_late_probability <= (1)::double precision))),
    CONSTRAINT territory_options_move_cost_check CHECK ((options_move_cost >= (0)::double precision)),
    CONSTRAINT territory_options_overtime_weight_check CHECK ((options_overtime_weight >= (0)::double precision)),
    CONSTRAINT territory_options_preference_cost_check CHECK ((options_preference_cost >= (0)::double precision)),
    CONSTRAINT territory_options_seconds_check CHECK ((options_seconds > (0)::double precision)),
    CONSTRAINT territory_options_threads_check CHECK ((options_threads > 0)),
    CONSTRAINT territory_options_travel_weight_check CHECK ((options_travel_weight >= (0)::double precision)),
    CONSTRAINT territory_risk_threshold_check CHECK (((risk_threshold >= (0)::double precision) AND (risk_threshold <= (1)::double precision)))
);
CREATE TABLE punctual.territory_legs (
    territory_id text NOT NULL,
    "position" integer NOT NULL,
    from_id text NOT NULL,
    to_id text NOT NULL,
    duration_type text NOT NULL,
    duration_parameters double precision[] NOT NULL
);
CREATE TABLE punctual.territory_matrix_rows (
    territory_id text NOT NULL,
    "position" integer NOT NULL,
    departure time without time zone NOT NULL,
    minutes double precision[] NOT NULL
);
CREATE TABLE punctual.territory_traffic (
    territory_id text NOT NULL,
    "position" integer NOT NULL,
    day text,
    "time" time without time zone NOT NULL,
    factor double precision NOT NULL,
    CONSTRAINT territory_traffic_factor_check CHECK ((factor > (0)::double precision))
);
CREATE TABLE punctual.watch (
    territory_id text NOT NULL,
    watched_at timestamp with time zone NOT NULL,
    plan_id uuid NOT NULL,
    last_event bigint NOT NULL,
    at_risk character varying[] NOT NULL
);
CREATE TABLE punctual.webhook (
    territory_id text NOT NULL,
    id text NOT NULL,
    url text NOT NULL,
    events character varying[] NOT NULL,
    secret text NOT NULL
);
INSERT INTO punctual.api_key OVERRIDING SYSTEM VALUE VALUES ('c8e00196-0b01-4e93-9287-762b4f0f345b', 1, 'stored', 'nb3NF1qYeK7lyDuGNiY-OcXLra61ace8m9te-2PFIqA', 'VIEWER', '{stored}', '2026-12-19 19:46:13.723+00', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (1, '2126-12-19 19:46:08.899+00', 'admin key', 'stored-fields', 'PUT /territories/stored-fields', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (2, '2126-12-19 19:46:09.661+00', 'admin key', 'stored-fields', 'POST /territories/stored-fields/imports', '{"dryRun":false,"skills":1,"technicians":2,"shifts":2,"serviceTypes":1,"requests":2,"completions":1,"scenarios":2,"matrixLocations":2,"replaced":0}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (3, '2126-12-19 19:46:09.78+00', 'admin key', 'stored-fields', 'POST /territories/stored-fields/runs', '{"id":"e347ebe5-105a-4a74-b3e8-fd47c21bca77","status":"queued","progress":0,"published":false,"trigger":"api","attempts":0,"from":"2100-01-11","to":"2100-01-11","publish":false,"createdAt":"2026-12-19T20:46:09.759+01:00"}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (4, '2126-12-19 19:46:10.895+00', 'admin key', 'stored-fields', 'PUT /territories/stored-fields/webhooks/erp', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (5, '2126-12-19 19:46:10.938+00', 'admin key', 'stored', 'PUT /territories/stored', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (6, '2126-12-19 19:46:11.046+00', 'admin key', 'stored', 'POST /territories/stored/imports', '{"dryRun":false,"skills":0,"technicians":2,"shifts":2,"serviceTypes":1,"requests":4,"completions":0,"scenarios":0,"matrixLocations":0,"replaced":0}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (7, '2126-12-19 19:46:11.169+00', 'admin key', 'stored', 'POST /territories/stored/completions', '{"dryRun":false,"skills":0,"technicians":0,"shifts":0,"serviceTypes":0,"requests":0,"completions":24,"scenarios":0,"matrixLocations":0,"replaced":0}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (8, '2126-12-19 19:46:11.236+00', 'admin key', 'stored', 'POST /territories/stored/runs', '{"id":"03518c55-2156-4cc9-848a-2f4e13ae7e50","status":"queued","progress":0,"published":false,"trigger":"api","attempts":0,"from":"2100-01-11","to":"2100-01-11","publish":false,"createdAt":"2026-12-19T20:46:11.232+01:00"}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (9, '2126-12-19 19:46:12.454+00', 'admin key', 'stored', 'POST /territories/stored/runs', '{"id":"3dba6898-c823-46ab-9354-4be1a6a476df","status":"queued","progress":0,"published":false,"trigger":"api","attempts":0,"from":"2100-01-11","to":"2100-01-11","publish":true,"createdAt":"2026-12-19T20:46:12.45+01:00"}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (10, '2126-12-19 19:46:12.629+00', 'run 3dba6898-c823-46ab-9354-4be1a6a476df', 'stored', 'publish plan ae5db620-3ee3-46c0-a90b-a81e0c43390e', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (11, '2126-12-19 19:46:12.878+00', 'admin key', 'stored', 'POST /territories/stored/events', '{"added":3,"repeated":0}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (12, '2126-12-19 19:46:12.981+00', 'admin key', 'stored', 'POST /territories/stored/replans', '{"id":"4509e5bc-f8b9-40e0-8be8-937ff4e287e2","status":"queued","progress":0,"published":false,"trigger":"api","attempts":0,"from":"2100-01-11","to":"2100-01-11","publish":true,"replan":true,"at":"2100-01-11T09:45:00+01:00","createdAt":"2026-12-19T20:46:12.976+01:00"}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (13, '2126-12-19 19:46:13.32+00', 'run 4509e5bc-f8b9-40e0-8be8-937ff4e287e2', 'stored', 'publish plan 8be15c0a-d9e3-45de-b416-b4edb4b369e9', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (14, '2126-12-19 19:46:13.565+00', 'admin key', 'stored', 'POST /territories/stored/bookings', '{"planId":"09b1fd01-3c55-4636-968f-448cf7c51256","requestId":"booked","addedCost":0.020022023973987224,"addedTravelMinutes":0.20021510443365287,"addedTardinessMinutes":5.135306218807886E-7,"addedLateVisits":6.989960483076872E-10}');
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (15, '2126-12-19 19:46:13.613+00', 'admin key', 'stored', 'refit', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (16, '2126-12-19 19:46:13.674+00', 'admin key', 'stored-fields', 'refit', NULL);
INSERT INTO punctual.audit_entry OVERRIDING SYSTEM VALUE VALUES (17, '2126-12-19 19:46:13.726+00', 'admin key', NULL, 'POST /keys', '{"id":"c8e00196-0b01-4e93-9287-762b4f0f345b","name":"stored","role":"viewer","territories":["stored"],"createdAt":"2026-12-19T19:46:13.723Z"}');
INSERT INTO punctual.completion VALUES ('stored-fields', 'c1', 'r0', 't1', 'old', '2099-11-02 08:00:00+00', 41.5);
INSERT INTO punctual.completion VALUES ('stored', 'WO-101', 'WO-101', 'north-01', 'repair', '2099-11-16 07:25:00+00', 55);
INSERT INTO punctual.completion VALUES ('stored', 'WO-102', 'WO-102', 'south-01', 'repair', '2099-11-16 07:10:00+00', 65);
INSERT INTO punctual.completion VALUES ('stored', 'WO-103', 'WO-103', 'north-01', 'service', '2099-11-16 10:00:00+00', 25);
INSERT INTO punctual.completion VALUES ('stored', 'WO-104', 'WO-104', 'south-01', 'service', '2099-11-16 10:10:00+00', 35);
INSERT INTO punctual.completion VALUES ('stored', 'WO-105', 'WO-105', 'north-01', 'repair', '2099-11-16 12:55:00+00', 50);
INSERT INTO punctual.completion VALUES ('stored', 'WO-106', 'WO-106', 'south-01', 'repair', '2099-11-16 13:15:00+00', 45);
INSERT INTO punctual.completion VALUES ('stored', 'WO-107', 'WO-107', 'north-01', 'service', '2099-11-17 07:20:00+00', 30);
INSERT INTO punctual.completion VALUES ('stored', 'WO-108', 'WO-108', 'south-01', 'service', '2099-11-17 07:15:00+00', 45);
INSERT INTO punctual.completion VALUES ('stored', 'WO-109', 'WO-109', 'north-01', 'repair', '2099-11-17 10:20:00+00', 50);
INSERT INTO punctual.completion VALUES ('stored', 'WO-110', 'WO-110', 'south-01', 'repair', '2099-11-17 10:10:00+00', 40);
INSERT INTO punctual.completion VALUES ('stored', 'WO-111', 'WO-111', 'north-01', 'service', '2099-11-17 13:05:00+00', 50);
INSERT INTO punctual.completion VALUES ('stored', 'WO-112', 'WO-112', 'south-01', 'service', '2099-11-17 13:05:00+00', 40);
INSERT INTO punctual.completion VALUES ('stored', 'WO-113', 'WO-113', 'north-01', 'repair', '2099-11-18 07:10:00+00', 45);
INSERT INTO punctual.completion VALUES ('stored', 'WO-114', 'WO-114', 'south-01', 'repair', '2099-11-18 07:20:00+00', 35);
INSERT INTO punctual.completion VALUES ('stored', 'WO-115', 'WO-115', 'north-01', 'service', '2099-11-18 10:25:00+00', 40);
INSERT INTO punctual.completion VALUES ('stored', 'WO-116', 'WO-116', 'south-01', 'service', '2099-11-18 10:05:00+00', 35);
INSERT INTO punctual.completion VALUES ('stored', 'WO-117', 'WO-117', 'north-01', 'repair', '2099-11-18 12:55:00+00', 80);
INSERT INTO punctual.completion VALUES ('stored', 'WO-118', 'WO-118', 'south-01', 'repair', '2099-11-18 13:00:00+00', 45);
INSERT INTO punctual.completion VALUES ('stored', 'WO-119', 'WO-119', 'north-01', 'service', '2099-11-19 07:20:00+00', 45);
INSERT INTO punctual.completion VALUES ('stored', 'WO-120', 'WO-120', 'south-01', 'service', '2099-11-19 07:30:00+00', 25);
INSERT INTO punctual.completion VALUES ('stored', 'WO-121', 'WO-121', 'north-01', 'repair', '2099-11-19 10:05:00+00', 90);
INSERT INTO punctual.completion VALUES ('stored', 'WO-122', 'WO-122', 'south-01', 'repair', '2099-11-19 10:10:00+00', 60);
INSERT INTO punctual.completion VALUES ('stored', 'WO-123', 'WO-123', 'north-01', 'service', '2099-11-19 12:55:00+00', 30);
INSERT INTO punctual.completion VALUES ('stored', 'WO-124', 'WO-124', 'south-01', 'service', '2099-11-19 13:10:00+00', 45);
INSERT INTO punctual.completion VALUES ('stored', 'no-heating', 'no-heating', 'north-01', NULL, '2100-01-11 07:20:00+00', 80);
INSERT INTO punctual.field_event OVERRIDING SYSTEM VALUE VALUES ('stored', 'Nh_-QtSLD46pQcTYm3oFs3', 1, 'STARTED', '2100-01-11 07:20:00+00', 'no-heating', 'north-01', NULL);
INSERT INTO punctual.field_event OVERRIDING SYSTEM VALUE VALUES ('stored', 'B7jV3WGtBJ7SWfXY0b4yNZ', 2, 'FINISHED', '2100-01-11 08:40:00+00', 'no-heating', 'north-01', NULL);
INSERT INTO punctual.field_event OVERRIDING SYSTEM VALUE VALUES ('stored', 'XdkiT22LxAJApxaTQL0KRu', 3, 'TECHNICIAN_OUT', '2100-01-11 06:00:00+00', NULL, 'south-01', NULL);
INSERT INTO punctual.fit VALUES ('stored-fields', 'old', '', 1, 'hyperErlang', '{41.5,1,0,0}', 'CONSTANT', 1, 0, 0.5, 0, 521.5);
INSERT INTO punctual.fit VALUES ('stored-fields', 'old', 't1', 1, 'hyperErlang', '{41.5,1,0,0}', 'CONSTANT', 1, 0, 0.5, 0, 521.5);
INSERT INTO punctual.fit VALUES ('stored', 'repair', '', 1, 'hyperErlang', '{0,1,14,0.25455449233773625}', 'EM', 12, 0.1164146173084678, 5, 0, 540);
INSERT INTO punctual.fit VALUES ('stored', 'repair', 'north-01', 1, 'hyperErlang', '{0,1,16,0.27283384309429026}', 'SCALED', 6, 0.13700067269895344, 5, 0, 540);
INSERT INTO punctual.fit VALUES ('stored', 'repair', 'south-01', 1, 'hyperErlang', '{0,1,16,0.31157292832066}', 'SCALED', 6, 0.09837002205756729, 5, 0, 540);
INSERT INTO punctual.fit VALUES ('stored', 'service', '', 1, 'hyperErlang', '{0,1,21,0.5662789832932453}', 'EM', 12, 0.09484179466411369, 5, 0, 525);
INSERT INTO punctual.fit VALUES ('stored', 'service', 'north-01', 1, 'hyperErlang', '{0,1,21,0.5676253935708983}', 'SCALED', 6, 0.09835432374222852, 5, 0, 525);
INSERT INTO punctual.fit VALUES ('stored', 'service', 'south-01', 1, 'hyperErlang', '{0,1,21,0.5649389452843887}', 'SCALED', 6, 0.09131200261595152, 5, 0, 525);
INSERT INTO punctual.flyway_schema_history VALUES (0, NULL, '<< Flyway Schema Creation >>', 'SCHEMA', '"punctual"', NULL, 'punctual', '2026-12-19 19:46:04.334299', 0, true);
INSERT INTO punctual.flyway_schema_history VALUES (1, '1', 'territories', 'SQL', 'V1__territories.sql', -1630472370, 'punctual', '2026-12-19 19:46:04.409699', 70, true);
INSERT INTO punctual.flyway_schema_history VALUES (2, '2', 'runs and plans', 'SQL', 'V2__runs_and_plans.sql', 502257785, 'punctual', '2026-12-19 19:46:04.502753', 58, true);
INSERT INTO punctual.flyway_schema_history VALUES (3, '3', 'history', 'SQL', 'V3__history.sql', 1400654632, 'punctual', '2026-12-19 19:46:04.570274', 13, true);
INSERT INTO punctual.flyway_schema_history VALUES (4, '4', 'operations', 'SQL', 'V4__operations.sql', 1678763921, 'punctual', '2026-12-19 19:46:04.610874', 28, true);
INSERT INTO punctual.flyway_schema_history VALUES (5, '5', 'scenarios', 'SQL', 'V5__scenarios.sql', 1970865623, 'punctual', '2026-12-19 19:46:04.656149', 11, true);
INSERT INTO punctual.flyway_schema_history VALUES (6, '6', 'matrices', 'SQL', 'V6__matrices.sql', -1091844310, 'punctual', '2026-12-19 19:46:04.675045', 10, true);
INSERT INTO punctual.flyway_schema_history VALUES (7, '7', 'dispatch', 'SQL', 'V7__dispatch.sql', 274914843, 'punctual', '2026-12-19 19:46:04.692393', 10, true);
INSERT INTO punctual.history VALUES ('stored-fields', 'old', false, 1, '2026-12-19 19:46:09.868+00');
INSERT INTO punctual.history VALUES ('stored', 'repair', false, 1, '2026-12-19 19:46:11.287+00');
INSERT INTO punctual.history VALUES ('stored', 'service', false, 1, '2026-12-19 19:46:11.336+00');
INSERT INTO punctual.plan OVERRIDING SYSTEM VALUE VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 1, 'stored-fields', 'e347ebe5-105a-4a74-b3e8-fd47c21bca77', NULL, NULL, '2100-01-11', '2100-01-11', '2126-12-19 19:46:10.502+00', NULL, 'Europe/Berlin', 0, 9, 9, NULL, 1, 1, 0, 0, 1.8, 12, 0, 0, 0.052083333333333336, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'accurate', '{"travel.traffic: not applied, as the matrix already depends on the time of day"}', 2);
INSERT INTO punctual.plan OVERRIDING SYSTEM VALUE VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 2, 'stored', '03518c55-2156-4cc9-848a-2f4e13ae7e50', NULL, NULL, '2100-01-11', '2100-01-11', '2126-12-19 19:46:12.283+00', NULL, 'Europe/Berlin', 0.0046009673258950185, 53.88978794757127, 53.88978794757127, 44.90815662297606, 4, 0, 1.1047207716741943e-21, 0.0046009673258950185, 5.3889787947571275, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, 5.393579762083022, 0, true, 'accurate', '{}', 0);
INSERT INTO punctual.plan OVERRIDING SYSTEM VALUE VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 3, 'stored', '3dba6898-c823-46ab-9354-4be1a6a476df', NULL, NULL, '2100-01-11', '2100-01-11', '2126-12-19 19:46:12.586+00', '2026-12-19 19:46:12.619+00', 'Europe/Berlin', 0.0046009673258950185, 53.88978794757127, 53.88978794757127, 44.90815662297606, 4, 0, 1.1047207716741943e-21, 0.0046009673258950185, 5.3889787947571275, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'accurate', '{}', 0);
INSERT INTO punctual.plan OVERRIDING SYSTEM VALUE VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 4, 'stored', '4509e5bc-f8b9-40e0-8be8-937ff4e287e2', 'ae5db620-3ee3-46c0-a90b-a81e0c43390e', NULL, '2100-01-11', '2100-01-11', '2126-12-19 19:46:13.271+00', '2026-12-19 19:46:13.304+00', 'Europe/Berlin', 9.02358694467527e-14, 37.45777023486236, 37.45777023486236, 31.214808529051965, 3, 1, 1.1518810125121773e-16, 9.012068134550148e-14, 3.023929125558512, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'accurate', '{}', 0);
INSERT INTO punctual.plan OVERRIDING SYSTEM VALUE VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 5, 'stored', '4509e5bc-f8b9-40e0-8be8-937ff4e287e2', '8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'booked', '2100-01-11', '2100-01-11', '2126-12-19 19:46:13.529+00', '2026-12-19 19:46:13.546+00', 'Europe/Berlin', 5.135307019269425e-07, 37.65798533929601, 37.65798533929601, 31.38165444941334, 4, 1, 5.839887068470988e-09, 5.076908148584714e-07, 3.043950636001877, 0, 0, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 'accurate', '{}', 0);
INSERT INTO punctual.plan_basis VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 'shifts', 's1', '9CRJDuEoCVWNbAVC7ahqeupZIETsYUyCn2XKsVYBSQI');
INSERT INTO punctual.plan_basis VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 'serviceTypes', 'repair', '4hLYMiUCTdmKFOpRm-iSisaBFYZ_qHKZoAo7wzWw-iA');
INSERT INTO punctual.plan_basis VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 'requests', 'r2', '2pfME1Yc3wbdidxaOwECF4JrP69nLAQ8szoKQr--v0c');
INSERT INTO punctual.plan_basis VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 'requests', 'r1', 'XlgE3_hta2vTKIu17EgUtc0raVbd3fa5vqSoh-7moIo');
INSERT INTO punctual.plan_basis VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 'technicians', 't1', 'GHmOsw6SOLtvErHELBmTFIIV-Jcf7B_sNKUZO4BnLj0');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'shifts', 'north-01-mon', 'yhRJFbnrAmPhxD3rmnB--6MQmhaG_4ZoirJZe38YwOM');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'shifts', 'south-01-mon', '9eN19I2p4O0L8q5xXfq4WXzHd82SeuM-HCs7tr-FKpg');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'serviceTypes', 'boiler-service', 'EYJ5S7jYYotPW_xy-ZEnWqeQOl4nICX0e03SXub3uTA');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'requests', 'new-meter', 'AlUtHw9KaFIpzdxiA5WoMQZ0vWcr9g3INQ9GWuFWi7E');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'requests', 'service-a', 'vxnunpEiUt5MMPosoAdKGUe1IxW5BQC5hw9j72AWmRg');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'requests', 'service-b', '8xo04Odc_T2ICYZ93VOIhilZ1FYNSecpTz_Pjbuz1NQ');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'requests', 'no-heating', 'r1t3UV4ixJLyXs4PQy4Djpq5ear8_RNzgZv2dLJw-d0');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'technicians', 'south-01', 'qsGBz7xwDkNn7iSFEc7gpxE4lk8WB4BWhxG80Ekf1OI');
INSERT INTO punctual.plan_basis VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 'technicians', 'north-01', 'vAcsdfL9sbBUBhPnMrBfMm-3rsdUg9aI_FJsqg2kv-Y');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'shifts', 'north-01-mon', 'yhRJFbnrAmPhxD3rmnB--6MQmhaG_4ZoirJZe38YwOM');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'shifts', 'south-01-mon', '9eN19I2p4O0L8q5xXfq4WXzHd82SeuM-HCs7tr-FKpg');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'serviceTypes', 'boiler-service', 'EYJ5S7jYYotPW_xy-ZEnWqeQOl4nICX0e03SXub3uTA');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'requests', 'new-meter', 'AlUtHw9KaFIpzdxiA5WoMQZ0vWcr9g3INQ9GWuFWi7E');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'requests', 'service-a', 'vxnunpEiUt5MMPosoAdKGUe1IxW5BQC5hw9j72AWmRg');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'requests', 'service-b', '8xo04Odc_T2ICYZ93VOIhilZ1FYNSecpTz_Pjbuz1NQ');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'requests', 'no-heating', 'r1t3UV4ixJLyXs4PQy4Djpq5ear8_RNzgZv2dLJw-d0');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'technicians', 'south-01', 'qsGBz7xwDkNn7iSFEc7gpxE4lk8WB4BWhxG80Ekf1OI');
INSERT INTO punctual.plan_basis VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'technicians', 'north-01', 'vAcsdfL9sbBUBhPnMrBfMm-3rsdUg9aI_FJsqg2kv-Y');
INSERT INTO punctual.plan_basis VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'shifts', 'north-01-mon', 'yhRJFbnrAmPhxD3rmnB--6MQmhaG_4ZoirJZe38YwOM');
INSERT INTO punctual.plan_basis VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'shifts', 'south-01-mon', '9eN19I2p4O0L8q5xXfq4WXzHd82SeuM-HCs7tr-FKpg');
INSERT INTO punctual.plan_basis VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'serviceTypes', 'boiler-service', 'EYJ5S7jYYotPW_xy-ZEnWqeQOl4nICX0e03SXub3uTA');
INSERT INTO punctual.plan_basis VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'requests', 'service-a', 'vxnunpEiUt5MMPosoAdKGUe1IxW5BQC5hw9j72AWmRg');
INSERT INTO punctual.plan_basis VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'requests', 'service-b', '8xo04Odc_T2ICYZ93VOIhilZ1FYNSecpTz_Pjbuz1NQ');
INSERT INTO punctual.plan_basis VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'technicians', 'south-01', 'qsGBz7xwDkNn7iSFEc7gpxE4lk8WB4BWhxG80Ekf1OI');
INSERT INTO punctual.plan_basis VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 'technicians', 'north-01', 'vAcsdfL9sbBUBhPnMrBfMm-3rsdUg9aI_FJsqg2kv-Y');
INSERT INTO punctual.plan_breaks VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 0, 'north-01-mon', 2, 30, 2.5954400520921214e-10, 1.4843266388938597e-09, '2100-01-11 10:30:10+00', '2100-01-11 10:30:00+00', '2100-01-11 10:30:00+00', '2100-01-11 10:30:00+00');
INSERT INTO punctual.plan_routes VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 0, 's1', 't1', 'a', 52.5, 13.4, 'b', NULL, NULL, '2100-01-11 07:00:00+00', '2100-01-11 07:50:00+00', '2100-01-11 07:50:00+00', '2100-01-11 07:50:00+00', '2100-01-11 07:50:00+00', 50, 0, '{0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99}', '{50,50,50,50,50,50,50,50,50}', 0, 0, 0, 0, 9, 9, NULL, NULL);
INSERT INTO punctual.plan_routes VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 0, 'north-01-mon', 'north-01', NULL, 52.55, 13.41, NULL, 52.55, 13.41, '2100-01-11 07:00:00+00', '2100-01-11 08:44:26+00', '2100-01-11 07:53:42+00', '2100-01-11 08:37:04+00', '2100-01-11 09:44:45+00', 104.43695781832866, 45.0004621155935, '{0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99}', '{32.955476525639824,45.17844963393145,53.69366574606829,71.48159671149187,97.05847525916033,129.39968467078143,164.75494170508318,188.89523053488665,240.4536514314168}', 1.4298532967845226e-05, 5.567035530072625e-07, 5.567035530072625e-07, 1.4298532967845226e-05, 14.436957958554487, 14.436957958554487, 12.030798298795407, NULL);
INSERT INTO punctual.plan_routes VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 1, 'south-01-mon', 'south-01', NULL, 52.46, 13.38, NULL, 52.46, 13.38, '2100-01-11 06:30:00+00', '2100-01-11 11:57:25+00', '2100-01-11 11:39:25+00', '2100-01-11 11:55:55+00', '2100-01-11 12:17:21+00', 327.41552380195026, 15.000347274124795, '{0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99}', '{299.2431199163457,305.56591387691697,309.4178306669255,316.6505324453374,325.91612454357346,336.5501296133061,347.34591360988816,354.3813240140935,368.7741243452092}', 0.004586668792927173, 0.0006485746224360936, 0.0006485746224362699, 0.004586668792927173, 39.452829989016784, 39.452829989016784, 32.877358324180655, NULL);
INSERT INTO punctual.plan_routes VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 0, 'north-01-mon', 'north-01', NULL, 52.55, 13.41, NULL, 52.55, 13.41, '2100-01-11 07:00:00+00', '2100-01-11 08:44:26+00', '2100-01-11 07:53:42+00', '2100-01-11 08:37:04+00', '2100-01-11 09:44:45+00', 104.43695781832866, 45.0004621155935, '{0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99}', '{32.955476525639824,45.17844963393145,53.69366574606829,71.48159671149187,97.05847525916033,129.39968467078143,164.75494170508318,188.89523053488665,240.4536514314168}', 1.4298532967845226e-05, 5.567035530072625e-07, 5.567035530072625e-07, 1.4298532967845226e-05, 14.436957958554487, 14.436957958554487, 12.030798298795407, NULL);
INSERT INTO punctual.plan_routes VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 1, 'south-01-mon', 'south-01', NULL, 52.46, 13.38, NULL, 52.46, 13.38, '2100-01-11 06:30:00+00', '2100-01-11 11:57:25+00', '2100-01-11 11:39:25+00', '2100-01-11 11:55:55+00', '2100-01-11 12:17:21+00', 327.41552380195026, 15.000347274124795, '{0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99}', '{299.2431199163457,305.56591387691697,309.4178306669255,316.6505324453374,325.91612454357346,336.5501296133061,347.34591360988816,354.3813240140935,368.7741243452092}', 0.004586668792927173, 0.0006485746224360936, 0.0006485746224362699, 0.004586668792927173, 39.452829989016784, 39.452829989016784, 32.877358324180655, NULL);
INSERT INTO punctual.plan_routes VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 0, 'north-01-mon', 'north-01', NULL, 52.55, 13.41, NULL, 52.55, 13.41, '2100-01-11 07:00:00+00', '2100-01-11 12:00:37+00', '2100-01-11 11:42:37+00', '2100-01-11 11:59:07+00', '2100-01-11 12:20:33+00', 300.6228548539866, 15.00174788231636, '{0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99}', '{272.44815860802373,278.77174173409185,282.6236585241004,289.85636030251226,299.123530731742,309.75753580147466,320.55489812905034,327.5918868642493,341.9862655263587}', 9.02358694467527e-14, 0, 1.717623271100355e-14, 9.012068134550148e-14, 37.45777023486236, 37.45777023486236, 31.214808529051965, NULL);
INSERT INTO punctual.plan_routes VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 0, 'north-01-mon', 'north-01', NULL, 52.55, 13.41, NULL, 52.55, 13.41, '2100-01-11 07:00:00+00', '2100-01-11 13:08:06+00', '2100-01-11 12:48:00+00', '2100-01-11 13:06:20+00', '2100-01-11 13:30:29+00', 368.1060310989679, 16.911407375909423, '{0.01,0.05,0.1,0.25,0.5,0.75,0.9,0.95,0.99}', '{336.41897445638466,343.6633716197758,347.99996667821694,356.057297763422,366.3326688380985,378.2111683460026,390.4828701587467,398.61599927861977,415.5341206165104}', 5.135307019269425e-07, 7.427664563967905e-08, 7.385857211891249e-08, 5.076908148584714e-07, 37.65798533929601, 37.65798533929601, 31.38165444941334, NULL);
INSERT INTO punctual.plan_unassigned VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 0, 'r2', 'PREDECESSOR', 'No room was found for it after ''r1''.', NULL, NULL);
INSERT INTO punctual.plan_unassigned VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 0, 'new-meter', 'TECHNICIAN_OUT', 'Technician ''south-01'' was reported out. Nobody on shift has ''electrical'' at level 1.', NULL, NULL);
INSERT INTO punctual.plan_unassigned VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 0, 'new-meter', 'TECHNICIAN_OUT', 'Technician ''south-01'' was reported out. Nobody on shift has ''electrical'' at level 1.', NULL, NULL);
INSERT INTO punctual.plan_visits VALUES ('cf4f1580-8fce-47c5-b41e-4a5feeda2cbf', 0, 's1', 'r1', NULL, 'repair', 'b', NULL, NULL, NULL, NULL, 0, 0, 9, NULL, '2100-01-11 07:09:00+00', '2100-01-11 07:09:00+00', '2100-01-11 07:09:00+00', '2100-01-11 07:09:00+00', '2100-01-11 07:09:00+00', '2100-01-11 07:09:00+00', '2100-01-11 07:09:00+00', '2100-01-11 07:09:00+00', '2100-01-11 07:50:00+00', '2100-01-11 07:50:00+00', '2100-01-11 07:50:00+00', '2100-01-11 07:50:00+00', 'TECHNICIAN_AND_TYPE', 41, 0, 'fixed', '{41}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 0, 'north-01-mon', 'no-heating', NULL, NULL, NULL, 52.53, 13.35, '2100-01-11 07:00:00+00', '2100-01-11 09:00:00+00', 0, 0, 7.2184789792772435, 6.0153991493977035, '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 08:37:13+00', '2100-01-11 07:46:29+00', '2100-01-11 08:29:50+00', '2100-01-11 09:37:32+00', 'REQUEST', 90, 45, 'moments', '{90,45}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 1, 'south-01-mon', 'new-meter', NULL, NULL, NULL, 52.47, 13.33, NULL, NULL, 0, 0, 5.561550503887268, 4.634625419906057, '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 07:10:34+00', '2100-01-11 07:10:34+00', '2100-01-11 07:10:34+00', '2100-01-11 07:10:34+00', 'REQUEST', 35, 0, 'fixed', '{35}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 2, 'south-01-mon', 'service-a', NULL, 'boiler-service', NULL, 52.54, 13.45, '2100-01-11 08:00:00+00', '2100-01-11 10:00:00+00', 0, 0, 17.549288591057675, 14.62440715921473, '2100-01-11 07:28:07+00', '2100-01-11 07:28:07+00', '2100-01-11 07:28:07+00', '2100-01-11 07:28:07+00', '2100-01-11 08:00:00+00', '2100-01-11 08:00:00+00', '2100-01-11 08:00:00+00', '2100-01-11 08:00:00+00', '2100-01-11 08:50:00+00', '2100-01-11 08:32:00+00', '2100-01-11 08:48:30+00', '2100-01-11 09:09:56+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('5bdacac1-9845-486d-b671-6d7568333852', 3, 'south-01-mon', 'service-b', NULL, 'boiler-service', NULL, 52.49, 13.43, '2100-01-11 11:00:00+00', '2100-01-11 14:00:00+00', 5.191143629645078e-22, 1.1047207716741943e-21, 8.926467553868127, 7.438722961556774, '2100-01-11 08:58:56+00', '2100-01-11 08:40:56+00', '2100-01-11 08:57:26+00', '2100-01-11 09:18:51+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:50:00+00', '2100-01-11 11:32:00+00', '2100-01-11 11:48:30+00', '2100-01-11 12:09:56+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 0, 'north-01-mon', 'no-heating', NULL, NULL, NULL, 52.53, 13.35, '2100-01-11 07:00:00+00', '2100-01-11 09:00:00+00', 0, 0, 7.2184789792772435, 6.0153991493977035, '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 08:37:13+00', '2100-01-11 07:46:29+00', '2100-01-11 08:29:50+00', '2100-01-11 09:37:32+00', 'REQUEST', 90, 45, 'moments', '{90,45}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 1, 'south-01-mon', 'new-meter', NULL, NULL, NULL, 52.47, 13.33, NULL, NULL, 0, 0, 5.561550503887268, 4.634625419906057, '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 06:35:34+00', '2100-01-11 07:10:34+00', '2100-01-11 07:10:34+00', '2100-01-11 07:10:34+00', '2100-01-11 07:10:34+00', 'REQUEST', 35, 0, 'fixed', '{35}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 2, 'south-01-mon', 'service-a', NULL, 'boiler-service', NULL, 52.54, 13.45, '2100-01-11 08:00:00+00', '2100-01-11 10:00:00+00', 0, 0, 17.549288591057675, 14.62440715921473, '2100-01-11 07:28:07+00', '2100-01-11 07:28:07+00', '2100-01-11 07:28:07+00', '2100-01-11 07:28:07+00', '2100-01-11 08:00:00+00', '2100-01-11 08:00:00+00', '2100-01-11 08:00:00+00', '2100-01-11 08:00:00+00', '2100-01-11 08:50:00+00', '2100-01-11 08:32:00+00', '2100-01-11 08:48:30+00', '2100-01-11 09:09:56+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('ae5db620-3ee3-46c0-a90b-a81e0c43390e', 3, 'south-01-mon', 'service-b', NULL, 'boiler-service', NULL, 52.49, 13.43, '2100-01-11 11:00:00+00', '2100-01-11 14:00:00+00', 5.191143629645078e-22, 1.1047207716741943e-21, 8.926467553868127, 7.438722961556774, '2100-01-11 08:58:56+00', '2100-01-11 08:40:56+00', '2100-01-11 08:57:26+00', '2100-01-11 09:18:51+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:50:00+00', '2100-01-11 11:32:00+00', '2100-01-11 11:48:30+00', '2100-01-11 12:09:56+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 0, 'north-01-mon', 'no-heating', NULL, NULL, NULL, 52.53, 13.35, '2100-01-11 07:00:00+00', '2100-01-11 09:00:00+00', 0, 0, 7.2184789792772435, 6.0153991493977035, '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:20:00+00', '2100-01-11 07:20:00+00', '2100-01-11 07:20:00+00', '2100-01-11 07:20:00+00', '2100-01-11 08:40:00+00', '2100-01-11 08:40:00+00', '2100-01-11 08:40:00+00', '2100-01-11 08:40:00+00', 'REQUEST', 90, 45, 'moments', '{90,45}', NULL, NULL, 'FINISHED');
INSERT INTO punctual.plan_visits VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 1, 'north-01-mon', 'service-a', NULL, 'boiler-service', NULL, 52.54, 13.45, '2100-01-11 08:00:00+00', '2100-01-11 10:00:00+00', 0, 0, 10.693050835331725, 8.910875696109771, '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 09:45:42+00', '2100-01-11 09:27:42+00', '2100-01-11 09:44:12+00', '2100-01-11 10:05:37+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('8be15c0a-d9e3-45de-b416-b4edb4b369e9', 2, 'north-01-mon', 'service-b', NULL, 'boiler-service', NULL, 52.49, 13.43, '2100-01-11 11:00:00+00', '2100-01-11 14:00:00+00', 2.0727428407106826e-17, 1.1518810125121773e-16, 8.926467553868127, 7.438722961556772, '2100-01-11 09:54:37+00', '2100-01-11 09:36:37+00', '2100-01-11 09:53:07+00', '2100-01-11 10:14:33+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:50:00+00', '2100-01-11 11:32:00+00', '2100-01-11 11:48:30+00', '2100-01-11 12:09:56+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 0, 'north-01-mon', 'no-heating', NULL, NULL, NULL, 52.53, 13.35, '2100-01-11 07:00:00+00', '2100-01-11 09:00:00+00', 0, 0, 7.2184789792772435, 6.0153991493977035, '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:07:13+00', '2100-01-11 07:20:00+00', '2100-01-11 07:20:00+00', '2100-01-11 07:20:00+00', '2100-01-11 07:20:00+00', '2100-01-11 08:40:00+00', '2100-01-11 08:40:00+00', '2100-01-11 08:40:00+00', '2100-01-11 08:40:00+00', 'REQUEST', 90, 45, 'moments', '{90,45}', NULL, NULL, 'FINISHED');
INSERT INTO punctual.plan_visits VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 1, 'north-01-mon', 'service-a', NULL, 'boiler-service', NULL, 52.54, 13.45, '2100-01-11 08:00:00+00', '2100-01-11 10:00:00+00', 0, 0, 10.693050835331725, 8.910875696109771, '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 08:55:42+00', '2100-01-11 09:45:42+00', '2100-01-11 09:27:42+00', '2100-01-11 09:44:12+00', '2100-01-11 10:05:38+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 2, 'north-01-mon', 'service-b', NULL, 'boiler-service', NULL, 52.49, 13.43, '2100-01-11 11:00:00+00', '2100-01-11 14:00:00+00', 5.514625309404732e-15, 2.9834994850301514e-14, 8.926467553868127, 7.438722961556772, '2100-01-11 11:00:10+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:10+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:00:00+00', '2100-01-11 11:50:10+00', '2100-01-11 11:32:05+00', '2100-01-11 11:48:39+00', '2100-01-11 12:10:12+00', 'TYPE', 50, 15, 'moments', '{50,15}', NULL, NULL, 'PLANNED');
INSERT INTO punctual.plan_visits VALUES ('09b1fd01-3c55-4636-968f-448cf7c51256', 3, 'north-01-mon', 'booked', NULL, 'repair', NULL, 52.52, 13.41, '2100-01-11 12:00:00+00', '2100-01-11 14:30:00+00', 6.989905544834863e-10, 4.3555305945822775e-09, 5.6160654038539155, 4.680054503211597, '2100-01-11 11:55:47+00', '2100-01-11 11:37:42+00', '2100-01-11 11:54:16+00', '2100-01-11 12:15:49+00', '2100-01-11 12:04:16+00', '2100-01-11 12:00:00+00', '2100-01-11 12:00:00+00', '2100-01-11 12:15:49+00', '2100-01-11 13:02:54+00', '2100-01-11 12:42:48+00', '2100-01-11 13:01:08+00', '2100-01-11 13:25:17+00', 'TECHNICIAN_AND_TYPE', 58.64375115102735, 14.660937787756845, 'hyperErlang', '{0,1,16,0.27283384309429026}', 1, 6, 'PLANNED');
INSERT INTO punctual.request VALUES ('stored-fields', 'r2', '2pfME1Yc3wbdidxaOwECF4JrP69nLAQ8szoKQr--v0c', 'No heating', 'a', NULL, NULL, 'repair', 4, true, 'hyperErlang', '{-2,0.25,0,0,0.75,3,0.04}', '2100-01-12', 5, 2, 0.2, 't1', '2100-01-11 09:00:00+00', 'OPEN', '2100-01-11 09:00:00+00', '2100-01-11 09:00:00+00');
INSERT INTO punctual.request VALUES ('stored-fields', 'r1', 'XlgE3_hta2vTKIu17EgUtc0raVbd3fa5vqSoh-7moIo', NULL, 'b', NULL, NULL, 'repair', 1, false, NULL, NULL, NULL, 0, 1, NULL, NULL, NULL, 'OPEN', NULL, NULL);
INSERT INTO punctual.request VALUES ('stored', 'service-a', 'vxnunpEiUt5MMPosoAdKGUe1IxW5BQC5hw9j72AWmRg', NULL, NULL, 52.54, 13.45, 'boiler-service', 1, false, NULL, NULL, NULL, 0, 1, NULL, NULL, NULL, 'PLANNED', NULL, NULL);
INSERT INTO punctual.request VALUES ('stored', 'service-b', '8xo04Odc_T2ICYZ93VOIhilZ1FYNSecpTz_Pjbuz1NQ', NULL, NULL, 52.49, 13.43, 'boiler-service', 1, false, NULL, NULL, NULL, 0, 1, NULL, NULL, NULL, 'PLANNED', NULL, NULL);
INSERT INTO punctual.request VALUES ('stored', 'no-heating', 'r1t3UV4ixJLyXs4PQy4Djpq5ear8_RNzgZv2dLJw-d0', NULL, NULL, 52.53, 13.35, NULL, 3, false, 'moments', '{90,45}', NULL, 0, 1, NULL, NULL, NULL, 'DONE', '2100-01-11 07:00:00+00', '2100-01-11 09:00:00+00');
INSERT INTO punctual.request VALUES ('stored', 'new-meter', 'AlUtHw9KaFIpzdxiA5WoMQZ0vWcr9g3INQ9GWuFWi7E', NULL, NULL, 52.47, 13.33, NULL, 1, false, 'fixed', '{35}', NULL, 0, 1, NULL, NULL, NULL, 'OPEN', NULL, NULL);
INSERT INTO punctual.request VALUES ('stored', 'booked', 'Soi3Vm7mbLNMjatmVCNDZ7DMHsZhvz5BihWQo4nid-k', NULL, NULL, 52.52, 13.41, 'repair', 1, false, NULL, NULL, NULL, 0, 1, 0.5, NULL, NULL, 'PLANNED', '2100-01-11 12:00:00+00', '2100-01-11 14:30:00+00');
INSERT INTO punctual.request_demand VALUES ('stored-fields', 'r2', 'kg', 3);
INSERT INTO punctual.request_predecessors VALUES ('stored-fields', 'r2', 'r1');
INSERT INTO punctual.request_skills VALUES ('stored-fields', 'r2', 'gas', 2);
INSERT INTO punctual.request_skills VALUES ('stored', 'new-meter', 'electrical', 1);
INSERT INTO punctual.request_skills VALUES ('stored', 'no-heating', 'gas', 2);
INSERT INTO punctual.request_technician_durations VALUES ('stored-fields', 'r2', 't2', 'fixed', '{0}');
INSERT INTO punctual.request_technicians VALUES ('stored-fields', 'r2', 'EXCLUDED', 't2');
INSERT INTO punctual.request_technicians VALUES ('stored-fields', 'r2', 'PREFERRED', 't1');
INSERT INTO punctual.request_technicians VALUES ('stored-fields', 'r2', 'REQUIRED', 't1');
INSERT INTO punctual.request_technicians VALUES ('stored-fields', 'r2', 'REQUIRED', 't2');
INSERT INTO punctual.request_windows VALUES ('stored-fields', 'r2', 0, '2100-01-11 08:00:00+00', '2100-01-11 10:00:00+00', NULL, NULL);
INSERT INTO punctual.request_windows VALUES ('stored-fields', 'r2', 1, NULL, NULL, '22:00:00', '01:30:00');
INSERT INTO punctual.request_windows VALUES ('stored', 'no-heating', 0, '2100-01-11 07:00:00+00', '2100-01-11 09:00:00+00', NULL, NULL);
INSERT INTO punctual.request_windows VALUES ('stored', 'service-a', 0, NULL, NULL, '09:00:00', '11:00:00');
INSERT INTO punctual.request_windows VALUES ('stored', 'service-b', 0, NULL, NULL, '12:00:00', '15:00:00');
INSERT INTO punctual.request_windows VALUES ('stored', 'booked', 0, '2100-01-11 12:00:00+00', '2100-01-11 14:30:00+00', NULL, NULL);
INSERT INTO punctual.run OVERRIDING SYSTEM VALUE VALUES ('e347ebe5-105a-4a74-b3e8-fd47c21bca77', 1, 'stored-fields', '2100-01-11', '2100-01-11', NULL, 20, 50, 2, 9007199254740993, 'alns', 'discrete', 0.5, 300, 0.2, 3, 0.01, 7, 15, 0.4, 0.6, 'fixed', '{40}', 'EXPECTED', 'PIECEWISE', '{15,30}', '{15,60}', 1, 0.3, 0.6, NULL, false, false, NULL, NULL, 'API', 0, 'SUCCEEDED', false, 1, 0, NULL, 1, 20, 1, 13.852083333333335, '2026-12-19 19:46:09.759+00', '2026-12-19 19:46:09.81+00', '2126-12-19 19:46:10.536+00', NULL, false, NULL, 'cf4f1580-8fce-47c5-b41e-4a5feeda2cbf');
INSERT INTO punctual.run OVERRIDING SYSTEM VALUE VALUES ('03518c55-2156-4cc9-848a-2f4e13ae7e50', 2, 'stored', '2100-01-11', '2100-01-11', 5, NULL, NULL, NULL, NULL, 'exact', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, false, NULL, NULL, 'API', 0, 'SUCCEEDED', false, 1, 0, NULL, 1, 64, 0, 5.393579762083022, '2026-12-19 19:46:11.232+00', '2026-12-19 19:46:11.254+00', '2126-12-19 19:46:12.29+00', NULL, false, NULL, '5bdacac1-9845-486d-b671-6d7568333852');
INSERT INTO punctual.run OVERRIDING SYSTEM VALUE VALUES ('3dba6898-c823-46ab-9354-4be1a6a476df', 3, 'stored', '2100-01-11', '2100-01-11', NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, true, false, NULL, NULL, 'API', 0, 'SUCCEEDED', false, 1, 0, NULL, 1, 100, 0, 5.393579762083022, '2026-12-19 19:46:12.45+00', '2026-12-19 19:46:12.47+00', '2126-12-19 19:46:12.632+00', NULL, true, NULL, 'ae5db620-3ee3-46c0-a90b-a81e0c43390e');
INSERT INTO punctual.run OVERRIDING SYSTEM VALUE VALUES ('4509e5bc-f8b9-40e0-8be8-937ff4e287e2', 4, 'stored', '2100-01-11', '2100-01-11', NULL, 100, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, true, true, '2100-01-11 08:45:00+00', 'ae5db620-3ee3-46c0-a90b-a81e0c43390e', 'API', 0, 'SUCCEEDED', false, 1, 0, NULL, 1, 100, 1, 3.023929125558602, '2026-12-19 19:46:12.976+00', '2026-12-19 19:46:12.989+00', '2126-12-19 19:46:13.322+00', NULL, true, NULL, '8be15c0a-d9e3-45de-b416-b4edb4b369e9');
INSERT INTO punctual.scenario VALUES ('stored-fields', 'calm', 'VYArVv1t7c53dzGch-PdvSvh9UjKcjZV5vRFt73Gz9o', '{}', '{}', 1);
INSERT INTO punctual.scenario VALUES ('stored-fields', 'storm', 'gEzrpKwb-Avi-Szda62EHGo6Lykt3gJ1p4O-Fy0Ujpg', '{480}', '{2.5}', 1.2);
INSERT INTO punctual.scenario_durations VALUES ('stored-fields', 'storm', 'gone', 75);
INSERT INTO punctual.scenario_legs VALUES ('stored-fields', 'storm', 0, 'a', NULL, NULL, 'b', NULL, NULL, '{480,570}', '{31,20}');
INSERT INTO punctual.service_type VALUES ('stored-fields', 'repair', '4hLYMiUCTdmKFOpRm-iSisaBFYZ_qHKZoAo7wzWw-iA', 'Repair', 'moments', '{60,25.5}');
INSERT INTO punctual.service_type VALUES ('stored', 'boiler-service', 'EYJ5S7jYYotPW_xy-ZEnWqeQOl4nICX0e03SXub3uTA', NULL, 'moments', '{50,15}');
INSERT INTO punctual.service_type_skills VALUES ('stored-fields', 'repair', 'gas', 1);
INSERT INTO punctual.service_type_skills VALUES ('stored', 'boiler-service', 'gas', 1);
INSERT INTO punctual.service_type_technician_durations VALUES ('stored-fields', 'repair', 't1', 'fixed', '{41}');
INSERT INTO punctual.shift VALUES ('stored-fields', 's1', '9CRJDuEoCVWNbAVC7ahqeupZIETsYUyCn2XKsVYBSQI', 't1', '2100-01-11 07:00:00+00', '2100-01-11 15:00:00+00', 'a', 52.5, 13.4, 'b', NULL, NULL, false, 7, 200, 450, 12);
INSERT INTO punctual.shift VALUES ('stored-fields', 's2', 'ip-xvEwxuUauKOI-tmRhu8toUqADw8TGrZgW1YwTOJI', 't2', '2100-07-12 20:00:00+00', '2100-07-13 04:00:00+00', 'a', NULL, NULL, NULL, NULL, NULL, true, NULL, NULL, NULL, 0);
INSERT INTO punctual.shift VALUES ('stored', 'north-01-mon', 'yhRJFbnrAmPhxD3rmnB--6MQmhaG_4ZoirJZe38YwOM', 'north-01', '2100-01-11 07:00:00+00', '2100-01-11 15:30:00+00', NULL, 52.55, 13.41, NULL, NULL, NULL, false, NULL, NULL, NULL, 0);
INSERT INTO punctual.shift VALUES ('stored', 'south-01-mon', '9eN19I2p4O0L8q5xXfq4WXzHd82SeuM-HCs7tr-FKpg', 'south-01', '2100-01-11 06:30:00+00', '2100-01-11 13:00:00+00', NULL, 52.46, 13.38, NULL, NULL, NULL, false, NULL, NULL, NULL, 0);
INSERT INTO punctual.shift_absences VALUES ('stored-fields', 's1', 0, '2100-01-11 13:00:00+00', '2100-01-11 13:20:00+00');
INSERT INTO punctual.shift_breaks VALUES ('stored-fields', 's1', 0, NULL, NULL, '11:30:00', '13:30:00', 30);
INSERT INTO punctual.shift_breaks VALUES ('stored', 'north-01-mon', 0, NULL, NULL, '11:30:00', '13:30:00', 30);
INSERT INTO punctual.shift_capacity VALUES ('stored-fields', 's1', 'kg', 120.5);
INSERT INTO punctual.skill VALUES ('stored-fields', 'gas', 'P_D16gJ6CVNhkamJ-gXUDQtD08LPfvvipDFodz1QtIc', 'Gasgeräte');
INSERT INTO punctual.technician VALUES ('stored-fields', 't1', 'GHmOsw6SOLtvErHELBmTFIIV-Jcf7B_sNKUZO4BnLj0', 'North 01');
INSERT INTO punctual.technician VALUES ('stored-fields', 't2', '6tLAMGcvGvzp31rGunei1_STnJLaZ5Z3PHn-0lKLRCs', NULL);
INSERT INTO punctual.technician VALUES ('stored', 'north-01', 'vAcsdfL9sbBUBhPnMrBfMm-3rsdUg9aI_FJsqg2kv-Y', NULL);
INSERT INTO punctual.technician VALUES ('stored', 'south-01', 'qsGBz7xwDkNn7iSFEc7gpxE4lk8WB4BWhxG80Ekf1OI', NULL);
INSERT INTO punctual.technician_skills VALUES ('stored-fields', 't1', 'gas', 2);
INSERT INTO punctual.technician_skills VALUES ('stored', 'north-01', 'gas', 2);
INSERT INTO punctual.technician_skills VALUES ('stored', 'south-01', 'gas', 1);
INSERT INTO punctual.technician_skills VALUES ('stored', 'south-01', 'electrical', 1);
INSERT INTO punctual.territory VALUES ('stored-fields', 'Every field', 'Europe/Berlin', 1.5, 200, 50, 2, 9007199254740993, 'alns', 'discrete', 0.5, 300, 0.2, 3, 0.01, 7, 15, 0.4, 0.6, 'fixed', '{40}', 'EXPECTED', 'PIECEWISE', '{15,30}', '{15,60}', 1, 0.3, 0.6, 'EM', 8, NULL, 0.4, NULL, NULL, '{a,b}', NULL, NULL, NULL, 'moments', '{1,0.3}', '30 2 * * *', 5, NULL, 60, false, '2126-12-20 01:30:00+00', 2, NULL);
INSERT INTO punctual.territory VALUES ('stored', NULL, 'Europe/Berlin', 2, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0.25, 50, 1.3, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0, '09b1fd01-3c55-4636-968f-448cf7c51256');
INSERT INTO punctual.territory_legs VALUES ('stored-fields', 0, 'a', 'b', 'fixed', '{9}');
INSERT INTO punctual.territory_matrix_rows VALUES ('stored-fields', 0, '08:00:00', '{0,12.5}');
INSERT INTO punctual.territory_matrix_rows VALUES ('stored-fields', 1, '08:00:00', '{Infinity,0}');
INSERT INTO punctual.territory_matrix_rows VALUES ('stored-fields', 2, '17:00:00', '{0,19}');
INSERT INTO punctual.territory_matrix_rows VALUES ('stored-fields', 3, '17:00:00', '{Infinity,0}');
INSERT INTO punctual.territory_traffic VALUES ('stored-fields', 0, NULL, '08:00:00', 1.4);
INSERT INTO punctual.territory_traffic VALUES ('stored-fields', 1, 'SUNDAY', '00:00:00', 0.9);
INSERT INTO punctual.webhook VALUES ('stored-fields', 'erp', 'https://erp.example.com/hook', '{RUN_FINISHED}', 'whsec_AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA');
SELECT pg_catalog.setval('punctual.api_key_position_seq', 1, true);
SELECT pg_catalog.setval('punctual.audit_entry_position_seq', 17, true);
SELECT pg_catalog.setval('punctual.delivery_position_seq', 1, false);
SELECT pg_catalog.setval('punctual.field_event_position_seq', 3, true);
SELECT pg_catalog.setval('punctual.plan_position_seq', 5, true);
SELECT pg_catalog.setval('punctual.run_position_seq', 4, true);
ALTER TABLE ONLY punctual.answer
    ADD CONSTRAINT answer_pkey PRIMARY KEY (actor, idempotency_key);
ALTER TABLE ONLY punctual.api_key
    ADD CONSTRAINT api_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY punctual.api_key
    ADD CONSTRAINT api_key_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY punctual.audit_entry
    ADD CONSTRAINT audit_entry_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY punctual.chore_queue
    ADD CONSTRAINT chore_queue_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY punctual.completion
    ADD CONSTRAINT completion_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.delivery
    ADD CONSTRAINT delivery_pkey PRIMARY KEY (id);
ALTER TABLE ONLY punctual.delivery_queue
    ADD CONSTRAINT delivery_queue_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY punctual.field_event
    ADD CONSTRAINT field_event_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.fit
    ADD CONSTRAINT fit_pkey PRIMARY KEY (territory_id, service_type, technician_id);
ALTER TABLE ONLY punctual.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY punctual.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (territory_id, service_type);
ALTER TABLE ONLY punctual.matrix_lines
    ADD CONSTRAINT matrix_lines_pkey PRIMARY KEY (matrix_id, origin);
ALTER TABLE ONLY punctual.matrix
    ADD CONSTRAINT matrix_pkey PRIMARY KEY (id);
ALTER TABLE ONLY punctual.matrix_places
    ADD CONSTRAINT matrix_places_pkey PRIMARY KEY (matrix_id, "position");
ALTER TABLE ONLY punctual.plan_basis
    ADD CONSTRAINT plan_basis_pkey PRIMARY KEY (plan_id, collection, record_id);
ALTER TABLE ONLY punctual.plan_breaks
    ADD CONSTRAINT plan_breaks_pkey PRIMARY KEY (plan_id, "position");
ALTER TABLE ONLY punctual.plan
    ADD CONSTRAINT plan_pkey PRIMARY KEY (id);
ALTER TABLE ONLY punctual.plan_routes
    ADD CONSTRAINT plan_routes_pkey PRIMARY KEY (plan_id, "position");
ALTER TABLE ONLY punctual.plan_routes
    ADD CONSTRAINT plan_routes_plan_id_shift_id_key UNIQUE (plan_id, shift_id);
ALTER TABLE ONLY punctual.plan
    ADD CONSTRAINT plan_territory_id_id_key UNIQUE (territory_id, id);
ALTER TABLE ONLY punctual.plan_unassigned
    ADD CONSTRAINT plan_unassigned_pkey PRIMARY KEY (plan_id, "position");
ALTER TABLE ONLY punctual.plan_violations
    ADD CONSTRAINT plan_violations_pkey PRIMARY KEY (plan_id, "position");
ALTER TABLE ONLY punctual.plan_visits
    ADD CONSTRAINT plan_visits_pkey PRIMARY KEY (plan_id, "position");
ALTER TABLE ONLY punctual.plan_visits
    ADD CONSTRAINT plan_visits_plan_id_request_id_key UNIQUE (plan_id, request_id);
ALTER TABLE ONLY punctual.request_demand
    ADD CONSTRAINT request_demand_pkey PRIMARY KEY (territory_id, request_id, kind);
ALTER TABLE ONLY punctual.request
    ADD CONSTRAINT request_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.request_predecessors
    ADD CONSTRAINT request_predecessors_pkey PRIMARY KEY (territory_id, request_id, predecessor_id);
ALTER TABLE ONLY punctual.request_skills
    ADD CONSTRAINT request_skills_pkey PRIMARY KEY (territory_id, request_id, skill_id);
ALTER TABLE ONLY punctual.request_technician_durations
    ADD CONSTRAINT request_technician_durations_pkey PRIMARY KEY (territory_id, request_id, technician_id);
ALTER TABLE ONLY punctual.request_technicians
    ADD CONSTRAINT request_technicians_pkey PRIMARY KEY (territory_id, request_id, role, technician_id);
ALTER TABLE ONLY punctual.request_windows
    ADD CONSTRAINT request_windows_pkey PRIMARY KEY (territory_id, request_id, "position");
ALTER TABLE ONLY punctual.run_checkpoint
    ADD CONSTRAINT run_checkpoint_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY punctual.run
    ADD CONSTRAINT run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY punctual.run_queue
    ADD CONSTRAINT run_queue_pkey PRIMARY KEY (task_name, task_instance);
ALTER TABLE ONLY punctual.scenario_durations
    ADD CONSTRAINT scenario_durations_pkey PRIMARY KEY (territory_id, scenario_id, request_id);
ALTER TABLE ONLY punctual.scenario_legs
    ADD CONSTRAINT scenario_legs_pkey PRIMARY KEY (territory_id, scenario_id, "position");
ALTER TABLE ONLY punctual.scenario
    ADD CONSTRAINT scenario_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.service_type
    ADD CONSTRAINT service_type_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.service_type_skills
    ADD CONSTRAINT service_type_skills_pkey PRIMARY KEY (territory_id, service_type_id, skill_id);
ALTER TABLE ONLY punctual.service_type_technician_durations
    ADD CONSTRAINT service_type_technician_durations_pkey PRIMARY KEY (territory_id, service_type_id, technician_id);
ALTER TABLE ONLY punctual.shift_absences
    ADD CONSTRAINT shift_absences_pkey PRIMARY KEY (territory_id, shift_id, "position");
ALTER TABLE ONLY punctual.shift_breaks
    ADD CONSTRAINT shift_breaks_pkey PRIMARY KEY (territory_id, shift_id, "position");
ALTER TABLE ONLY punctual.shift_capacity
    ADD CONSTRAINT shift_capacity_pkey PRIMARY KEY (territory_id, shift_id, kind);
ALTER TABLE ONLY punctual.shift
    ADD CONSTRAINT shift_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.skill
    ADD CONSTRAINT skill_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.technician
    ADD CONSTRAINT technician_pkey PRIMARY KEY (territory_id, id);
ALTER TABLE ONLY punctual.technician_skills
    ADD CONSTRAINT technician_skills_pkey PRIMARY KEY (territory_id, technician_id, skill_id);
ALTER TABLE ONLY punctual.territory_legs
    ADD CONSTRAINT territory_legs_pkey PRIMARY KEY (territory_id, "position");
ALTER TABLE ONLY punctual.territory_matrix_rows
    ADD CONSTRAINT territory_matrix_rows_pkey PRIMARY KEY (territory_id, "position");
ALTER TABLE ONLY punctual.territory
    ADD CONSTRAINT territory_pkey PRIMARY KEY (id);
ALTER TABLE ONLY punctual.territory_traffic
    ADD CONSTRAINT territory_traffic_pkey PRIMARY KEY (territory_id, "position");
ALTER TABLE ONLY punctual.watch
    ADD CONSTRAINT watch_pkey PRIMARY KEY (territory_id);
ALTER TABLE ONLY punctual.webhook
    ADD CONSTRAINT webhook_pkey PRIMARY KEY (territory_id, id);
CREATE INDEX audit_entry_territory_id_position_idx ON punctual.audit_entry USING btree (territory_id, "position");
CREATE INDEX chore_queue_execution_time_idx ON punctual.chore_queue USING btree (execution_time);
CREATE INDEX completion_service_type_territory_id_idx ON punctual.completion USING btree (service_type, territory_id);
CREATE INDEX delivery_created_at_idx ON punctual.delivery USING btree (created_at) WHERE (status = 'PENDING'::text);
CREATE INDEX delivery_queue_execution_time_idx ON punctual.delivery_queue USING btree (execution_time);
CREATE INDEX delivery_territory_id_webhook_id_position_idx ON punctual.delivery USING btree (territory_id, webhook_id, "position");
CREATE INDEX field_event_request_id_territory_id_idx ON punctual.field_event USING btree (request_id, territory_id);
CREATE INDEX field_event_territory_id_happened_at_idx ON punctual.field_event USING btree (territory_id, happened_at);
CREATE INDEX field_event_territory_id_position_idx ON punctual.field_event USING btree (territory_id, "position");
CREATE INDEX flyway_schema_history_s_idx ON punctual.flyway_schema_history USING btree (success);
CREATE INDEX history_fitted_at_idx ON punctual.history USING btree (fitted_at) WHERE stale;
CREATE INDEX matrix_territory_id_idx ON punctual.matrix USING btree (territory_id);
CREATE INDEX plan_breaks_plan_id_shift_id_idx ON punctual.plan_breaks USING btree (plan_id, shift_id);
CREATE INDEX plan_visits_plan_id_shift_id_idx ON punctual.plan_visits USING btree (plan_id, shift_id);
CREATE INDEX request_pin_technician_id_territory_id_idx ON punctual.request USING btree (pin_technician_id, territory_id);
CREATE INDEX request_predecessors_predecessor_id_territory_id_idx ON punctual.request_predecessors USING btree (predecessor_id, territory_id);
CREATE INDEX request_technician_durations_technician_id_territory_id_idx ON punctual.request_technician_durations USING btree (technician_id, territory_id);
CREATE INDEX request_technicians_technician_id_territory_id_idx ON punctual.request_technicians USING btree (technician_id, territory_id);
CREATE INDEX request_territory_id_last_start_idx ON punctual.request USING btree (territory_id, last_start);
CREATE INDEX run_queue_execution_time_idx ON punctual.run_queue USING btree (execution_time);
CREATE INDEX run_status_idx ON punctual.run USING btree (status) WHERE (finished_at IS NULL);
CREATE INDEX run_territory_id_position_idx ON punctual.run USING btree (territory_id, "position");
CREATE INDEX service_type_technician_duration_technician_id_territory_id_idx ON punctual.service_type_technician_durations USING btree (technician_id, territory_id);
CREATE INDEX shift_technician_id_territory_id_idx ON punctual.shift USING btree (technician_id, territory_id);
CREATE INDEX shift_territory_id_starts_at_idx ON punctual.shift USING btree (territory_id, starts_at);
ALTER TABLE ONLY punctual.completion
    ADD CONSTRAINT completion_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.delivery
    ADD CONSTRAINT delivery_territory_id_webhook_id_fkey FOREIGN KEY (territory_id, webhook_id) REFERENCES punctual.webhook(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.field_event
    ADD CONSTRAINT field_event_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.fit
    ADD CONSTRAINT fit_territory_id_service_type_fkey FOREIGN KEY (territory_id, service_type) REFERENCES punctual.history(territory_id, service_type) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.history
    ADD CONSTRAINT history_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.matrix_lines
    ADD CONSTRAINT matrix_lines_matrix_id_fkey FOREIGN KEY (matrix_id) REFERENCES punctual.matrix(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.matrix_places
    ADD CONSTRAINT matrix_places_matrix_id_fkey FOREIGN KEY (matrix_id) REFERENCES punctual.matrix(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.matrix
    ADD CONSTRAINT matrix_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan_basis
    ADD CONSTRAINT plan_basis_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES punctual.plan(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan_breaks
    ADD CONSTRAINT plan_breaks_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES punctual.plan(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan_breaks
    ADD CONSTRAINT plan_breaks_plan_id_shift_id_fkey FOREIGN KEY (plan_id, shift_id) REFERENCES punctual.plan_routes(plan_id, shift_id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.plan_routes
    ADD CONSTRAINT plan_routes_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES punctual.plan(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan
    ADD CONSTRAINT plan_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan_unassigned
    ADD CONSTRAINT plan_unassigned_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES punctual.plan(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan_violations
    ADD CONSTRAINT plan_violations_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES punctual.plan(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan_visits
    ADD CONSTRAINT plan_visits_plan_id_fkey FOREIGN KEY (plan_id) REFERENCES punctual.plan(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.plan_visits
    ADD CONSTRAINT plan_visits_plan_id_shift_id_fkey FOREIGN KEY (plan_id, shift_id) REFERENCES punctual.plan_routes(plan_id, shift_id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.request_demand
    ADD CONSTRAINT request_demand_territory_id_request_id_fkey FOREIGN KEY (territory_id, request_id) REFERENCES punctual.request(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.request_predecessors
    ADD CONSTRAINT request_predecessors_territory_id_predecessor_id_fkey FOREIGN KEY (territory_id, predecessor_id) REFERENCES punctual.request(territory_id, id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.request_predecessors
    ADD CONSTRAINT request_predecessors_territory_id_request_id_fkey FOREIGN KEY (territory_id, request_id) REFERENCES punctual.request(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.request_skills
    ADD CONSTRAINT request_skills_territory_id_request_id_fkey FOREIGN KEY (territory_id, request_id) REFERENCES punctual.request(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.request_technician_durations
    ADD CONSTRAINT request_technician_durations_territory_id_request_id_fkey FOREIGN KEY (territory_id, request_id) REFERENCES punctual.request(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.request_technician_durations
    ADD CONSTRAINT request_technician_durations_territory_id_technician_id_fkey FOREIGN KEY (territory_id, technician_id) REFERENCES punctual.technician(territory_id, id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.request_technicians
    ADD CONSTRAINT request_technicians_territory_id_request_id_fkey FOREIGN KEY (territory_id, request_id) REFERENCES punctual.request(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.request_technicians
    ADD CONSTRAINT request_technicians_territory_id_technician_id_fkey FOREIGN KEY (territory_id, technician_id) REFERENCES punctual.technician(territory_id, id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.request
    ADD CONSTRAINT request_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.request
    ADD CONSTRAINT request_territory_id_pin_technician_id_fkey FOREIGN KEY (territory_id, pin_technician_id) REFERENCES punctual.technician(territory_id, id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.request_windows
    ADD CONSTRAINT request_windows_territory_id_request_id_fkey FOREIGN KEY (territory_id, request_id) REFERENCES punctual.request(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.run_checkpoint
    ADD CONSTRAINT run_checkpoint_run_id_fkey FOREIGN KEY (run_id) REFERENCES punctual.run(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.run
    ADD CONSTRAINT run_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.run
    ADD CONSTRAINT run_territory_id_plan_id_fkey FOREIGN KEY (territory_id, plan_id) REFERENCES punctual.plan(territory_id, id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.scenario_durations
    ADD CONSTRAINT scenario_durations_territory_id_scenario_id_fkey FOREIGN KEY (territory_id, scenario_id) REFERENCES punctual.scenario(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.scenario_legs
    ADD CONSTRAINT scenario_legs_territory_id_scenario_id_fkey FOREIGN KEY (territory_id, scenario_id) REFERENCES punctual.scenario(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.scenario
    ADD CONSTRAINT scenario_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.service_type_skills
    ADD CONSTRAINT service_type_skills_territory_id_service_type_id_fkey FOREIGN KEY (territory_id, service_type_id) REFERENCES punctual.service_type(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.service_type_technician_durations
    ADD CONSTRAINT service_type_technician_durat_territory_id_service_type_id_fkey FOREIGN KEY (territory_id, service_type_id) REFERENCES punctual.service_type(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.service_type_technician_durations
    ADD CONSTRAINT service_type_technician_duratio_territory_id_technician_id_fkey FOREIGN KEY (territory_id, technician_id) REFERENCES punctual.technician(territory_id, id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.service_type
    ADD CONSTRAINT service_type_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.shift_absences
    ADD CONSTRAINT shift_absences_territory_id_shift_id_fkey FOREIGN KEY (territory_id, shift_id) REFERENCES punctual.shift(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.shift_breaks
    ADD CONSTRAINT shift_breaks_territory_id_shift_id_fkey FOREIGN KEY (territory_id, shift_id) REFERENCES punctual.shift(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.shift_capacity
    ADD CONSTRAINT shift_capacity_territory_id_shift_id_fkey FOREIGN KEY (territory_id, shift_id) REFERENCES punctual.shift(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.shift
    ADD CONSTRAINT shift_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.shift
    ADD CONSTRAINT shift_territory_id_technician_id_fkey FOREIGN KEY (territory_id, technician_id) REFERENCES punctual.technician(territory_id, id) DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY punctual.skill
    ADD CONSTRAINT skill_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.technician_skills
    ADD CONSTRAINT technician_skills_territory_id_technician_id_fkey FOREIGN KEY (territory_id, technician_id) REFERENCES punctual.technician(territory_id, id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.technician
    ADD CONSTRAINT technician_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.territory
    ADD CONSTRAINT territory_id_current_plan_id_fkey FOREIGN KEY (id, current_plan_id) REFERENCES punctual.plan(territory_id, id);
ALTER TABLE ONLY punctual.territory_legs
    ADD CONSTRAINT territory_legs_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.territory_matrix_rows
    ADD CONSTRAINT territory_matrix_rows_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.territory_traffic
    ADD CONSTRAINT territory_traffic_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.watch
    ADD CONSTRAINT watch_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
ALTER TABLE ONLY punctual.webhook
    ADD CONSTRAINT webhook_territory_id_fkey FOREIGN KEY (territory_id) REFERENCES punctual.territory(id) ON DELETE CASCADE;
