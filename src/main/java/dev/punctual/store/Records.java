package dev.punctual.store;

import dev.punctual.format.Dataset;
import dev.punctual.format.Upload;
import dev.punctual.input.InputError;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The records of a territory's collections, one at a time or by import. */
@ApplicationScoped
public class Records {
    @Inject
    RecordReader reader;

    @Inject
    Database database;

    public <T> Page<T> list(Kind<T> kind, String territoryId, RecordFilter filter, Page.Wanted wanted) {
        List<Object> parameters = Stream.concat(Stream.of(wanted.after()), filter.parameters.stream())
                .toList();
        return reader.read(database, kind, territoryId, "r.key.id > ?2 and " + filter.condition, parameters, wanted);
    }

    public <T> T get(Kind<T> kind, String territoryId, String id) {
        return reader
                .read(database, kind, territoryId, "r.key.id = ?2", List.of(id), new Page.Wanted("", 1))
                .items()
                .stream()
                .findFirst()
                .orElseThrow(() -> new MissingException(kind.noun(), id));
    }

    /** Creates or replaces a record, and says whether it is new. */
    public <T> boolean put(Kind<T> kind, String territoryId, T record) {
        List<T> one = List.of(record);
        Dataset data = new Dataset(
                null,
                only(Skill.class, one),
                only(Technician.class, one),
                only(Shift.class, one),
                only(ServiceType.class, one),
                only(Request.class, one),
                List.of(),
                only(Scenario.class, one),
                null,
                Options.NONE);
        return importAll(territoryId, Upload.of(data), false).replaced() == 0;
    }

    private static <T> List<T> only(Class<T> type, List<?> records) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Stores all the records, each in place of any with its id, or none of them. A dry run undoes it all again. */
    public Imported importAll(String territoryId, Upload upload, boolean dryRun) {
        return database.write(session -> {
            if (dryRun) {
                Database.execute(session, "savepoint dry_run");
            }
            Imported imported = new Import(session, territoryId).run(upload);
            if (dryRun) {
                Database.execute(session, "rollback to savepoint dry_run");
            }
            return imported;
        });
    }

    /** Whether a request that is still to do is open or planned follows from the current plan. */
    public void setStatus(String territoryId, String requestId, Request.Status status) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            if (status.isToPlan() && Statuses.isSettled(session, territoryId, requestId)) {
                FieldEventRow.forget(session, territoryId, List.of(requestId));
            }
            if (Statuses.set(session, territoryId, List.of(requestId), status) == 0) {
                throw new MissingException("request", requestId);
            }
        });
    }

    public void delete(Kind<?> kind, String territoryId, String id) {
        database.change(session -> {
            TerritoryRow.lock(session, territoryId);
            if (kind.delete(session, territoryId, Set.of(id)) == 0) {
                throw new MissingException(kind.noun(), id);
            }
            if (kind == Kind.REQUEST) {
                FieldEventRow.forget(session, territoryId, List.of(id));
            }
            List<InputError> referrers = kind.referrers(session, territoryId, id);
            if (!referrers.isEmpty()) {
                throw new ConflictException(
                        "Other records still refer to " + kind.noun() + " '" + id + "'.", referrers);
            }
        });
    }
}
