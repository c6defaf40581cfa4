package dev.punctual.store;

import dev.punctual.input.InputError;
import dev.punctual.model.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/** Stored plans. Runs make them, and nothing changes their routes. */
@ApplicationScoped
public class Plans {
    @Inject
    Database database;

    /** Those that cover any of these days, newest first. */
    public Page<PlanHeader> list(String territoryId, Days days, Page.Wanted wanted) {
        return database.lookUp(session -> wanted.newest(
                        Database.select(
                                session,
                                PlanRow.class,
                                "from Plan where territoryId = ?1 and toDate >= ?2 and fromDate <= ?3 and position < ?4 order by position desc",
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

    public Plan get(String territoryId, UUID id) {
        return database.read(session -> find(session, territoryId, id).toModel());
    }

    /** Makes this the territory's current plan, unless records have changed since its run read them. */
    public PlanHeader publish(String territoryId, UUID id) {
        return database.write(session -> {
            TerritoryRow territory = TerritoryRow.lock(session, territoryId);
            PlanRow plan = find(session, territoryId, id);
            if (!id.equals(territory.toModel().currentPlanId())) {
                List<InputError> conflicts = plan.conflicts(session, territory);
                if (!conflicts.isEmpty()) {
                    throw new ConflictException(
                            "Records have changed since the run read them. "
                                    + (plan.header().basePlanId() == null
                                            ? "Start a run with this plan as its warmStartPlanId."
                                            : "Replan again."),
                            conflicts);
                }
                plan.publish(session, territory);
            }
            return plan.header();
        });
    }

    private static PlanRow find(Session session, String territoryId, UUID id) {
        return PlanRow.find(session, territoryId, id).orElseThrow(() -> new MissingException("plan", id));
    }
}
