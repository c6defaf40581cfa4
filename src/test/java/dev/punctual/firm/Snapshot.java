package dev.punctual.firm;

import dev.punctual.model.Completion;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/**
 * What the product shows at one moment.
 *
 * @param days the plan that each of the schedule's days has
 * @param brokenPromises the webhook messages so far, oldest first
 */
public record Snapshot(
        Listing schedule,
        Map<LocalDate, UUID> days,
        UUID currentPlanId,
        Map<String, Shown> requests,
        Set<FieldEvent> events,
        List<Completion> completions,
        List<Unassigned> brokenPromises) {

    /** A request's status, and its promise and hold if it has them. */
    public record Shown(
            Request.Status status, Window.Dated promise, boolean automatic, String heldFor, LocalDate heldOn) {}

    public Stop stop(String id) {
        return schedule.stops().get(id);
    }

    /** Whether two snapshots are equal apart from their messages, since a server sends some in its own time. */
    public boolean isSameAs(Snapshot other) {
        return schedule.isSameAs(other.schedule)
                && days.equals(other.days)
                && Objects.equals(currentPlanId, other.currentPlanId)
                && requests.equals(other.requests)
                && events.equals(other.events)
                && completions.equals(other.completions);
    }
}
