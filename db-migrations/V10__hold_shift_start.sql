-- A hold records when its shift starts. That tells whether a report of a closed door is about the held visit or an earlier one.
alter table work_order add hold_shift_start timestamptz;
update work_order set hold_shift_start = coalesce(placement_shift_start, hold_day::timestamp at time zone 'UTC')
where hold_day is not null;
