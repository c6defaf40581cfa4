-- The price of a working day's length, a limit on overtime of its own, and when each route sets out.

alter table territory
    add column options_duty_weight float8 check (options_duty_weight >= 0),
    add column options_max_overtime_probability float8 check (options_max_overtime_probability between 0 and 1);

alter table run
    add column options_duty_weight float8 check (options_duty_weight >= 0),
    add column options_max_overtime_probability float8 check (options_max_overtime_probability between 0 and 1);

-- A route without a time of leaving sets out at the start of its shift.
alter table plan_routes add column leave_at timestamptz;
