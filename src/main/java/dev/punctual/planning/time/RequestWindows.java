package dev.punctual.planning.time;

import dev.punctual.model.Request;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How times and windows relate to a request's own windows.  */
public final class RequestWindows {
    private RequestWindows() {}

    /** The request's windows, with the daily ones on the day of this time and the day before. */
    public static Stream<Window.Dated> around(Request request, Instant time, ZoneId zone) {
        LocalDate date = LocalDate.ofInstant(time, zone);
        return request.windowsInForce().stream().flatMap(window -> window.on(List.of(date.minusDays(1), date), zone));
    }

    /** Whether the window lies within one of the request's own windows. A request without windows allows any. */
    public static boolean allow(Request request, Window.Dated window, ZoneId zone) {
        return request.windowsInForce().isEmpty()
                || around(request, window.earliestStart(), zone).anyMatch(own -> holds(own, window));
    }

    public static boolean holds(Window.Dated outer, Window.Dated inner) {
        return !inner.earliestStart().isBefore(outer.earliestStart())
                && !inner.latestStart().isAfter(outer.latestStart());
    }

    /** The planned window if the request still has that, or else one in which the planned start falls. */
    public static Window.@Nullable Dated kept(
            Request request, Window.@Nullable Dated planned, @Nullable Instant start, ZoneId zone) {
        if (planned != null && around(request, planned.earliestStart(), zone).anyMatch(planned::equals)) {
            return planned;
        }
        return start == null
                ? null
                : around(request, start, zone)
                        .filter(window -> minutesOutside(window, start) == 0)
                        .findFirst()
                        .orElse(null);
    }

    /** Whether a visit that was planned for this window and start can stay. */
    public static boolean stillFit(Request request, Window.@Nullable Dated planned, Instant start, ZoneId zone) {
        return request.windowsInForce().isEmpty() || kept(request, planned, start, zone) != null;
    }

    static double minutesOutside(Window.Dated window, Instant time) {
        return Math.max(
                0,
                Math.max(Instants.minutes(time, window.earliestStart()), Instants.minutes(window.latestStart(), time)));
    }

    /** Returns the request's dated windows, or an empty list if it can be served on any day. */
    public static List<Window.Dated> dates(Request request) {
        List<Window> windows = request.windowsInForce();
        return windows.stream().allMatch(Window.Dated.class::isInstance)
                ? windows.stream().map(Window.Dated.class::cast).toList()
                : List.of();
    }

    /** Whether the request can start at or after {@code from} and before {@code until}. */
    public static boolean meet(Request request, Instant from, Instant until) {
        List<Window.Dated> dates = dates(request);
        return dates.isEmpty()
                || dates.stream()
                        .anyMatch(window -> window.earliestStart().isBefore(until)
                                && !window.latestStart().isBefore(from));
    }
}
