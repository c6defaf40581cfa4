package dev.punctual.store.history;

import dev.punctual.model.Completion;
import dev.punctual.store.database.Convert;
import dev.punctual.store.database.Database;
import dev.punctual.store.record.WriteOutcome;
import java.sql.PreparedStatement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Writes completions in bulk, and marks each service type whose completions change as needing a new fit. */
public final class CompletionWriter {
    /** Completions in one statement. A larger batch trades memory for fewer round trips. */
    private static final int BATCH = 20_000;

    private final Session session;
    private final String territoryId;
    private final Set<String> changedTypes = new TreeSet<>();

    public CompletionWriter(Session session, String territoryId) {
        this.session = session;
        this.territoryId = territoryId;
    }

    /**
     * Gives each completion that has no service type the type of its request, from the same upload or from the store.
     */
    public List<Completion> typed(List<Completion> completions, Map<String, String> sentTypes) {
        String[] untyped = completions.stream()
                .filter(job -> job.serviceType() == null)
                .map(Completion::requestId)
                .toArray(String[]::new);
        if (untyped.length == 0) {
            return completions;
        }
        Map<String, String> types = new HashMap<>();
        Database.sql(
                        session,
                        Object[].class,
                        "select id, service_type from request where territory_id = ?1 and id = any(?2)",
                        territoryId,
                        untyped)
                .getResultList()
                .forEach(row -> types.put((String) row[0], (String) row[1]));
        types.putAll(sentTypes);
        return Convert.list(completions, job -> job.withTypeFrom(types));
    }

    public Completions.Saved write(List<Completion> completions) {
        List<Completion> fresh = new ArrayList<>();
        int changed = 0;
        for (int first = 0; first < completions.size(); first += BATCH) {
            List<Completion> batch = completions.subList(first, Math.min(completions.size(), first + BATCH));
            Map<String, Completion> stored = stored(Convert.list(batch, Completion::id));
            List<Completion> different = changed(batch, stored);
            if (!different.isEmpty()) {
                upsert(different);
            }
            changed += different.size();
            batch.stream().filter(job -> !stored.containsKey(job.id())).forEach(fresh::add);
        }
        markStale(session, territoryId, changedTypes);
        if (fresh.size() >= BATCH) {
            Database.execute(session, "analyze (skip_locked) completion");
        }
        long untyped =
                completions.stream().filter(job -> job.serviceType() == null).count();
        List<String> warnings = untyped == 0
                ? List.of()
                : List.of(untyped
                        + " completions have no service type, nor a request with one,"
                        + " so nothing is learned from them.");
        return new Completions.Saved(new WriteOutcome(completions.size() - fresh.size(), changed, warnings), fresh);
    }

    public void delete(Completion job) {
        Database.update(session, "delete from completion where territory_id = ?1 and id = ?2", territoryId, job.id());
        markStale(session, territoryId, Stream.ofNullable(job.serviceType()).toList());
    }

    public Map<String, Completion> stored(Collection<String> ids) {
        if (ids.isEmpty()) {
            return Map.of();
        }
        // The limit forces one index lookup for each id, even if PostgreSQL's statistics lag behind a growing table.
        List<CompletionRow> rows = Database.sql(
                        session, CompletionRow.class, """
                        select found.* from unnest(?2) wanted (id),
                        lateral (select * from completion where territory_id = ?1 and id = wanted.id
                            limit 1) found""", territoryId, ids.toArray(String[]::new))
                .getResultList();
        rows.forEach(session::detach);
        return rows.stream().collect(Collectors.toMap(CompletionRow::id, CompletionRow::toModel));
    }

    private List<Completion> changed(List<Completion> batch, Map<String, Completion> stored) {
        List<Completion> changed = new ArrayList<>();
        for (Completion sent : batch) {
            Completion old = stored.get(sent.id());
            // A completion that is sent again keeps the type that it took from its request, even if that is now
            // deleted.
            Completion job = old != null && old.serviceType() != null && old.requestId() != null
                    ? sent.withTypeFrom(Map.of(old.requestId(), old.serviceType()))
                    : sent;
            if (!job.equals(old)) {
                changed.add(job);
                Stream.of(job.serviceType(), old == null ? null : old.serviceType())
                        .filter(Objects::nonNull)
                        .forEach(changedTypes::add);
            }
        }
        return changed;
    }

    private void upsert(List<Completion> jobs) {
        List<Function<Completion, @Nullable Object>> columns = List.of(
                Completion::id,
                Completion::requestId,
                Completion::technicianId,
                Completion::serviceType,
                Completion::start,
                Completion::minutes);
        session.doWork(connection -> {
            try (PreparedStatement sql = connection.prepareStatement("""
                    insert into completion (territory_id, id, request_id, technician_id,
                        service_type, started_at, minutes)
                    select ?, * from unnest(?, ?, ?, ?, ?::timestamptz[], ?::float8[])
                    on conflict (territory_id, id) do update set
                        request_id = excluded.request_id, technician_id = excluded.technician_id,
                        service_type = excluded.service_type,
                            started_at = excluded.started_at, minutes = excluded.minutes""")) {
                sql.setString(1, territoryId);
                for (int index = 0; index < columns.size(); index++) {
                    Object[] values = jobs.stream()
                            .map(columns.get(index))
                            .map(value -> value == null ? null : value.toString())
                            .toArray();
                    sql.setArray(index + 2, connection.createArrayOf("text", values));
                }
                sql.executeUpdate();
            }
        });
    }

    private static void markStale(Session session, String territoryId, Collection<String> types) {
        if (!types.isEmpty()) {
            Database.update(session, """
                            insert into history (territory_id, service_type) select ?1, unnest(?2)
                            on conflict (territory_id, service_type)
                                do update set stale = true""", territoryId, types.toArray(String[]::new));
        }
    }
}
