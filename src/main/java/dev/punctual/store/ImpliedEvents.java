package dev.punctual.store;

import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.TimeSpread;
import dev.punctual.model.Visit;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The events that statuses and completions imply, for callers who send those and no events. */
final class ImpliedEvents {
    private final Instant now;
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, Visit> visits = new HashMap<>();
    private final Set<List<Object>> reported;

    ImpliedEvents(Plan plan, List<FieldEvent> events, Instant now) {
        this.now = now;
        plan.routes()
                .forEach(route -> route.visits().forEach(visit -> {
                    routes.put(visit.requestId(), route);
                    visits.put(visit.requestId(), visit);
                }));
        // A request that is cancelled is so at once, whatever time its event names.
        reported = events.stream()
                .filter(event -> event.type() != FieldEvent.Type.CANCELLED
                        || !event.time().isAfter(now))
                .map(event -> List.<Object>of(Objects.toString(event.requestId(), ""), event.type()))
                .collect(Collectors.toSet());
    }

    /** Whether the request has a status that no event accounts for. */
    boolean areNeededFor(Request request) {
        return !request.isToPlan() && !reported.contains(List.of(request.id(), type(request)));
    }

    private static FieldEvent.Type type(Request request) {
        return request.status() == Request.Status.DONE
                ? FieldEvent.Type.FINISHED
                : request.status() == Request.Status.IN_PROGRESS ? FieldEvent.Type.STARTED : FieldEvent.Type.CANCELLED;
    }

    /** With no completion, the plan's times stand in. A request whose shift is yet to begin just leaves the plan. */
    List<FieldEvent> of(Request request, @Nullable Completion completion) {
        String id = request.id();
        FieldEvent.Type type = type(request);
        Route route = routes.get(id);
        if (type == FieldEvent.Type.CANCELLED || route == null || route.start().isAfter(now)) {
            return List.of(FieldEvent.of(FieldEvent.Type.CANCELLED, now, id, null));
        }
        if (type == FieldEvent.Type.FINISHED
                && completion != null
                && completion.start() != null
                && completion.start().isAfter(route.start().minus(Duration.ofHours(12)))) {
            String technicianId = Objects.requireNonNullElse(completion.technicianId(), route.technicianId());
            return List.of(
                    FieldEvent.of(FieldEvent.Type.STARTED, byNow(completion.start()), id, technicianId),
                    FieldEvent.of(type, byNow(Objects.requireNonNull(completion.end())), id, technicianId));
        }
        Visit visit = Objects.requireNonNull(visits.get(id));
        TimeSpread planned = type == FieldEvent.Type.FINISHED ? visit.end() : visit.start();
        return List.of(FieldEvent.of(type, byNow(planned.p50()), id, route.technicianId()));
    }

    private Instant byNow(Instant time) {
        return time.isBefore(now) ? time : now;
    }
}
