package dev.punctual.store.history;

import dev.punctual.distribution.fit.FitOptions;
import dev.punctual.model.FittedDuration;
import dev.punctual.planning.JobHistory;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Fits duration distributions to a territory's completions, and stores and reads them. */
@ApplicationScoped
public class Fits {
    private static final int MOST_IDS_LISTED = 100;

    @Inject
    Database database;

    /** Lists the fitted distributions in order of service type. */
    public Page<StoredFit> list(String territoryId, Page.Wanted wanted) {
        List<StoredFit> found =
                database.read(session -> find(session, territoryId, ">", wanted.after(), wanted.limit() + 1));
        return wanted.of(found, fit -> fit.distribution().serviceType());
    }

    public StoredFit get(String territoryId, String serviceType) {
        return database.read(session -> {
            StoredFit fit = find(session, territoryId, "=", serviceType, 1).stream()
                    .findFirst()
                    .orElseThrow(() -> new MissingException("fitted distribution for service type", serviceType));
            List<FittedDuration> distributions = FitRow.of(session, territoryId, List.of(serviceType));
            List<String> setAside = Database.select(
                            session,
                            String.class,
                            "select key.id from Completion where key.territoryId = ?1"
                                    + " and serviceType = ?2 and minutes > ?3 order by minutes desc, key.id",
                            territoryId,
                            serviceType,
                            fit.distribution().fit().limitMinutes())
                    .setMaxResults(MOST_IDS_LISTED)
                    .getResultList();
            return new StoredFit(
                    fit.distribution(),
                    fit.fittedAt(),
                    fit.stale(),
                    distributions.subList(1, distributions.size()),
                    setAside);
        });
    }

    /** The durations of a service type's completions, from which its distribution is learned. */
    public double[] minutes(String territoryId, String serviceType) {
        return database.read(session -> {
            try (Stream<Double> minutes = Database.select(
                            session,
                            Double.class,
                            "select minutes from Completion where key.territoryId = ?1 and serviceType = ?2",
                            territoryId,
                            serviceType)
                    .getResultStream()) {
                return minutes.mapToDouble(Double::doubleValue).toArray();
            }
        });
    }

    private static List<StoredFit> find(
            Session session, String territoryId, String comparison, String serviceType, int limit) {
        return Convert.list(
                Database.select(
                                session,
                                Object[].class,
                                "select f, h.fittedAt, h.stale from Fit f join History h on h.key.territoryId = ?1"
                                        + " and h.key.serviceType = f.key.serviceType"
                                        + " where f.key.territoryId = ?1 and f.key.technicianId = ''"
                                        + " and f.key.serviceType "
                                        + comparison + " ?2 order by f.key.serviceType",
                                territoryId,
                                serviceType)
                        .setMaxResults(limit)
                        .getResultList(),
                row -> new StoredFit(
                        ((FitRow) row[0]).toModel(), (Instant) row[1], (Boolean) row[2], List.of(), List.of()));
    }

    /**
     * Refits each service type of the territory whose completions have changed. It stops early if {@code wanted} turns
     * false.
     */
    public void refit(String territoryId, BooleanSupplier wanted) {
        refit("key.territoryId = ?1", territoryId, wanted);
    }

    /** Refits the changed service types of all territories, except those that were fitted after this time. */
    public void refitOlderThan(Instant time, BooleanSupplier wanted) {
        refit("fittedAt is null or fittedAt < ?1", time, wanted);
    }

    private void refit(String condition, Object parameter, BooleanSupplier wanted) {
        database
                .read(session -> Database.select(
                                session,
                                HistoryRow.Key.class,
                                "select key from History where stale and (" + condition + ")",
                                parameter)
                        .getResultList())
                .stream()
                .takeWhile(key -> wanted.getAsBoolean())
                .forEach(key -> database.change(session -> refit(session, key)));
    }

    private static void refit(Session session, HistoryRow.Key key) {
        HistoryRow history = session.find(HistoryRow.class, key, LockModeType.PESSIMISTIC_WRITE);
        if (history == null || !history.isStale()) {
            return;
        }
        JobHistory jobs = new JobHistory();
        try (Stream<Object[]> rows = Database.select(
                        session,
                        Object[].class,
                        "select technicianId, minutes from Completion where key.territoryId = ?1 and serviceType = ?2",
                        key.territoryId(),
                        key.serviceType())
                .getResultStream()) {
            rows.forEach(row -> jobs.add((String) row[0], (Double) row[1]));
        }
        FitOptions options =
                TerritoryRow.find(session, key.territoryId()).toModel().fitting();
        List<FittedDuration> distributions = jobs.fit(key.serviceType(), history.renew(), options);
        Database.update(
                session,
                "delete from fit where territory_id = ?1 and service_type = ?2",
                key.territoryId(),
                key.serviceType());
        distributions.forEach(distribution -> session.persist(new FitRow(key.territoryId(), distribution)));
    }
}
