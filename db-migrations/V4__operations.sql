-- What running unattended needs: queues, keys, webhooks, the audit trail and remembered answers.

-- The queues have the layout that db-scheduler expects. There are three, so that no kind of work holds up another.
create table run_queue (
    task_name text,
    task_instance text,
    task_data bytea,
    execution_time timestamptz not null,
    picked boolean not null default false,
    picked_by text,
    last_success timestamptz,
    last_failure timestamptz,
    consecutive_failures integer,
    last_heartbeat timestamptz,
    version bigint not null default 1,
    priority smallint,
    primary key (task_name, task_instance)
);
create index on run_queue (execution_time);

create table delivery_queue (like run_queue including all);
create table chore_queue (like run_queue including all);

create table api_key (
    id uuid primary key,
    position bigint generated always as identity,
    name text not null,
    secret_hash text not null unique,
    role text not null check (role in ('VIEWER', 'PLANNER', 'ADMIN')),
    territory_ids varchar[], -- null for all; the territories need not exist yet
    created_at timestamptz not null,
    revoked_at timestamptz
);

create table webhook (
    territory_id text references territory on delete cascade,
    id text,
    url text not null,
    events varchar[] not null,
    secret text not null, -- signing needs the secret itself
    primary key (territory_id, id)
);

create table delivery (
    id uuid primary key,
    position bigint generated always as identity,
    territory_id text not null,
    webhook_id text not null,
    event text not null,
    body text not null,
    status text not null check (status in ('PENDING', 'DELIVERED', 'FAILED')),
    attempts integer not null,
    last_failure text,
    created_at timestamptz not null,
    foreign key (territory_id, webhook_id) references webhook on delete cascade
);
create index on delivery (territory_id, webhook_id, position);
create index on delivery (created_at) where status = 'PENDING';

-- It outlives territories, so that their deletion is on record.
create table audit_entry (
    position bigint generated always as identity primary key,
    happened_at timestamptz not null,
    actor text not null,
    territory_id text,
    action text not null,
    detail text
);
create index on audit_entry (territory_id, position);

create table answer (
    actor text,
    idempotency_key text,
    fingerprint text not null,
    status integer,
    location text,
    body bytea,
    created_at timestamptz not null default now(),
    primary key (actor, idempotency_key)
);
