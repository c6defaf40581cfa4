package dev.punctual.store;

import dev.punctual.distribution.Distribution;
import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * Brings statuses and completions in step with a change of events. Make it before the change, and draw it after. What a
 * caller has set otherwise stays.
 */
final class Consequences {
    private final Session session;
    private final String territoryId;
    private final Set<String> requestIds;
    private final Map<String, List<FieldEvent>> before;

    Consequences(Session session, String territoryId, Collection<FieldEvent> changing) {
        this.session = session;
        this.territoryId = territoryId;
        requestIds = FieldEvents.named(changing, FieldEvent::requestId);
        before = events();
    }

    private Map<String, List<FieldEvent>> events() {
        return FieldEventRow.select(session, territoryId, "requestId in ?2", requestIds).stream()
                .collect(Collectors.groupingBy(event -> Objects.requireNonNull(event.requestId())));
    }

    void draw() {
        session.flush();
        Map<String, List<FieldEvent>> after = events();
        Map<String, Request.Status> stored = Statuses.of(session, territoryId, requestIds);
        drawCompletions(after);
        Map<Request.Status, List<String>> changes = new EnumMap<>(Request.Status.class);
        stored.forEach((id, status) -> {
            Request.Status now = status(after.getOrDefault(id, List.of()));
            boolean followed = status == status(before.getOrDefault(id, List.of()));
            if (followed || now.compareTo(status) > 0) {
                changes.computeIfAbsent(now, unused -> new ArrayList<>()).add(id);
            }
        });
        changes.forEach((status, ids) -> Statuses.set(session, territoryId, ids, status));
    }

    private static Request.Status status(List<FieldEvent> events) {
        Set<FieldEvent.Type> types = events.stream().map(FieldEvent::type).collect(Collectors.toSet());
        if (types.contains(FieldEvent.Type.FINISHED)) {
            return Request.Status.DONE;
        }
        if (types.contains(FieldEvent.Type.CANCELLED)) {
            return Request.Status.CANCELLED;
        }
        return types.contains(FieldEvent.Type.STARTED) ? Request.Status.IN_PROGRESS : Request.Status.OPEN;
    }

    private void drawCompletions(Map<String, List<FieldEvent>> after) {
        CompletionWriter writer = new CompletionWriter(session, territoryId);
        Map<String, Completion> stored = writer.stored(requestIds);
        List<Completion> written = new ArrayList<>();
        for (String id : requestIds) {
            Completion old = stored.get(id);
            Completion now = completion(id, after.getOrDefault(id, List.of()));
            if (old == null || isSameJob(old, completion(id, before.getOrDefault(id, List.of())))) {
                if (now != null) {
                    written.add(now);
                } else if (old != null) {
                    writer.delete(old);
                }
            }
        }
        writer.write(writer.typed(written, Map.of()), requestIds);
    }

    private static boolean isSameJob(Completion stored, @Nullable Completion derived) {
        return derived != null
                && Objects.equals(stored.start(), derived.start())
                && stored.minutes() == derived.minutes();
    }

    /** From the last end, and the first start by the same technician. */
    private static @Nullable Completion completion(String requestId, List<FieldEvent> events) {
        Comparator<FieldEvent> byTime = Comparator.comparing(FieldEvent::time);
        return events.stream()
                .filter(event -> event.type() == FieldEvent.Type.FINISHED)
                .max(byTime)
                .flatMap(end -> events.stream()
                        .filter(start -> start.type() == FieldEvent.Type.STARTED
                                && Objects.equals(start.technicianId(), end.technicianId()))
                        .min(byTime)
                        .filter(start -> minutes(start, end) >= 0 && minutes(start, end) <= Distribution.MAX_MINUTES)
                        .map(start -> new Completion(
                                requestId, requestId, end.technicianId(), null, start.time(), minutes(start, end))))
                .orElse(null);
    }

    private static double minutes(FieldEvent start, FieldEvent end) {
        return Duration.between(start.time(), end.time()).toMillis() / 60_000.0;
    }
}
