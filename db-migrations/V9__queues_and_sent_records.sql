-- Replans have workers of their own too, so a run names its queue.
create table replan_queue (like run_queue including all);
alter table run add queue text not null default 'RUNS';
alter table run drop short;

-- A digest of the last whole record that the ERP sent, kept once a patch or a booking has changed the request.
-- By it an import knows a record that is merely sent again, which must not undo that change.
alter table work_order add sent_digest text;
