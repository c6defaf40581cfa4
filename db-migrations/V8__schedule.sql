-- The rolling schedule: which plan each day has, and what the ERP, the dispatcher and the field have each said of a request.

alter table territory
    add incarnation uuid not null default gen_random_uuid(), -- tells it from a deleted one with the same id
    add schedule_revision bigint not null default 0,
    add auto_promise_days_ahead integer,
    add auto_promise_window_minutes integer;

-- A patch holds only the routes that differ from its base. Its root is the whole plan at the start of that chain.
alter table plan
    add schedule_revision bigint not null default 0,
    add previous_plan_id uuid,
    add root_plan_id uuid references plan on delete cascade,
    add patched_shift_ids varchar[] check ((patched_shift_ids is null) = (root_plan_id is null));
create index on plan (root_plan_id);
alter table plan_unassigned add displaced_by text;

create table schedule_day (
    territory_id text references territory on delete cascade,
    day date,
    plan_id uuid not null references plan deferrable initially deferred,
    planned_in bigint,
    promised boolean not null,
    primary key (territory_id, day)
);
create index on schedule_day (plan_id);

-- All of a request but the ERP's record and the events. A request with nothing to keep here has no row.
-- The status in the request's own row is worked out from these, and is there to be searched.
create table work_order (
    territory_id text references territory on delete cascade,
    id text,
    sent_status text,
    listed boolean not null default true,
    mark_status text,
    mark_source text,
    mark_made_at timestamptz,
    mark_made_visits_given_up integer,
    promise_earliest_start timestamptz,
    promise_latest_start timestamptz,
    promise_max_late_probability float8,
    promise_source text,
    promise_made_at timestamptz,
    promise_made_visits_given_up integer,
    promise_broken boolean,
    hold_technician_id text,
    hold_day date,
    hold_made_at timestamptz,
    hold_made_visits_given_up integer,
    placement_shift_id text,
    placement_technician_id text,
    placement_shift_start timestamptz,
    placement_starts_at timestamptz,
    placement_ends_at timestamptz,
    placement_earliest_start timestamptz,
    placement_latest_start timestamptz,
    placement_made_at timestamptz,
    placement_made_visits_given_up integer,
    placement_revision bigint,
    left_out_request_id text,
    left_out_reason text,
    left_out_detail text,
    left_out_earliest_start timestamptz,
    left_out_latest_start timestamptz,
    left_out_displaced_by text,
    called_off timestamptz,
    primary key (territory_id, id),
    foreign key (territory_id, id) references request deferrable initially deferred
);
create index on work_order (territory_id, placement_shift_start);
create index on request (territory_id) where status in ('OPEN', 'PLANNED', 'IN_PROGRESS');

create table work_order_reopenings (
    territory_id text,
    work_order_id text,
    position integer,
    reopened_at timestamptz not null,
    last_report timestamptz,
    primary key (territory_id, work_order_id, position),
    foreign key (territory_id, work_order_id) references work_order on delete cascade
);

alter table field_event add reason text;
create index on field_event (territory_id) where request_id is null;

-- A request that is over may go on naming a technician who has been deleted.
alter table request drop constraint request_territory_id_pin_technician_id_fkey;
alter table request_technicians drop constraint request_technicians_territory_id_technician_id_fkey;
alter table request_technician_durations drop constraint request_technician_durations_territory_id_technician_id_fkey;

-- The latest change to each record. Positions are drawn under the territory's lock, so within a territory they rise in the
-- order of the commits, and a reader who has seen one has seen all before it.
create sequence record_change_position;
create table record_change (
    territory_id text references territory on delete cascade,
    type text,
    id text,
    position bigint not null default nextval('record_change_position'),
    changed_at timestamptz not null,
    primary key (territory_id, type, id)
);
create index on record_change (territory_id, position);

alter table watch drop plan_id;
alter table watch rename last_event to last_change;

-- Short runs have workers of their own, so that they never wait behind long ones.
create table short_run_queue (like run_queue including all);
update run_queue set priority = 0;
alter table run
    drop replaces_plan_id,
    add queued_in bigint not null default 0,
    add short boolean not null default false,
    add displace boolean not null default false,
    add displaced varchar[] not null default '{}';

-- What release 0.1.0 stored: the current plan becomes the schedule.
insert into schedule_day (territory_id, day, plan_id, planned_in, promised)
select t.id, p.from_date + n, p.id, 0, false
from territory t join plan p on p.id = t.current_plan_id, generate_series(0, p.to_date - p.from_date) n;

update plan set previous_plan_id = earlier.id_before
from (select id, lag(id) over (partition by territory_id order by published_at, position) id_before
      from plan where published_at is not null) earlier
where earlier.id = plan.id;

insert into work_order (territory_id, id) select territory_id, id from request;

update work_order w
set placement_shift_id = v.shift_id, placement_technician_id = r.technician_id, placement_shift_start = r.starts_at,
    placement_starts_at = v.start_p50, placement_ends_at = v.end_p50,
    placement_earliest_start = v.earliest_start, placement_latest_start = v.latest_start,
    placement_made_at = coalesce(p.published_at, p.created_at), placement_made_visits_given_up = 0, placement_revision = 0
from territory t
join plan p on p.id = t.current_plan_id
join plan_visits v on v.plan_id = p.id
join plan_routes r on r.plan_id = p.id and r.shift_id = v.shift_id
where w.territory_id = t.id and w.id = v.request_id;

update work_order w
set left_out_request_id = u.request_id, left_out_reason = u.reason, left_out_detail = u.detail,
    left_out_earliest_start = u.earliest_start, left_out_latest_start = u.latest_start
from territory t join plan_unassigned u on u.plan_id = t.current_plan_id
where w.territory_id = t.id and w.id = u.request_id;

-- A status that no event accounts for was set outright.
update work_order w
set mark_status = r.status, mark_made_at = now(), mark_made_visits_given_up = 0,
    mark_source = case when r.status = 'DONE' and (r.territory_id, r.id) in (select territory_id, request_id from completion)
        then 'COMPLETION' else 'ERP' end
from request r
where r.territory_id = w.territory_id and r.id = w.id and r.status not in ('OPEN', 'PLANNED')
and not exists (select from field_event e where e.territory_id = r.territory_id and e.request_id = r.id
    and e.type = case r.status when 'DONE' then 'FINISHED' when 'IN_PROGRESS' then 'STARTED' else 'CANCELLED' end);

-- A booking wrote its window and its limit into the request. Its plan was kept for two days, and its audit entry for longer.
with booked as (
    select territory_id, booked_request_id id from plan
    union
    select territory_id, detail::json ->> 'requestId' from audit_entry where action like 'POST /territories/%/bookings')
update work_order w
set promise_earliest_start = r.first_start, promise_latest_start = r.last_start,
    promise_max_late_probability = r.max_late_probability, promise_source = 'BOOKING',
    promise_made_at = now(), promise_made_visits_given_up = 0, promise_broken = false
from request r join booked using (territory_id, id)
where r.territory_id = w.territory_id and r.id = w.id
and r.max_late_probability is not null and r.first_start is not null and r.pin_start is null
and (select count(*) from request_windows own where own.territory_id = r.territory_id and own.request_id = r.id) = 1;

insert into record_change (territory_id, type, id, changed_at)
select territory_id, type, id, now() from (
    select territory_id, 'SKILL' type, id from skill
    union all select territory_id, 'TECHNICIAN', id from technician
    union all select territory_id, 'SHIFT', id from shift
    union all select territory_id, 'SERVICE_TYPE', id from service_type
    union all select territory_id, 'SCENARIO', id from scenario
    union all select territory_id, 'REQUEST', id from request
    union all select territory_id, 'EVENT', id from field_event
    union all select territory_id, 'PLAN', id::text from plan where published_at is not null) stored;
