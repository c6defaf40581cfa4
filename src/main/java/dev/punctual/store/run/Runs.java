package dev.punctual.store.run;

import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.planning.Planner;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import dev.punctual.store.plan.PlanRow;
import dev.punctual.store.queue.QueueFullException;
import dev.punctual.store.territory.NightlyRule;
import dev.punctual.store.territory.Territory;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;

/** Queues, lists and cancels runs. Workers use {@link RunLeases} instead. */
@ApplicationScoped
public class Runs {
    /**
     * The advisory lock under which the queue is counted and added to. The number spells "punctual" in ASCII, so
     * another user of the database is unlikely to choose it.
     */
    private static final long QUEUE_LOCK = 0x70756e637475616cL;

    @Inject
    Database database;

    /**
     * Queues a run, with the territory's options as defaults for its own.
     *
     * @throws QueueFullException if {@code mostQueued} runs are waiting, and this territory has one among them
     */
    public Run add(String territoryId, Run.Order order, int mostQueued) {
        return database.write(session -> {
            Options options = order.options()
                    .or(TerritoryRow.lock(session, territoryId).toModel().options());
            Planner.check(options);
            UUID warmStartPlanId = order.warmStartPlanId();
            if (warmStartPlanId != null
                    && PlanRow.find(session, territoryId, warmStartPlanId).isEmpty()) {
                throw new InvalidInputException("warmStartPlanId", "there is no plan '" + warmStartPlanId + "'");
            }
            Database.execute(session, "select pg_advisory_xact_lock(" + QUEUE_LOCK + ")");
            Run.Order whole = order.with(options, warmStartPlanId);
            // A territory with nothing waiting always gets a place, so that another cannot shut it out.
            if (Database.sql(
                            session,
                            Boolean.class,
                            """
                    select count(*) >= ?3 and count(*) filter (where territory_id = ?1) > 0
                    from run where finished_at is null and status = 'QUEUED' and queue = ?2""",
                            territoryId,
                            whole.queue().name(),
                            mostQueued)
                    .getSingleResult()) {
                throw new QueueFullException(mostQueued, "runs");
            }
            return RunRow.queue(session, territoryId, whole, Run.Trigger.API, 0);
        });
    }

    /** Queues the nightly run of each territory whose time has come. Several missed times give only one run. */
    public List<Run> addNightly(Instant now) {
        return database.write(session -> {
            List<Run> added = new ArrayList<>();
            for (String id : Database.sql(
                            session,
                            String.class,
                            "select id from territory where next_nightly_at <= ?1 for no key update skip locked",
                            now)
                    .getResultList()) {
                TerritoryRow row = TerritoryRow.find(session, id);
                Territory territory = row.toModel();
                NightlyRule nightly = Objects.requireNonNull(territory.nightly());
                row.scheduleNightly(now);
                // Skip the run if one for the same first day is still queued, as that will read the same records.
                DayRange horizon =
                        nightly.horizon(Objects.requireNonNull(territory.nextNightlyAt()), now, territory.timeZone());
                if (Database.sql(
                                        session,
                                        Long.class,
                                        "select count(*) from run where territory_id = ?1"
                                                + " and status = 'QUEUED' and trigger = 'NIGHTLY' and from_date = ?2",
                                        id,
                                        horizon.from())
                                .getSingleResult()
                        == 0) {
                    Options options =
                            Options.builder().seconds(nightly.seconds()).build().or(territory.options());
                    added.add(RunRow.queue(
                            session,
                            id,
                            new Run.Order(horizon, options, territory.currentPlanId(), nightly.publish()),
                            Run.Trigger.NIGHTLY,
                            0));
                }
            }
            return added;
        });
    }

    /** Lists the runs that have one of these statuses and plan any of these days, newest first. */
    public Page<Run> list(String territoryId, Set<Run.Status> statuses, DayRange days, Page.Wanted wanted) {
        return database.lookUp(session -> wanted.newest(
                        Database.select(
                                session,
                                RunRow.class,
                                "from Run where territoryId = ?1 and status in ?2 and toDate >= ?3"
                                        + " and fromDate <= ?4 and position < ?5 order by position desc",
                                territoryId,
                                statuses,
                                days.from(),
                                days.to(),
                                wanted.before()),
                        RunRow::position)
                .map(RunRow::toModel));
    }

    public Run get(String territoryId, UUID id) {
        return database.lookUp(
                session -> find(session, territoryId, id, LockModeType.NONE).toModel());
    }

    /**
     * Cancels a run. A queued run ends at once, a running one when its search has stopped, and a finished one is
     * unchanged.
     */
    public Run cancel(String territoryId, UUID id) {
        return database.write(session -> {
            RunRow row = find(session, territoryId, id, LockModeType.PESSIMISTIC_WRITE);
            row.cancel(session);
            return row.toModel();
        });
    }

    private static RunRow find(Session session, String territoryId, UUID id, LockModeType lock) {
        RunRow row = session.find(RunRow.class, id, lock);
        if (row == null || !row.toModel().territoryId().equals(territoryId)) {
            throw new MissingException("run", id);
        }
        return row;
    }
}
