package dev.punctual.schedule.order;

import dev.punctual.model.Route;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * Where the schedule has a request's visit. A visit on a published route counts only while the request's placement
 * points to that route, so a request is never in two places.
 *
 * @param start the median start that was published; {@code end} is the median end
 * @param revision the schedule revision in which the visit came to this shift
 */
public record Placement(
        String shiftId,
        String technicianId,
        Instant shiftStart,
        Instant start,
        Instant end,
        Window.@Nullable Dated window,
        ArrangementStamp made,
        long revision) {
    public LocalDate day(ZoneId zone) {
        return LocalDate.ofInstant(shiftStart, zone);
    }

    public boolean isOn(Route route, ZoneId zone) {
        return shiftId.equals(route.shiftId()) && day(zone).equals(LocalDate.ofInstant(route.start(), zone));
    }

    public Placement withTechnician(String other) {
        return new Placement(shiftId, other, shiftStart, start, end, window, made, revision);
    }
}
