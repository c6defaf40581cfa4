package dev.punctual.store.record;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.punctual.distribution.Distribution;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.model.ServiceType;
import dev.punctual.store.columns.DistributionColumns;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/**
 * Reads records through a cache, because loading one takes up to seven statements. The cache key, called the version,
 * is the collection's name and the digest of the record's content. So an entry is never out of date, whichever node has
 * written since.
 */
@ApplicationScoped
public class RecordReader {
    /** The size of the cache, in units of about a kilobyte. */
    private static final long MOST_WEIGHT = 30_000;

    /** A hundred numbers of eight bytes make about one unit of the cache's size. */
    private static final int NUMBERS_PER_WEIGHT = 100;

    private final Cache<String, Object> known = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MOST_WEIGHT)
            .<String, Object>weigher((version, record) -> 1 + numbers(record) / NUMBERS_PER_WEIGHT)
            .build();

    /**
     * Estimates how many numbers a record holds. Distributions and scenarios make some records far larger than others.
     */
    private static int numbers(Object record) {
        if (record instanceof Scenario scenario) {
            return 10
                    * (scenario.traffic().size()
                            + scenario.durations().size()
                            + scenario.legs().stream()
                                    .mapToInt(leg -> 3 + leg.drives().size())
                                    .sum());
        }
        if (record instanceof Request request) {
            return numbers(request.duration(), request.technicianDurations())
                    + 10 * request.windows().size();
        }
        return record instanceof ServiceType type ? numbers(type.duration(), type.technicianDurations()) : 0;
    }

    private static int numbers(@Nullable Distribution duration, Map<String, Distribution> byTechnician) {
        return Stream.concat(Stream.ofNullable(duration), byTechnician.values().stream())
                .mapToInt(distribution ->
                        25 + DistributionColumns.of(distribution).parameters().length)
                .sum();
    }

    /**
     * Reads a page of the records that meet an HQL condition on {@code r}, whose parameters are numbered from 2. The
     * page is in the database's order of ids.
     */
    <T> Page<T> read(
            Database database,
            RecordCollection<T> collection,
            String territoryId,
            String condition,
            List<Object> parameters,
            Page.Wanted wanted) {
        Function<Session, Page<Listed>> list =
                session -> wanted.of(listing(session, collection, territoryId, condition, parameters), Listed::id);
        Page<Listed> listed = database.lookUp(list);
        Map<String, Object> present = known.getAllPresent(Convert.list(listed.items(), Listed::version));
        if (present.size() == listed.items().size()) {
            return listed.map(entry -> entry.shown(as(present.get(entry.version()))));
        }
        return database.read(session -> {
            Page<Listed> current = list.apply(session);
            Iterator<T> records =
                    load(session, collection, territoryId, current.items()).iterator();
            return current.map(entry -> entry.shown(records.next()));
        });
    }

    /**
     * Reads all records that meet an HQL condition, within the caller's session. Requests come without their status.
     * The records are sorted by id in Java, so that the database's collation cannot affect a plan.
     */
    public <T> List<T> select(
            Session session,
            RecordCollection<T> collection,
            String territoryId,
            String condition,
            Object... parameters) {
        List<Listed> listed = new ArrayList<>(listing(session, collection, territoryId, condition, List.of(parameters))
                .getResultList());
        listed.sort(Comparator.comparing(Listed::id));
        return load(session, collection, territoryId, listed);
    }

    private static SelectionQuery<Listed> listing(
            Session session,
            RecordCollection<?> collection,
            String territoryId,
            String condition,
            List<Object> parameters) {
        String status = collection == RecordCollection.REQUEST ? "cast(r.status as String)" : "''";
        String hql = "select r.key.id, '" + collection.collection() + "' || r.digest, " + status + " from "
                + collection.rowType().getName() + " r where r.key.territoryId = ?1 and (" + condition
                + ") order by r.key.id";
        return Database.select(
                session,
                Listed.class,
                hql,
                Stream.concat(Stream.of(territoryId), parameters.stream()).toArray());
    }

    /**
     * Takes the listed records from the cache, and loads the missing ones. The session must read from one database
     * snapshot, or hold the territory's lock.
     */
    private <T> List<T> load(Session session, RecordCollection<T> collection, String territoryId, List<Listed> listed) {
        Map<String, Object> present = known.getAllPresent(Convert.list(listed, Listed::version));
        List<String> missing = listed.stream()
                .filter(entry -> !present.containsKey(entry.version()))
                .map(Listed::id)
                .toList();
        Map<String, T> read = collection.byIds(session, territoryId, missing).stream()
                .collect(Collectors.toMap(collection::id, record -> withStatus(record, null)));
        return Convert.list(listed, entry -> {
            T record = read.get(entry.id());
            if (record == null) {
                return as(present.get(entry.version()));
            }
            known.put(entry.version(), record);
            return record;
        });
    }

    /**
     * Sets or clears a request's status. Requests are cached without it, as it changes far more often than the rest.
     */
    private static <T> T withStatus(T record, Request.@Nullable Status status) {
        return record instanceof Request request
                ? as(request.toBuilder().status(status).build())
                : record;
    }

    /** Casts a cached record. The cast is safe because a cache key begins with the name of the record's collection. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T as(@Nullable Object record) {
        return (T) Objects.requireNonNull(record);
    }

    /**
     * A record's id, cache key and status, as a listing query returns them. It is public so that Hibernate can make it.
     */
    public record Listed(String id, String version, String status) {
        <T> T shown(T record) {
            return status.isEmpty() ? record : withStatus(record, Request.Status.valueOf(status));
        }
    }
}
