package dev.punctual.store.webhook;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.format.json.plan.DispatchJson;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.schedule.ledger.Outbox;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.store.database.Database;
import dev.punctual.store.territory.Territory;
import java.time.ZoneId;
import java.util.Set;
import java.util.UUID;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Queues a territory's webhook messages in the database, in the same transaction as the change that they report. */
public final class JpaOutbox implements Outbox {
    private final Session session;
    private final String territoryId;
    private final ZoneId zone;

    public JpaOutbox(Session session, Territory territory) {
        this.session = session;
        territoryId = territory.id();
        zone = territory.timeZone();
    }

    @Override
    public void planPublished(PlanHeader plan, @Nullable UUID formerCurrentId) {
        announce(
                Webhook.Event.PLAN_PUBLISHED,
                new JsonBuilder()
                        .put("planId", plan.id())
                        .put("previousPlanId", formerCurrentId)
                        .put("from", plan.days().from())
                        .put("to", plan.days().to()));
    }

    @Override
    public void promiseBroken(Request request, Unassigned why) {
        announce(Webhook.Event.PROMISE_BROKEN, DispatchJson.withDetails(DispatchJson.write(why, zone), request));
    }

    @Override
    public void visitAtRisk(UUID planId, Route route, Visit visit) {
        announce(
                Webhook.Event.VISIT_AT_RISK,
                DispatchJson.writeRisk(route, visit, zone).put("planId", planId));
    }

    @Override
    public void visitAtRisk(UUID planId, Request request, Unassigned left) {
        announce(
                Webhook.Event.VISIT_AT_RISK,
                DispatchJson.withDetails(DispatchJson.writeRisk(left, zone), request)
                        .put("planId", planId));
    }

    private void announce(Webhook.Event event, JsonBuilder details) {
        DeliveryRow.announce(session, territoryId, event, details);
        session.flush();
    }

    @Override
    public Set<String> knownRisks() {
        return Set.copyOf(Database.sql(
                        session, String.class, "select unnest(at_risk) from watch where territory_id = ?1", territoryId)
                .getResultList());
    }

    @Override
    public void saveKnownRisks(Set<String> requestIds) {
        Database.update(
                session,
                "update watch set at_risk = ?2 where territory_id = ?1",
                territoryId,
                requestIds.toArray(String[]::new));
    }
}
