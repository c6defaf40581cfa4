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
 * The operations with which a worker takes up a run, reports on it and ends it.
 *
 * <p>A worker calls {@link #start}, which raises the run's count of attempts. The returned {@link Run} carries that
 * count and serves as the worker's lease. The worker reports progress and checkpoints, and ends with {@link #complete},
 * {@link #fail} or {@link #release}. Each of these writes locks the run and checks the count. So if a node is presumed
 * dead and another takes its run over, the first can store nothing more, even if it is still running.
 */
@ApplicationScoped
public class RunLeases {
    /**
     * How long a run must have been queued before another run makes way for it. A free worker polls every second, and
     * would have taken it by then.
     */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    @Inject
    Database database;

    /**
     * The facts about a run that decide whether its plan is published.
     *
     * @param queuedIn the schedule's revision when the run was queued
     * @param retries how many runs in a row before this one failed to publish
     */
    public record Lease(boolean cancelRequested, long queuedIn, int retries) {}

    /**
     * What a run has stored.
     *
     * @param retry the order for a new run, if the plan could not be published
     */
    public record Result(PlanHeader plan, List<String> displaced, Run.@Nullable Order retry) {}

    /**
     * Begins a new attempt and returns the run. A run that has lost its node too often is returned as failed. The
     * result is empty if the run was already finished or deleted.
     */
    public Optional<Run> start(UUID runId) {
        return database.write(session ->
                locked(session, runId).filter(row -> row.start(session)).map(RunRow::toModel));
    }

    /** The routes that an earlier attempt had reached; empty without any. */
    public List<Assignment> checkpoint(Run run) {
        return database.read(session -> Checkpoints.load(session, run.id()));
    }

    /**
     * Whether this long run should give up its worker. It should if its territory has an older long run in progress,
     * while another territory waits with none.
     */
    public boolean isInTheWay(Run run) {
        return database.lookUp(session -> Database.sql(
                        session, Boolean.class, """
                with working as (select territory_id, position from run where finished_at is null
                    and status = 'RUNNING' and queue = 'RUNS')
                select exists (select from run own join working using (territory_id)
                    where own.id = ?1 and own.queue = 'RUNS' and working.position < own.position)
                and exists (select from run where finished_at is null and status = 'QUEUED' and queue = 'RUNS'
                    and created_at < ?2
                    and territory_id not in
                        (select territory_id from working))""", run.id(), Database.now().minus(PATIENCE))
                .getSingleResult());
    }

    /**
     * Stores the progress and any checkpoint. Returns false if the search should stop, because the run was cancelled or
     * another attempt holds it.
     */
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

    /**
     * Calls {@code store} to save the plan, and ends the run in the same transaction. The result is empty if this
     * attempt no longer holds the run.
     */
    public Optional<Run> complete(Run run, long iterations, Function<Lease, Result> store) {
        return database.write(session -> {
            // Lock the territory before the run, as every writer does. It may have been deleted, with its runs.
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

    /** Ends the run as failed. The result is empty if this attempt no longer holds the run. */
    public Optional<Run> fail(Run run, String reason) {
        return database.write(session -> held(session, run).map(row -> {
            row.fail(session, reason);
            return row.toModel();
        }));
    }

    /** Puts the run back into the queued state, so that any node can resume it. */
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
