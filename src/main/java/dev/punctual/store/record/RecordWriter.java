package dev.punctual.store.record;

import dev.punctual.format.Dataset;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Options;
import dev.punctual.store.database.Database;
import dev.punctual.store.territory.Territory;
import dev.punctual.store.territory.TerritoryRow;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Session;

/** Writes the settings and records of an upload into a territory, apart from its requests and completions. */
final class RecordWriter {
    private final Session session;
    private final String territoryId;
    private final TerritoryRow territory;
    private final List<String> warnings = new ArrayList<>();

    RecordWriter(Session session, String territoryId) {
        this.session = session;
        this.territoryId = territoryId;
        this.territory = TerritoryRow.lock(session, territoryId);
    }

    WriteOutcome write(Dataset data, Instant now) {
        Territory before = territory.toModel();
        applySettings(data, now);
        Territory after = territory.toModel();
        boolean settingsChanged = !after.options().equals(before.options());
        WriteOutcome settings = new WriteOutcome(
                0, settingsChanged || after.travelRevision() != before.travelRevision() ? 1 : 0, warnings);
        session.flush();
        session.clear();
        return settings.plus(RecordCollection.SKILL.replace(session, territoryId, data.skills()))
                .plus(RecordCollection.TECHNICIAN.replace(session, territoryId, data.technicians()))
                .plus(RecordCollection.SHIFT.replace(session, territoryId, data.shifts()))
                .plus(RecordCollection.SERVICE_TYPE.replace(session, territoryId, data.serviceTypes()))
                .plus(RecordCollection.SCENARIO.replace(session, territoryId, data.scenarios()));
    }

    private void applySettings(Dataset data, Instant now) {
        Territory stored = territory.toModel();
        ZoneId zone = data.timeZone();
        if (zone != null && !zone.getRules().equals(stored.timeZone().getRules())) {
            if (holdsAny("Shift") || holdsAny("Request")) {
                throw new InvalidInputException(
                        "timeZone",
                        "is " + zone + ", but the territory's shifts and requests are in " + stored.timeZone());
            }
            territory.setTimeZone(zone, now);
            warnings.add("The territory's time zone was changed from " + stored.timeZone() + " to the file's, " + zone
                    + ".");
        }
        Options options = stored.options().or(data.options());
        if (!options.equals(data.options().or(stored.options()))) {
            warnings.add("Where the file's options differ from the territory's, the territory's were kept.");
        }
        if (!options.equals(stored.options())) {
            territory.setOptions(options);
            warnings.add("The territory took those of the file's options that it had not set.");
        }
        if (data.travel() != null) {
            territory.setTravel(data.travel());
        }
    }

    private boolean holdsAny(String entity) {
        return !Database.select(
                        session, Integer.class, "select 1 from " + entity + " where key.territoryId = ?1", territoryId)
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }
}
