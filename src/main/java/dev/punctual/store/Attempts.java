package dev.punctual.store;

import dev.punctual.model.Assignment;
import dev.punctual.model.Options;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.search.Progress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Runs as their workers see them. Taking up a run raises its count of attempts, and every write checks that count under
 * the run's lock. So a node that was given up for dead can store nothing, however alive it is.
 */
@ApplicationScoped
public class Attempts {
    private static final int MOST_RETRIES = 3;

    @Inject
    Database database;

    @Inject
    CurrentPlans currentPlans;

    /** The run as this attempt holds it, or as failed if it has lost too many nodes. Empty if it was finished or gone. */
    public Optional<Run> start(UUID runId) {
        return database.write(session ->
                locked(session, runId).filter(row -> row.start(session)).map(RunRow::toModel));
    }

    /** What the search needs, from one snapshot of the territory. */
    public Snapshot snapshot(Run run) {
        return database.read(session -> {
            if (run.order().replan()) {
                Today today = currentPlans.today(run.territoryId(), run.order().at(), null);
                Problem problem = today.problem().withOptions(run.order().options());
                return new Snapshot(problem, List.of(), Basis.of(session, run.territoryId(), problem), today);
            }
            Problem problem = run.order()
                    .horizon()
                    .load(session, run.territoryId(), run.order().options());
            List<Assignment> start = Checkpoints.load(session, run.id());
            UUID planId = run.order().warmStartPlanId();
            return new Snapshot(
                    problem,
                    start.isEmpty() && planId != null ? Checkpoints.ofPlan(session, planId) : start,
                    Basis.of(session, run.territoryId(), problem),
                    null);
        });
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

    /** Stores the plan, publishes it if that was asked, and ends the run, all or nothing. Empty if the run is no longer this attempt's. */
    public Optional<Run> complete(Run run, Snapshot snapshot, Plan plan, long iterations) {
        return database.write(session -> {
            TerritoryRow territory =
                    session.find(TerritoryRow.class, run.territoryId(), LockModeType.PESSIMISTIC_WRITE);
            return held(session, run).map(row -> {
                PlanRow stored = snapshot.toRow(run, plan);
                session.persist(stored);
                session.flush();
                // On a day off, or when the shifts have failed to arrive, the plan that there is beats an empty one.
                boolean wanted = run.order().publish()
                        && !row.isCancelRequested()
                        && !snapshot.problem().shifts().isEmpty();
                UUID retryId = wanted ? publishOrRetry(session, territory, row, stored) : null;
                row.complete(session, stored.header(), iterations, retryId);
                return row.toModel();
            });
        });
    }

    /** Gives the id of the run that plans again, if one does. */
    private static @Nullable UUID publishOrRetry(Session session, TerritoryRow territory, RunRow row, PlanRow plan) {
        Run run = row.toModel();
        UUID current = territory.toModel().currentPlanId();
        boolean overtaken = !row.mayReplace(current);
        if (!overtaken && plan.conflicts(session, territory).isEmpty()) {
            plan.publish(session, territory);
            AuditRow.record(
                    session,
                    "run " + run.id(),
                    run.territoryId(),
                    "publish plan " + plan.header().id(),
                    null);
            return null;
        }
        if (row.retries() >= MOST_RETRIES) {
            return null;
        }
        // It starts from a good plan, and the shorter it is, the less can change under it.
        Options options = run.order().options();
        Double seconds = options.seconds();
        Options shorter = seconds == null
                ? options
                : Options.builder()
                        .seconds(Math.max(Math.min(seconds, 5), seconds / 4))
                        .build()
                        .or(options);
        Run.Order order =
                run.order().with(shorter, overtaken ? current : plan.header().id());
        return RunRow.queue(session, run.territoryId(), order, Run.Trigger.RETRY, row.retries() + 1)
                .id();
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
