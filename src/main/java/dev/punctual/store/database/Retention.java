package dev.punctual.store.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.hibernate.Session;

/** Deletes old runs, plans, events and other rows once their retention period is over. */
@ApplicationScoped
public class Retention {
    /** How long the response under an idempotency key is remembered. */
    private static final Duration ANSWERS = Duration.ofDays(7);
    /** How long a queued travel matrix and its result are kept. */
    private static final Duration MATRICES = Duration.ofDays(2);
    /**
     * How long to keep the whole plans that release 0.1.0 stored for each booking and move. They are recognised by
     * their schedule revision of 0.
     */
    private static final Duration AMENDMENTS = Duration.ofDays(2);

    /**
     * An SQL condition for a plan that may be deleted: the schedule uses neither it nor a patch of it, and no patch of
     * it was made since the time in parameter 2.
     */
    private static final String DELETABLE = """
            not exists (select from plan kin where (kin.id = plan.id or kin.root_plan_id = plan.id) and (
                exists (select from territory where current_plan_id = kin.id)
                or exists (select from schedule_day where plan_id = kin.id)
                or (kin.root_plan_id is not null and kin.created_at >= ?2)))""";

    /** Runs are deleted in batches of this size, to keep each transaction short. */
    private static final int RUNS_AT_ONCE = 50;

    @Inject
    Database database;

    /**
     * Deletes everything that has expired, and returns the number of runs deleted, each with its plan. A plan that the
     * schedule needs always stays.
     *
     * @param drafts how long to keep runs whose plans were never published, and deliveries
     * @param history how long to keep published plans, which calibration reads, events and the audit trail
     */
    public int purge(Duration drafts, Duration history) {
        Instant now = Database.now();
        database.change(session -> {
            Database.update(session, "delete from matrix where created_at < ?1", now.minus(MATRICES));
            Database.update(session, "delete from answer where created_at < ?1", now.minus(ANSWERS));
            Database.update(
                    session, "delete from delivery where status <> 'PENDING' and created_at < ?1", now.minus(drafts));
            purgeEvents(session, now.minus(history));
            Database.update(session, """
                    delete from schedule_day where day < cast(?1 as date)
                    and plan_id not in (select current_plan_id from territory
                        where current_plan_id is not null)""", now.minus(history));
            Database.update(session, """
                    delete from plan where root_plan_id is null and (base_plan_id is not null or run_id = id)
                    and (created_at < ?2 or (created_at < ?1 and schedule_revision = 0 and base_plan_id is not null))
                    and not exists (select from run where id = plan.run_id and plan_id = plan.id)
                    and %s""".formatted(DELETABLE), now.minus(AMENDMENTS), now.minus(history));
            Database.update(
                    session,
                    "delete from record_change where type = 'PLAN' and id not in (select cast(id as text) from plan)");
            Database.update(session, "delete from audit_entry where happened_at < ?1", now.minus(history));
        });
        int total = 0;
        int gone = RUNS_AT_ONCE;
        while (gone == RUNS_AT_ONCE) {
            gone = database.write(session -> Database.update(
                    session, """
                    with old as (
                        select run.id, run.plan_id from run left join plan on plan.id = run.plan_id
                        where finished_at < ?1 and (published_at is null or published_at < ?2) and %s
                        limit ?3),
                    plans as (delete from plan where id in (select plan_id from old))
                    delete from run
                        where id in (select id from old)
                    """.formatted(DELETABLE), now.minus(drafts), now.minus(history), RUNS_AT_ONCE));
            total += gone;
        }
        return total;
    }

    /**
     * Deletes old events. A request's events are deleted together, and only once it is done or cancelled. Its status is
     * then stored as if a completion had set it, so that no stale list reopens it. The request appears in the change
     * feed again.
     */
    private static void purgeEvents(Session session, Instant before) {
        Database.update(session, """
                with over as (
                    select r.territory_id, r.id, r.status from request r
                        join field_event e on e.territory_id = r.territory_id and e.request_id = r.id
                    where r.status in ('DONE', 'CANCELLED') group by r.territory_id, r.id
                        having max(e.happened_at) < ?1),
                marked as (
                    insert into work_order (territory_id, id, mark_status, mark_source,
                        mark_made_at, mark_made_visits_given_up)
                    select territory_id, id, status, 'COMPLETION', ?1, 0 from over
                    on conflict (territory_id, id) do update
                    set mark_status = excluded.mark_status, mark_source = excluded.mark_source,
                        mark_made_at = excluded.mark_made_at, mark_made_visits_given_up = 0
                    where work_order.mark_status is distinct from excluded.mark_status),
                noted as (
                    update record_change set position = default
                    where type = 'REQUEST' and (territory_id, id) in (select territory_id, id from over)),
                gone as (
                    delete from field_event where (territory_id, request_id) in (select territory_id, id from over)
                    or (type = 'TECHNICIAN_OUT' and coalesce(until_at, happened_at) < ?1) returning territory_id, id)
                delete from record_change where type = 'EVENT'
                    and (territory_id, id) in (select * from gone)""", before);
    }
}
