package dev.punctual.store;

import dev.punctual.model.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;

/** Stored plans. Runs make them, and nothing changes them. */
@ApplicationScoped
public class Plans {
    @Inject
    Database database;

    /** Newest first. */
    public List<PlanHeader> list(String territoryId) {
        return database.read(session -> Convert.list(
                session.createSelectionQuery(
                                "from Plan where territoryId = ?1 order by createdAt desc, id", PlanRow.class)
                        .setParameter(1, territoryId)
                        .getResultList(),
                PlanRow::header));
    }

    public PlanHeader header(String territoryId, UUID id) {
        return database.read(session -> find(session, territoryId, id).header());
    }

    public Plan get(String territoryId, UUID id) {
        return database.read(session -> find(session, territoryId, id).toModel());
    }

    /** Makes this the territory's current plan. */
    public PlanHeader publish(String territoryId, UUID id) {
        return database.write(session -> {
            TerritoryRow territory = TerritoryRow.lock(session, territoryId);
            PlanRow plan = find(session, territoryId, id);
            plan.publish();
            territory.setCurrentPlanId(id);
            return plan.header();
        });
    }

    private static PlanRow find(Session session, String territoryId, UUID id) {
        return PlanRow.find(session, territoryId, id).orElseThrow(() -> new MissingException("plan", id));
    }
}
