package dev.punctual.store.plan;

import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.store.database.Database;
import dev.punctual.store.database.Page;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.UUID;
import org.hibernate.Session;

/** The headers of stored plans. The plans themselves are read and written through a territory's ledger. */
@ApplicationScoped
public class Plans {
    @Inject
    Database database;

    /** Lists the plans that cover any of these days, newest first. */
    public Page<PlanHeader> list(String territoryId, DayRange days, Page.Wanted wanted) {
        return database.lookUp(session -> wanted.newest(
                        Database.select(
                                session,
                                PlanRow.class,
                                "from Plan where territoryId = ?1 and toDate >= ?2 and fromDate <= ?3"
                                        + " and position < ?4 order by position desc",
                                territoryId,
                                days.from(),
                                days.to(),
                                wanted.before()),
                        PlanRow::position)
                .map(PlanRow::header));
    }

    public PlanHeader header(String territoryId, UUID id) {
        return database.lookUp(session -> find(session, territoryId, id).header());
    }

    private static PlanRow find(Session session, String territoryId, UUID id) {
        return PlanRow.find(session, territoryId, id).orElseThrow(() -> new MissingException("plan", id));
    }
}
