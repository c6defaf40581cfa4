package dev.punctual.planning.time;

import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks up what a plan says of each request, above all which window it chose, if the request still has that window. */
public final class PlannedWindows {
    private final ZoneId zone;
    private final Map<String, Visit> visits = new HashMap<>();
    private final Map<String, Unassigned> leftOut = new HashMap<>();

    public PlannedWindows(Plan plan) {
        zone = plan.timeZone();
        plan.routes().forEach(route -> route.visits().forEach(visit -> visits.put(visit.requestId(), visit)));
        plan.unassigned().forEach(left -> leftOut.put(left.requestId(), left));
    }

    public @Nullable Visit visit(String requestId) {
        return visits.get(requestId);
    }

    public @Nullable Unassigned leftOut(String requestId) {
        return leftOut.get(requestId);
    }

    /** Returns the planned window or, if the request no longer has it, one in which the planned start falls. */
    public Window.@Nullable Dated window(Request request) {
        Visit visit = visits.get(request.id());
        Unassigned left = leftOut.get(request.id());
        Window.Dated planned = visit != null ? visit.window() : left != null ? left.window() : null;
        return RequestWindows.kept(
                request, planned, visit == null ? null : visit.start().p50(), zone);
    }

    /** Returns the window by which a start at this time is judged: the planned one, or else the nearest. */
    public Window.@Nullable Dated windowAt(Request request, Instant time) {
        Window.Dated planned = window(request);
        return planned != null
                ? planned
                : RequestWindows.around(request, time, zone)
                        .min(Comparator.comparingDouble(window -> RequestWindows.minutesOutside(window, time)))
                        .orElse(null);
    }

    /** Returns the request with its planned window as its only window, or unchanged if it has no planned window. */
    public Request narrow(Request request) {
        Window.Dated planned = window(request);
        return planned == null
                ? request
                : request.toBuilder().windows(List.of(planned)).build();
    }
}
