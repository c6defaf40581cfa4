package dev.punctual.store;

import dev.punctual.model.Request;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.Session;

/** The life cycle of stored requests. One that is still to do is planned exactly while the current plan has it. */
final class Statuses {
    private static final String TO_DO = """
            case when id in (select request_id from plan_visits where plan_id = (select current_plan_id from territory where id = ?1))
            then 'PLANNED' else 'OPEN' end""";

    private Statuses() {}

    static Map<String, Request.Status> of(Session session, String territoryId, Collection<String> ids) {
        return Database.sql(
                        session,
                        Object[].class,
                        "select id, status from request where territory_id = ?1 and id = any(?2)",
                        territoryId,
                        ids.toArray(String[]::new))
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> Request.Status.valueOf((String) row[1])));
    }

    /** Whether the request is stored as started, done or cancelled. */
    static boolean isSettled(Session session, String territoryId, String id) {
        return !of(session, territoryId, List.of(id))
                .getOrDefault(id, Request.Status.OPEN)
                .isToPlan();
    }

    /** Says how many of the requests exist. */
    static int set(Session session, String territoryId, Collection<String> ids, Request.Status status) {
        String value = status.isToPlan() ? TO_DO : "'" + status + "'";
        return Database.update(
                session,
                "update request set status = " + value + " where territory_id = ?1 and id = any(?2)",
                territoryId,
                ids.toArray(String[]::new));
    }

    /** After the current plan has changed. */
    static void followPlan(Session session, String territoryId) {
        Database.update(
                session,
                "update request set status = " + TO_DO
                        + " where territory_id = ?1 and status in ('OPEN', 'PLANNED') and status <> " + TO_DO,
                territoryId);
    }
}
