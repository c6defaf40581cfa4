package dev.punctual.store.run;

import dev.punctual.model.Assignment;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Session;

/** Stores the best routes that an unfinished run has found, so that another node can resume from them. */
final class Checkpoints {
    private Checkpoints() {}

    static void save(Session session, UUID runId, List<Assignment> routes) {
        Database.update(
                session,
                """
                insert into run_checkpoint (run_id, shift_ids, request_ids) values (?1, ?2, ?3)
                on conflict (run_id)
                    do update set shift_ids = excluded.shift_ids, request_ids = excluded.request_ids""",
                runId,
                routes.stream()
                        .flatMap(route -> route.requestIds().stream().map(id -> route.shiftId()))
                        .toArray(String[]::new),
                routes.stream().flatMap(route -> route.requestIds().stream()).toArray(String[]::new));
    }

    static List<Assignment> load(Session session, UUID runId) {
        return assignments(Database.sql(session, Object[].class, """
                select shift_id, request_id from run_checkpoint,
                unnest(shift_ids, request_ids) with ordinality visit (shift_id, request_id, position)
                where run_id = ?1 order by position""", runId).getResultList());
    }

    private static List<Assignment> assignments(List<Object[]> visits) {
        Map<String, List<String>> byShift = new LinkedHashMap<>();
        visits.forEach(visit -> byShift.computeIfAbsent((String) visit[0], id -> new ArrayList<>())
                .add((String) visit[1]));
        return Convert.list(byShift.entrySet(), route -> new Assignment(route.getKey(), route.getValue()));
    }

    static void delete(Session session, UUID runId) {
        Database.update(session, "delete from run_checkpoint where run_id = ?1", runId);
    }
}
