package dev.punctual.schedule.ledger;

import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.schedule.plan.PlanHeader;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a territory tells its webhooks. A message goes out only if the work that causes it is stored. */
public interface Outbox {
    void planPublished(PlanHeader plan, @Nullable UUID formerCurrentId);

    /** The window is the promised one. */
    void promiseBroken(Unassigned why);

    void visitAtRisk(UUID planId, Route route, Visit visit);

    /** For a visit that has lost its place. */
    void visitAtRisk(UUID planId, Unassigned left);

    /** The requests that were at risk at the last look. */
    Set<String> knownRisks();

    void saveKnownRisks(Set<String> requestIds);
}
