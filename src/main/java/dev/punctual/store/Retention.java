package dev.punctual.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;

/** Deletes what is too old to be wanted. */
@ApplicationScoped
public class Retention {
    private static final Duration ANSWERS = Duration.ofDays(7);
    private static final Duration MATRICES = Duration.ofDays(2);
    /** Each booking and move makes a whole plan, which the next one replaces. */
    private static final Duration AMENDMENTS = Duration.ofDays(2);

    private static final int RUNS_AT_ONCE = 50;

    @Inject
    Database database;

    /**
     * Says how many runs went, each with its plan. A current plan always stays.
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
            Database.update(
                    session, "delete from field_event where coalesce(until_at, happened_at) < ?1", now.minus(history));
            Database.update(session, """
        delete from plan where base_plan_id is not null and created_at < ?1
            and not exists (select from run where id = plan.run_id and plan_id = plan.id)
            and not exists (select from territory where current_plan_id = plan.id)""", now.minus(AMENDMENTS));
            Database.update(session, "delete from audit_entry where happened_at < ?1", now.minus(history));
        });
        int total = 0;
        int gone = RUNS_AT_ONCE;
        while (gone == RUNS_AT_ONCE) {
            gone = database.write(
                    session -> Database.update(session, """
                    with old as (
                        select run.id, run.plan_id from run left join plan on plan.id = run.plan_id
                        where finished_at < ?1 and (published_at is null or published_at < ?2)
                            and not exists (select from territory where current_plan_id = run.plan_id)
                        limit ?3),
                    plans as (delete from plan where id in (select plan_id from old))
                    delete from run where id in (select id from old)""", now.minus(drafts), now.minus(history), RUNS_AT_ONCE));
            total += gone;
        }
        return total;
    }
}
