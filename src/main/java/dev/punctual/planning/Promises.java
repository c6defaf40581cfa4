package dev.punctual.planning;

import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The windows that a plan has promised, as far as its requests still allow them. */
final class Promises {
    private final ZoneId zone;
    private final Map<String, Visit> visits = new HashMap<>();
    private final Map<String, Unassigned> leftOut = new HashMap<>();

    Promises(Plan plan) {
        zone = plan.timeZone();
        plan.routes().forEach(route -> route.visits().forEach(visit -> visits.put(visit.requestId(), visit)));
        plan.unassigned().forEach(left -> leftOut.put(left.requestId(), left));
    }

    @Nullable
    Visit visit(String requestId) {
        return visits.get(requestId);
    }

    @Nullable
    Unassigned leftOut(String requestId) {
        return leftOut.get(requestId);
    }

    /** The promised window or, if the request no longer has that, one in which the planned start falls. */
    Window.@Nullable Dated window(Request request) {
        Visit visit = visits.get(request.id());
        Unassigned left = leftOut.get(request.id());
        Window.Dated promised = visit != null ? visit.window() : left != null ? left.window() : null;
        if (promised != null && around(request, promised.earliestStart(), zone).anyMatch(promised::equals)) {
            return promised;
        }
        return visit == null
                ? null
                : around(request, visit.start().p50(), zone)
                        .filter(window -> minutesOutside(window, visit.start().p50()) == 0)
                        .findFirst()
                        .orElse(null);
    }

    /** Whether the request's times are still such that its visit can stay. */
    boolean stillFit(Request request) {
        return window(request) != null || request.windowsInForce().isEmpty();
    }

    /** The window by which a start at this time is judged. */
    Window.@Nullable Dated windowAt(Request request, Instant time) {
        Window.Dated promised = window(request);
        return promised != null
                ? promised
                : around(request, time, zone)
                        .min(Comparator.comparingDouble(window -> minutesOutside(window, time)))
                        .orElse(null);
    }

    /** The request with no other window than the promised one, if it has one. */
    Request narrow(Request request) {
        Window.Dated promised = window(request);
        return promised == null
                ? request
                : request.toBuilder().windows(List.of(promised)).build();
    }

    /** The request's windows, with the daily ones on the day of this time and the day before. */
    static Stream<Window.Dated> around(Request request, Instant time, ZoneId zone) {
        LocalDate date = LocalDate.ofInstant(time, zone);
        return request.windowsInForce().stream().flatMap(window -> window.on(List.of(date.minusDays(1), date), zone));
    }

    private static double minutesOutside(Window.Dated window, Instant time) {
        return Math.max(
                0,
                Math.max(Instants.minutes(time, window.earliestStart()), Instants.minutes(window.latestStart(), time)));
    }
}
