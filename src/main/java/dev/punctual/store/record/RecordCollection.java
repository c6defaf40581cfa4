package dev.punctual.store.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.punctual.format.Json;
import dev.punctual.format.json.record.RequestJson;
import dev.punctual.format.json.record.RosterJson;
import dev.punctual.format.json.record.ScenarioJson;
import dev.punctual.format.json.record.ServiceTypeJson;
import dev.punctual.format.json.record.ShiftJson;
import dev.punctual.format.json.record.SkillJson;
import dev.punctual.format.json.record.TechnicianJson;
import dev.punctual.format.json.record.TimeOffJson;
import dev.punctual.input.InputError;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.schedule.Digests;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.record.row.RecordRow;
import dev.punctual.store.record.row.RequestRow;
import dev.punctual.store.record.row.RosterRow;
import dev.punctual.store.record.row.ScenarioRow;
import dev.punctual.store.record.row.ServiceTypeRow;
import dev.punctual.store.record.row.ShiftRow;
import dev.punctual.store.record.row.SkillRow;
import dev.punctual.store.record.row.TechnicianRow;
import dev.punctual.store.record.row.TimeOffRow;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Session;

/**
 * One kind of record that a territory holds, such as its shifts or its requests, with the code to store that kind.
 *
 * <p>The constants are the only instances. Each ties together a table, an entity, a JSON form, and the columns that
 * refer to its records. Callers pass one to {@link Records}, which is how a single implementation serves every
 * collection.
 *
 * <p>A record is never updated in place. {@link #replace} compares a digest of its JSON with the stored digest and, if
 * they differ, deletes the old rows, inserts new ones and notes the change in the {@link ChangeLog}. A record cannot be
 * deleted while other records refer to it.
 */
public final class RecordCollection<T> {
    public static final RecordCollection<Skill> SKILL = new RecordCollection<>(
            "skill",
            SkillRow.class,
            SkillRow::new,
            Skill::id,
            (skill, zone) -> SkillJson.write(skill),
            List.of(
                    new RecordReference("technician_skills", "technician_id", "skill_id", "technicians", "skills"),
                    new RecordReference("service_type_skills", "service_type_id", "skill_id", "serviceTypes", "skills"),
                    new RecordReference("request_skills", "request_id", "skill_id", "requests", "skills")));
    public static final RecordCollection<Technician> TECHNICIAN = new RecordCollection<>(
            "technician",
            TechnicianRow.class,
            TechnicianRow::new,
            Technician::id,
            (technician, zone) -> TechnicianJson.write(technician),
            List.of(
                    new RecordReference("shift", "id", "technician_id", "shifts", "technicianId"),
                    new RecordReference("request", "id", "pin_technician_id", "requests", "pin.technicianId")
                            .whileUnfinished(),
                    new RecordReference("request_technicians", "request_id", "technician_id", "requests", "")
                            .whileUnfinished(),
                    new RecordReference(
                                    "request_technician_durations",
                                    "request_id",
                                    "technician_id",
                                    "requests",
                                    "technicianDurations")
                            .whileUnfinished(),
                    new RecordReference(
                            "service_type_technician_durations",
                            "service_type_id",
                            "technician_id",
                            "serviceTypes",
                            "technicianDurations")));
    public static final RecordCollection<Shift> SHIFT =
            new RecordCollection<>("shift", ShiftRow.class, ShiftRow::new, Shift::id, ShiftJson::write, List.of());
    public static final RecordCollection<ServiceType> SERVICE_TYPE = new RecordCollection<>(
            "service_type",
            ServiceTypeRow.class,
            ServiceTypeRow::new,
            ServiceType::id,
            (type, zone) -> ServiceTypeJson.write(type),
            List.of(new RecordReference("request", "id", "service_type", "requests", "serviceType")));
    public static final RecordCollection<Request> REQUEST = new RecordCollection<>(
            "request",
            RequestRow.class,
            RequestRow::new,
            Request::id,
            RequestJson::write,
            List.of(new RecordReference("request_predecessors", "request_id", "predecessor_id", "requests", "after")));

    public static final RecordCollection<Scenario> SCENARIO = new RecordCollection<>(
            "scenario",
            ScenarioRow.class,
            ScenarioRow::new,
            Scenario::id,
            (scenario, zone) -> ScenarioJson.write(scenario),
            List.of());

    public static final RecordCollection<Roster> ROSTER = new RecordCollection<>(
            "roster", RosterRow.class, RosterRow::new, Roster::technicianId, RosterJson::write, List.of());

    public static final RecordCollection<TimeOff> TIME_OFF = new RecordCollection<>(
            "time_off", TimeOffRow.class, TimeOffRow::new, TimeOff::id, TimeOffJson::write, List.of());

    public static final List<RecordCollection<?>> ALL =
            List.of(SKILL, TECHNICIAN, SHIFT, SERVICE_TYPE, REQUEST, SCENARIO, ROSTER, TIME_OFF);

    /** Writing at least this many records at once makes PostgreSQL refresh the statistics of their tables. */
    public static final int BULK_RECORDS = 100;

    private final String table;
    private final Class<? extends RecordRow<T>> rowType;
    private final BiFunction<String, T, RecordRow<T>> toRow;
    private final Function<T, String> idOf;
    private final BiFunction<T, ZoneId, ObjectNode> writer;
    private final List<RecordReference> references;

    private RecordCollection(
            String table,
            Class<? extends RecordRow<T>> rowType,
            BiFunction<String, T, RecordRow<T>> toRow,
            Function<T, String> idOf,
            BiFunction<T, ZoneId, ObjectNode> writer,
            List<RecordReference> references) {
        this.writer = writer;
        this.table = table;
        this.rowType = rowType;
        this.toRow = toRow;
        this.idOf = idOf;
        this.references = references;
    }

    String noun() {
        return table.replace('_', ' ');
    }

    /** The collection's name in JSON and in error paths, such as {@code serviceTypes}. */
    String collection() {
        return this == TIME_OFF ? "timeOff" : table.replace("_t", "T") + "s";
    }

    public ObjectNode toJson(T record, ZoneId zone) {
        return writer.apply(record, zone);
    }

    public Class<? extends RecordRow<T>> rowType() {
        return rowType;
    }

    public String id(T record) {
        return idOf.apply(record);
    }

    Set<String> ids(List<T> records) {
        return records.stream().map(idOf).collect(Collectors.toSet());
    }

    /** A territory's records that meet an HQL condition on {@code r}, whose parameters are numbered from 2. */
    List<T> select(Session session, String territoryId, String condition, Object... parameters) {
        List<? extends RecordRow<T>> rows = rows(session, rowType, territoryId, condition, parameters);
        List<T> records = Convert.list(rows, RecordRow::toModel);
        // Detach the rows. Otherwise Hibernate checks each for changes before every statement, and cannot replace it.
        rows.forEach(session::detach);
        return records;
    }

    /**
     * An HQL condition that the id of {@code r} is in an array parameter. A list would need a parameter for each id,
     * and the driver takes at most 65,535.
     */
    public static String idAmong(int parameter) {
        return "cast(sql('(? = any(?))', r.key.id, ?" + parameter + ") as Boolean)";
    }

    List<T> byIds(Session session, String territoryId, Collection<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : select(session, territoryId, idAmong(2), (Object) ids.toArray(String[]::new));
    }

    /**
     * The rows that meet an HQL condition, in order of id. They are sorted in Java, so that the database's collation
     * cannot affect a plan.
     */
    static <R extends RecordRow<?>> List<R> rows(
            Session session, Class<R> type, String territoryId, String condition, Object... parameters) {
        return Database.select(
                        session,
                        type,
                        "from " + type.getName() + " r where r.key.territoryId = ?1 and (" + condition + ")",
                        Database.prepend(territoryId, parameters))
                .getResultList()
                .stream()
                .sorted(Comparator.comparing(row -> row.id()))
                .toList();
    }

    /** The digests of the stored records with these ids, by id. */
    Map<String, String> digests(Session session, String territoryId, Set<String> ids) {
        return ids.isEmpty()
                ? Map.of()
                : Database.sql(
                                session,
                                Object[].class,
                                "select id, digest from " + table + " where territory_id = ?1 and id = any(?2)",
                                territoryId,
                                ids.toArray(String[]::new))
                        .getResultList()
                        .stream()
                        .collect(Collectors.toMap(row -> (String) row[0], row -> (String) row[1]));
    }

    /** Logs a change for the feed. Rosters and time off are left out, because the feed has their shifts. */
    void noteChange(Session session, String territoryId, Collection<String> ids) {
        if (this != ROSTER && this != TIME_OFF) {
            ChangeLog.note(session, territoryId, ChangeLog.Type.valueOf(table.toUpperCase(Locale.ROOT)), ids);
        }
    }

    /** The digest of a record. It leaves out the status, because a new status does not make it a different record. */
    public String digest(T record) {
        return Digests.sha256(Json.compact(toJson(record, ZoneOffset.UTC).without("status")));
    }

    /** Stores the records, replacing any with the same ids. A record that is unchanged is not written. */
    public WriteOutcome replace(Session session, String territoryId, List<T> records) {
        Map<String, String> stored = digests(session, territoryId, ids(records));
        Map<String, RecordRow<T>> changed = new LinkedHashMap<>();
        for (T record : records) {
            String digest = digest(record);
            if (!digest.equals(stored.get(id(record)))) {
                changed.put(id(record), toRow.apply(territoryId, record).withDigest(digest));
            }
        }
        if (!changed.isEmpty()) {
            delete(session, territoryId, changed.keySet());
            changed.values().forEach(session::persist);
            session.flush();
            session.clear();
            noteChange(session, territoryId, changed.keySet());
        }
        if (changed.size() >= BULK_RECORDS) {
            refreshStatistics(session);
        }
        return new WriteOutcome(stored.size(), changed.size(), List.of());
    }

    /**
     * Refreshes PostgreSQL's statistics after a bulk write. Until autovacuum does so, PostgreSQL assumes that a new
     * territory has one row in each table, and joins them in quadratic time. A run often starts straight after an
     * import.
     */
    private void refreshStatistics(Session session) {
        String tables = Database.sql(
                        session,
                        String.class,
                        "select string_agg(tablename, ', ') from pg_tables"
                                + " where schemaname = current_schema() and starts_with(tablename, ?1)",
                        table)
                .getSingleResult();
        Database.execute(session, "analyze (skip_locked) " + tables);
    }

    int delete(Session session, String territoryId, Set<String> ids) {
        return Database.update(
                session,
                "delete from " + table + " where territory_id = ?1 and id = any(?2)",
                territoryId,
                ids.toArray(String[]::new));
    }

    List<InputError> referrers(Session session, String territoryId, String id) {
        return references.stream()
                .flatMap(reference -> reference.paths(session, territoryId, id))
                .map(path -> new InputError(path, "refers to " + noun() + " '" + id + "'"))
                .toList();
    }
}
