package dev.punctual.store;

import dev.punctual.format.DispatchJson;
import dev.punctual.format.JsonBuilder;
import dev.punctual.model.Plan;
import dev.punctual.model.Visit;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Announces each visit once as its risk passes the territory's threshold, and again only after it has clearly fallen. */
@ApplicationScoped
public class Watches {
    /** Risk grows with time alone while a job runs on. */
    private static final Duration BETWEEN_LOOKS = Duration.ofMinutes(1);

    /** Nobody rings a customer about next week. */
    private static final Duration LOOK_AHEAD = Duration.ofHours(24);

    private static final double SHARE_TO_CLEAR = 0.8;

    @Inject
    Database database;

    /** Notes a look, and gives the territories that are due for one: those with a webhook for it, and news or an old look. */
    public List<String> takeDue() {
        Instant now = Database.now();
        return database.write(session -> Database.sql(session, String.class, """
                insert into watch (territory_id, watched_at, plan_id, last_event, at_risk)
                select t.id, ?1, p.id, news.last_event, '{}'
                from territory t join plan p on p.id = t.current_plan_id,
                    lateral (select coalesce(max(position), 0) last_event from field_event where territory_id = t.id) news
                where p.to_date >= current_date - 2 and p.from_date <= current_date + 2
                    and exists (select from webhook where territory_id = t.id and 'VISIT_AT_RISK' = any(events))
                    and not exists (select from watch w where w.territory_id = t.id and w.watched_at > ?2
                        and w.plan_id = p.id and w.last_event = news.last_event)
                on conflict (territory_id) do update
                set watched_at = excluded.watched_at, plan_id = excluded.plan_id, last_event = excluded.last_event
                returning territory_id""", now, now.minus(BETWEEN_LOOKS))
                .getResultList());
    }

    public void announce(String territoryId, Today today, Plan live) {
        database.change(session -> {
            double threshold = TerritoryRow.find(session, territoryId).toModel().riskThreshold();
            Set<String> known = Set.copyOf(Database.sql(
                            session,
                            String.class,
                            "select unnest(at_risk) from watch where territory_id = ?1",
                            territoryId)
                    .getResultList());
            List<Risk> atRisk = risks(live, today.now())
                    .filter(risk ->
                            risk.probability >= (known.contains(risk.requestId) ? SHARE_TO_CLEAR : 1) * threshold)
                    .toList();
            atRisk.stream()
                    .filter(risk -> !known.contains(risk.requestId))
                    .forEach(risk -> DeliveryRow.announce(
                            session,
                            territoryId,
                            Webhook.Event.VISIT_AT_RISK,
                            risk.details.get().put("planId", today.header().id())));
            Database.update(
                    session,
                    "update watch set at_risk = ?2 where territory_id = ?1",
                    territoryId,
                    atRisk.stream().map(Risk::requestId).toArray(String[]::new));
        });
    }

    private static Stream<Risk> risks(Plan live, Instant now) {
        Instant horizon = now.plus(LOOK_AHEAD);
        ZoneId zone = live.timeZone();
        Stream<Risk> planned = live.routes().stream()
                .flatMap(route -> route.visits().stream()
                        .filter(visit ->
                                visit.state() == Visit.State.PLANNED || visit.state() == Visit.State.ON_THE_WAY)
                        .filter(visit -> visit.start().p10().isBefore(horizon))
                        .map(visit -> new Risk(
                                visit.requestId(),
                                visit.lateProbability(),
                                () -> DispatchJson.writeRisk(route, visit, zone))));
        Stream<Risk> stranded = live.unassigned().stream()
                .filter(left ->
                        left.window() != null && left.window().earliestStart().isBefore(horizon))
                .map(left -> new Risk(left.requestId(), 1, () -> DispatchJson.writeRisk(left, zone)));
        return Stream.concat(planned, stranded);
    }

    private record Risk(String requestId, double probability, Supplier<JsonBuilder> details) {}
}
