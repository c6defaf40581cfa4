package dev.punctual.schedule.ledger;

import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.schedule.plan.PlanHeader;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Queues a territory's webhook messages. A message is sent only if the transaction that causes it commits. */
public interface Outbox {
    void planPublished(PlanHeader plan, @Nullable UUID formerCurrentId);

    /** Announces that a promise cannot be kept. The window in {@code why} is the promised window. */
    void promiseBroken(Request request, Unassigned why);

    void visitAtRisk(UUID planId, Route route, Visit visit);

    /** Announces that a request is at risk because it has lost its place on a route. */
    void visitAtRisk(UUID planId, Request request, Unassigned left);

    /** The ids of the requests that were at risk when alerts were last checked. */
    Set<String> knownRisks();

    void saveKnownRisks(Set<String> requestIds);
}
