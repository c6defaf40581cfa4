package dev.punctual.firm.memory;

import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.schedule.ledger.Outbox;
import dev.punctual.schedule.plan.PlanHeader;
import java.util.Set;
import java.util.UUID;

/** Keeps the messages about broken promises, and drops the others. */
record MemoryOutbox(Tables tables) implements Outbox {

    @Override
    public void planPublished(PlanHeader plan, UUID formerCurrentId) {}

    @Override
    public void promiseBroken(Request request, Unassigned why) {
        tables.brokenPromises.add(why);
    }

    @Override
    public void visitAtRisk(UUID planId, Route route, Visit visit) {}

    @Override
    public void visitAtRisk(UUID planId, Request request, Unassigned left) {}

    @Override
    public Set<String> knownRisks() {
        return tables.knownRisks;
    }

    @Override
    public void saveKnownRisks(Set<String> requestIds) {
        tables.knownRisks = Set.copyOf(requestIds);
    }
}
