package dev.punctual.store.record;

import dev.punctual.model.Shift;
import dev.punctual.schedule.roster.MadeShift;
import dev.punctual.schedule.roster.ShiftChanges;
import dev.punctual.schedule.roster.ShiftOrigins;
import dev.punctual.schedule.roster.StoredShift;
import dev.punctual.store.ChangeLog;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.territory.Territory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Stores the shifts that rosters make, with a note of each. Whoever writes must hold the territory's lock. */
@ApplicationScoped
public class MadeShifts {
    /** A shift can reach into the next day, and a change of time zone can move it by one more. */
    private static final int MARGIN_DAYS = 2;

    @Inject
    Database database;

    /** Reads the shifts on and around these days, and any others that have the id of one of the given shifts. */
    public ShiftOrigins origins(Territory territory, LocalDate first, LocalDate last, List<Shift> given) {
        ZoneId zone = territory.timeZone();
        LocalDate from = first.minusDays(MARGIN_DAYS);
        LocalDate to = last.plusDays(MARGIN_DAYS);
        return database.read(session -> {
            List<Object[]> stored = Database.sql(
                            session,
                            Object[].class,
                            """
                            select id, technician_id, starts_at, ends_at, digest from shift
                            where territory_id = ?1 and ((ends_at > ?2 and starts_at < ?3) or id = any(?4))""",
                            territory.id(),
                            first.atStartOfDay(zone).toInstant(),
                            to.atStartOfDay(zone).toInstant(),
                            column(given, Shift::id))
                    .getResultList();
            List<Object[]> made = Database.sql(session, Object[].class, """
                            select id, technician_id, to_char(day, 'YYYY-MM-DD'), digest from made_shift
                            where territory_id = ?1 and day between ?2 and ?3""", territory.id(), from, to)
                    .getResultList();
            return new ShiftOrigins(
                    Convert.list(stored, MadeShifts::stored), Convert.list(made, MadeShifts::made), zone);
        });
    }

    private static StoredShift stored(Object[] row) {
        return new StoredShift((String) row[0], (String) row[1], (Instant) row[2], (Instant) row[3], (String) row[4]);
    }

    private static MadeShift made(Object[] row) {
        return new MadeShift((String) row[0], (String) row[1], LocalDate.parse((String) row[2]), (String) row[3]);
    }

    /** The days, from the given one on, for which rosters have made any shift. */
    public List<LocalDate> days(String territoryId, LocalDate from) {
        String sql = """
                select distinct to_char(day, 'YYYY-MM-DD') from made_shift
                where territory_id = ?1 and day >= ?2 and digest <> ''""";
        List<String> days = database.read(session ->
                Database.sql(session, String.class, sql, territoryId, from).getResultList());
        return Convert.list(days, LocalDate::parse);
    }

    /** Writes and removes shifts together with their notes, and logs the changes for the feed. */
    public void apply(Territory territory, ShiftChanges changes) {
        database.change(session -> {
            if (!changes.removed().isEmpty()) {
                RecordCollection.SHIFT.delete(session, territory.id(), changes.removed());
                ChangeLog.note(session, territory.id(), ChangeLog.Type.SHIFT, changes.removed());
            }
            RecordCollection.SHIFT.replace(session, territory.id(), changes.written());
            forget(territory.id(), changes.ids());
            note(
                    territory.id(),
                    Convert.list(
                            changes.written(),
                            shift -> MadeShift.of(shift, territory.timeZone(), RecordCollection.SHIFT.digest(shift))));
        });
    }

    /** Adds the notes, except where a shift has one already. */
    public void note(String territoryId, List<MadeShift> notes) {
        if (!notes.isEmpty()) {
            database.change(session -> Database.update(
                    session,
                    """
                    insert into made_shift (territory_id, id, technician_id, day, digest)
                    select ?1, unnest(?2), unnest(?3), cast(unnest(?4) as date), unnest(?5) on conflict do nothing""",
                    territoryId,
                    column(notes, MadeShift::id),
                    column(notes, MadeShift::technicianId),
                    column(notes, note -> note.day().toString()),
                    column(notes, MadeShift::digest)));
        }
    }

    /** Deletes the notes of these shifts. Any of them that is still stored then counts as made by hand. */
    public void forget(String territoryId, Collection<String> shiftIds) {
        database.change(session -> Database.update(
                session,
                "delete from made_shift where territory_id = ?1 and id = any(?2)",
                territoryId,
                shiftIds.toArray(String[]::new)));
    }

    private static <T> String[] column(List<T> rows, Function<T, String> value) {
        return rows.stream().map(value).toArray(String[]::new);
    }
}
