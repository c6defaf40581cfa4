package dev.punctual.store.record;

import dev.punctual.format.Dataset;
import dev.punctual.format.Upload;
import dev.punctual.input.InputError;
import dev.punctual.model.Request;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.MissingException;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import dev.punctual.store.territory.TerritoryRow;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The records of a territory's collections. Requests are read here, and written through the territory's ledger. */
@ApplicationScoped
public class Records {
    @Inject
    RecordReader reader;

    @Inject
    Database database;

    @Inject
    Clock clock;

    public <T> Page<T> list(
            RecordCollection<T> collection, String territoryId, RecordFilter filter, Page.Wanted wanted) {
        List<Object> parameters = Stream.concat(Stream.of(wanted.after()), filter.parameters.stream())
                .toList();
        return reader.read(
                database, collection, territoryId, "r.key.id > ?2 and " + filter.condition, parameters, wanted);
    }

    public <T> T get(RecordCollection<T> collection, String territoryId, String id) {
        return reader
                .read(database, collection, territoryId, "r.key.id = ?2", List.of(id), new Page.Wanted("", 1))
                .items()
                .stream()
                .findFirst()
                .orElseThrow(() -> new MissingException(collection.noun(), id));
    }

    /** Picks the ids of the requests that have a stored promise or hold, whether it is in force or has lapsed. */
    public List<String> arranged(String territoryId, List<String> requestIds) {
        return database.lookUp(session -> Database.sql(
                        session,
                        String.class,
                        "select id from work_order where territory_id = ?1 and id = any(?2)"
                                + " and (promise_source is not null or hold_day is not null)",
                        territoryId,
                        requestIds.toArray(String[]::new))
                .getResultList());
    }

    /** The records with these ids. Unknown ids are skipped. */
    public <T> List<T> find(RecordCollection<T> collection, String territoryId, Collection<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : database.read(
                        session -> reader.select(session, collection, territoryId, RecordCollection.idAmong(2), (Object)
                                ids.toArray(String[]::new)));
    }

    /**
     * Locks the territory, checks that an upload's records fit each other and the stored ones, and returns them.
     * Nothing is stored yet.
     *
     * @param toCheck picks the requests that need the check
     */
    public Dataset accept(String territoryId, Upload upload, Function<Dataset, List<Request>> toCheck) {
        return database.write(session -> {
            TerritoryRow territory = TerritoryRow.lock(session, territoryId);
            return upload.accept(
                    territory::travel,
                    data -> new ImportCheck(session, territory, data.withRequests(toCheck.apply(data))).run());
        });
    }

    /** Stores accepted records other than requests and completions, replacing any with the same ids. */
    public WriteOutcome write(String territoryId, Dataset data) {
        return database.write(session -> new RecordWriter(session, territoryId).write(data, clock.instant()));
    }

    public void delete(RecordCollection<?> collection, String territoryId, String id) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            if (collection.delete(session, territoryId, Set.of(id)) == 0) {
                throw new MissingException(collection.noun(), id);
            }
            if (collection == RecordCollection.REQUEST) {
                Database.update(session, "delete from work_order where territory_id = ?1 and id = ?2", territoryId, id);
                ChangeLog.note(
                        session,
                        territoryId,
                        ChangeLog.Type.EVENT,
                        Database.sql(
                                        session,
                                        String.class,
                                        "delete from field_event where territory_id = ?1"
                                                + " and request_id = ?2 returning id",
                                        territoryId,
                                        id)
                                .getResultList());
            }
            collection.noteChange(session, territoryId, List.of(id));
            List<InputError> referrers = collection.referrers(session, territoryId, id);
            if (!referrers.isEmpty()) {
                throw new ConflictException(
                        "Other records still refer to " + collection.noun() + " '" + id + "'.", referrers);
            }
        });
    }
}
