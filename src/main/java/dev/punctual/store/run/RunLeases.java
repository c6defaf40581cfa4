package dev.punctual.store.run;

import dev.punctual.model.Assignment;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.search.Progress;
import dev.punctual.store.database.Database;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Runs as their workers see them. Taking up a run raises its count of attempts, and every write checks that count under
 * the run's lock. So a node that was given up for dead can store nothing, however alive it is.
 */
@ApplicationScoped
public class RunLeases {
    /** A waiting run that no free worker has taken for this long has none. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    @Inject
    Database database;

    /**
     * What decides whether a run's plan is published.
     *
     * @param queuedIn the schedule's revision when it was queued
     * @param retries how many runs in a row before it failed to publish
     */
    public record Lease(boolean cancelRequested, long queuedIn, int retries) {}

    /**
     * What a run has stored.
     *
     * @param retry the run that is to plan again
     */
    public record Result(PlanHeader plan, List<String> displaced, Run.@Nullable Order retry) {}

    /** The run as this attempt holds it, or as failed if it has lost too many nodes. Empty if it was finished or gone. */
    public Optional<Run> start(UUID runId) {
        return database.write(session ->
                locked(session, runId).filter(row -> row.start(session)).map(RunRow::toModel));
    }

    /** The routes that an earlier attempt had reached; empty without any. */
    public List<Assignment> checkpoint(Run run) {
        return database.read(session -> Checkpoints.load(session, run.id()));
    }

    /** Whether its territory has an older long run at work too, while another territory waits with none. */
    public boolean isInTheWay(Run run) {
        return database.lookUp(session -> Database.sql(
                        session, Boolean.class, """
                with working as (select territory_id, position from run where finished_at is null and status = 'RUNNING' and queue = 'RUNS')
                select exists (select from run own join working using (territory_id)
                    where own.id = ?1 and own.queue = 'RUNS' and working.position < own.position)
                and exists (select from run where finished_at is null and status = 'QUEUED' and queue = 'RUNS' and created_at < ?2
                    and territory_id not in (select territory_id from working))""", run.id(), Database.now().minus(PATIENCE))
                .getSingleResult());
    }

    /** Notes the progress and any routes to resume from, and says whether the search is to go on. */
    public boolean report(Run run, @Nullable Progress progress, List<Assignment> checkpoint) {
        return database.write(session -> held(session, run)
                .map(row -> {
                    Optional.ofNullable(progress).ifPresent(row::report);
                    if (!checkpoint.isEmpty()) {
                        Checkpoints.save(session, run.id(), checkpoint);
                    }
                    return !row.isCancelRequested();
                })
                .orElse(false));
    }

    /** Notes what is being done before the search. */
    public void report(Run run, String stage) {
        database.change(session -> held(session, run).ifPresent(row -> row.report(stage)));
    }

    /** Has the plan stored and ends the run, all or nothing. Empty if the run is no longer this attempt's. */
    public Optional<Run> complete(Run run, long iterations, Function<Lease, Result> store) {
        return database.write(session -> {
            // The territory first, as every writer locks it first. It may be gone, and its runs with it.
            session.find(TerritoryRow.class, run.territoryId(), LockModeType.PESSIMISTIC_WRITE);
            return held(session, run)
                    .map(row -> new Lease(row.isCancelRequested(), row.queuedIn(), row.retries()))
                    .map(lease -> {
                        Result result = store.apply(lease);
                        Run.Order retry = result.retry();
                        UUID retryId = retry == null
                                ? null
                                : RunRow.queue(
                                                session,
                                                run.territoryId(),
                                                retry,
                                                Run.Trigger.RETRY,
                                                lease.retries() + 1)
                                        .id();
                        RunRow row = session.find(RunRow.class, run.id());
                        row.complete(session, result.plan(), iterations, result.displaced(), retryId);
                        return row.toModel();
                    });
        });
    }

    /** Empty if the run is no longer this attempt's. */
    public Optional<Run> fail(Run run, String reason) {
        return database.write(session -> held(session, run).map(row -> {
            row.fail(session, reason);
            return row.toModel();
        }));
    }

    /** Hands the run back, for any node to go on with. */
    public void release(Run run) {
        database.change(session -> held(session, run).ifPresent(RunRow::release));
    }

    private static Optional<RunRow> held(Session session, Run run) {
        return locked(session, run.id()).filter(row -> row.isHeldBy(run));
    }

    private static Optional<RunRow> locked(Session session, UUID runId) {
        return Optional.ofNullable(session.find(RunRow.class, runId, LockModeType.PESSIMISTIC_WRITE));
    }
}
