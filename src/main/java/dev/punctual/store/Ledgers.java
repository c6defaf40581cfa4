package dev.punctual.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.punctual.model.Plan;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.store.database.Database;
import dev.punctual.store.field.JpaFieldLog;
import dev.punctual.store.order.JpaWorkOrderStore;
import dev.punctual.store.order.WorkOrderReader;
import dev.punctual.store.plan.JpaPlanStore;
import dev.punctual.store.record.JpaRoster;
import dev.punctual.store.record.RecordReader;
import dev.punctual.store.territory.Territory;
import dev.punctual.store.territory.TerritoryRow;
import dev.punctual.store.webhook.JpaOutbox;
import dev.punctual.travel.Travel;
import dev.punctual.travel.TravelMatrix;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hibernate.Session;

/**
 * Opens a territory's {@link Ledger} on the database for one piece of work, which joins the caller's transaction if
 * there is one. It also caches the plans and travel data that ledgers read.
 */
@ApplicationScoped
public class Ledgers {
    /** The size of the plan cache, in visits. A larger cache trades heap for fewer reads of whole plans. */
    private static final long MOST_CACHED_VISITS = 100_000;
    /** The size of the travel cache, in numbers of eight bytes: about 128 MB. */
    private static final long MOST_CACHED_CELLS = 16_000_000;
    /** How long an unused entry stays in either cache. */
    private static final Duration CACHED_FOR = Duration.ofMinutes(30);

    private final Cache<UUID, Plan> plans = Caffeine.newBuilder()
            .executor(Runnable::run)
            .expireAfterAccess(CACHED_FOR)
            .maximumWeight(MOST_CACHED_VISITS)
            .<UUID, Plan>weigher((id, plan) -> 1 + plan.summary().served())
            .build();

    /** Travel data, keyed by the territory's incarnation and travel revision, so that an entry is never out of date. */
    private final Cache<List<Object>, Travel> travels = Caffeine.newBuilder()
            .executor(Runnable::run)
            .expireAfterAccess(CACHED_FOR)
            .maximumWeight(MOST_CACHED_CELLS)
            .<List<Object>, Travel>weigher((key, travel) -> cells(travel))
            .build();

    @Inject
    Database database;

    @Inject
    RecordReader reader;

    @Inject
    WorkOrderReader orders;

    @Inject
    Clock clock;

    /**
     * Estimates how many numbers the travel data holds, with generous allowances for traffic and each leg's
     * distribution.
     */
    private static int cells(Travel travel) {
        return 10_000
                + 100 * travel.legs().size()
                + (travel.source() instanceof TravelMatrix matrix
                        ? matrix.slices().size()
                                * matrix.locationIds().size()
                                * matrix.locationIds().size()
                        : 0);
    }

    /** Runs work that only reads. Everything that it reads comes from one database snapshot. */
    public <T> T read(String territoryId, Function<Ledger, T> work) {
        return database.read(session ->
                work.apply(open(session, TerritoryRow.find(session, territoryId).toModel())));
    }

    /** Runs work under the territory's lock. Other writers of the territory wait until the transaction ends. */
    public <T> T write(String territoryId, Function<Ledger, T> work) {
        return database.write(session ->
                work.apply(open(session, TerritoryRow.lock(session, territoryId).toModel())));
    }

    public void change(String territoryId, Consumer<Ledger> work) {
        database.change(session -> work.accept(
                open(session, TerritoryRow.lock(session, territoryId).toModel())));
    }

    private Ledger open(Session session, Territory territory) {
        String id = territory.id();
        Supplier<Travel> travel = () -> travels.get(
                List.of(territory.incarnation(), territory.travelRevision()),
                key -> TerritoryRow.find(session, id).travel());
        return new Ledger(
                clock,
                new JpaRoster(session, territory, reader, travel),
                new JpaWorkOrderStore(session, id, orders),
                new JpaFieldLog(session, id),
                new JpaPlanStore(session, territory, clock, plans),
                new JpaOutbox(session, territory));
    }
}
