package dev.punctual.store.field;

import dev.punctual.model.FieldEvent;
import dev.punctual.schedule.DayRange;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.Set;

/** Lists a territory's reports from the field. They are written through its ledger. */
@ApplicationScoped
public class FieldEvents {
    @Inject
    Database database;

    /**
     * Lists the events of these types on these days, the last to arrive first. An outage is included if it overlaps the
     * days.
     */
    public Page<FieldEvent> list(
            String territoryId, Set<FieldEvent.Type> types, DayRange days, ZoneId zone, Page.Wanted wanted) {
        return database.lookUp(session -> wanted.newest(
                        Database.select(
                                session,
                                FieldEventRow.class,
                                "from FieldEvent where key.territoryId = ?1 and type in ?2"
                                        + " and (happenedAt >= ?3 or untilAt > ?3)"
                                        + " and happenedAt < ?4 and position < ?5 order by position desc",
                                territoryId,
                                types,
                                days.start(zone),
                                days.end(zone),
                                wanted.before()),
                        FieldEventRow::position)
                .map(FieldEventRow::toModel));
    }
}
