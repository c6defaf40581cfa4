package dev.punctual.store;

import dev.punctual.input.InvalidInputException;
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
import java.util.function.Consumer;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Runs, which are also the queue: the oldest queued one is next. */
@ApplicationScoped
public class Runs {
    @Inject
    Database database;

    /** Queues a run with these options laid over the territory's, unless the check refuses the result. */
    public Run add(
            String territoryId,
            Horizon horizon,
            Options options,
            @Nullable UUID warmStartPlanId,
            Consumer<Options> check) {
        return database.write(session -> {
            Options merged =
                    options.or(TerritoryRow.lock(session, territoryId).toModel().options());
            check.accept(merged);
            if (warmStartPlanId != null
                    && PlanRow.find(session, territoryId, warmStartPlanId).isEmpty()) {
                throw new InvalidInputException("warmStartPlanId", "there is no plan '" + warmStartPlanId + "'");
            }
            RunRow row = new RunRow(territoryId, horizon, merged, warmStartPlanId);
            session.persist(row);
            return row.toModel();
        });
    }

    /** Newest first. */
    public List<Run> list(String territoryId) {
        return database.read(session -> Convert.list(
                session.createSelectionQuery(
                                "from Run where territoryId = ?1 order by createdAt desc, id", RunRow.class)
                        .setParameter(1, territoryId)
                        .getResultList(),
                RunRow::toModel));
    }

    public Run get(String territoryId, UUID id) {
        return database.read(
                session -> find(session, territoryId, id, LockModeType.NONE).toModel());
    }

    /** A queued run ends at once; a running one when its search has stopped. A finished one is left as it is. */
    public Run cancel(String territoryId, UUID id) {
        return database.write(session -> {
            RunRow row = find(session, territoryId, id, LockModeType.PESSIMISTIC_WRITE);
            row.cancel();
            return row.toModel();
        });
    }

    public Optional<Run> startNext() {
        return database.write(session -> session.createNativeQuery(
                        "select * from run where status = 'QUEUED' order by created_at limit 1 for update skip locked",
                        RunRow.class)
                .uniqueResultOptional()
                .map(row -> {
                    row.start();
                    return row.toModel();
                }));
    }

    /** The run's problem, from one snapshot of its territory. */
    public Problem problem(Run run) {
        return database.read(session -> run.horizon().load(session, run.territoryId(), run.options()));
    }

    /** Notes the progress, and says whether the run is still wanted. */
    public boolean report(Run run, Progress progress) {
        return database.write(session ->
                running(session, run).map(row -> row.report(progress)).orElse(false));
    }

    /** Stores the plan and ends the run, both or neither. */
    public void complete(Run run, Plan plan, long iterations) {
        database.change(session -> {
            TerritoryRow.lock(session, run.territoryId());
            running(session, run).ifPresent(row -> {
                PlanRow stored = new PlanRow(run, plan);
                session.persist(stored);
                row.complete(stored.header().id(), plan.summary(), iterations);
            });
        });
    }

    public void fail(Run run, String reason) {
        database.change(session -> running(session, run).ifPresent(row -> row.fail(reason)));
    }

    /** Queues again what was running when the server stopped. Call it only while nothing runs. */
    public void recover() {
        database.change(session -> session.createSelectionQuery("from Run where status = ?1", RunRow.class)
                .setParameter(1, Run.Status.RUNNING)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .forEach(RunRow::recover));
    }

    private static Optional<RunRow> running(Session session, Run run) {
        return Optional.ofNullable(session.find(RunRow.class, run.id(), LockModeType.PESSIMISTIC_WRITE))
                .filter(RunRow::isRunning);
    }

    private static RunRow find(Session session, String territoryId, UUID id, LockModeType lock) {
        RunRow row = session.find(RunRow.class, id, lock);
        if (row == null || !row.toModel().territoryId().equals(territoryId)) {
            throw new MissingException("run", id);
        }
        return row;
    }
}
