package dev.punctual.planning;

import dev.punctual.annotation.PublicApi;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.time.RequestWindows;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who and what moved from one plan to another.
 *
 * @param unchanged the visits that both plans have with the same technician at about the same time
 */
@PublicApi
public record PlanChanges(List<Change> changes, int unchanged) {
    /** Any edit to a route nudges the visits after it, and nobody rings a customer for less. */
    private static final Duration NOTICEABLE = Duration.ofMinutes(10);

    public PlanChanges {
        changes = List.copyOf(changes);
    }

    /** What became of a visit. One with another technician is reassigned, whatever its time. */
    public enum Kind {
        ADDED,
        REMOVED,
        REASSIGNED,
        RESCHEDULED
    }

    /** Where a plan has a request, with its median start. */
    public record Slot(String technicianId, String shiftId, Instant start, Window.@Nullable Dated window) {}

    /** One request's move. */
    public record Change(
            String requestId,
            Kind kind,
            @Nullable Slot before,
            @Nullable Slot after) {}

    /** In order of request id. Visits that either plan has as under way or past are left out. */
    public static PlanChanges between(Plan before, Plan after) {
        Map<String, Slot> old = slots(before);
        Map<String, Slot> now = slots(after);
        Set<String> ids = new TreeSet<>(old.keySet());
        ids.addAll(now.keySet());
        // What has happened is no change of plan.
        Stream.of(before, after)
                .flatMap(plan -> plan.routes().stream())
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.state() != Visit.State.PLANNED)
                .forEach(visit -> ids.remove(visit.requestId()));
        List<Change> changes = new ArrayList<>();
        for (String id : ids) {
            Kind kind = kind(old.get(id), now.get(id));
            if (kind != null) {
                changes.add(new Change(id, kind, old.get(id), now.get(id)));
            }
        }
        return new PlanChanges(changes, ids.size() - changes.size());
    }

    /** Those whose work changes. */
    public Set<String> technicianIds() {
        return changes.stream()
                .flatMap(change -> Stream.concat(Stream.ofNullable(change.before()), Stream.ofNullable(change.after())))
                .map(Slot::technicianId)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static @Nullable Kind kind(@Nullable Slot before, @Nullable Slot after) {
        if (before == null || after == null) {
            return before == null ? Kind.ADDED : Kind.REMOVED;
        }
        if (!before.technicianId().equals(after.technicianId())) {
            return Kind.REASSIGNED;
        }
        boolean moved = Duration.between(before.start(), after.start()).abs().compareTo(NOTICEABLE) >= 0;
        return moved || !isSameAppointment(before.window(), after.window()) ? Kind.RESCHEDULED : null;
    }

    /** Making or releasing a promise narrows or widens a visit's window, and does not move it. */
    private static boolean isSameAppointment(Window.@Nullable Dated one, Window.@Nullable Dated other) {
        return one == null || other == null || RequestWindows.holds(one, other) || RequestWindows.holds(other, one);
    }

    private static Map<String, Slot> slots(Plan plan) {
        Map<String, Slot> slots = new HashMap<>();
        for (Route route : plan.routes()) {
            route.visits()
                    .forEach(visit -> slots.put(
                            visit.requestId(),
                            new Slot(
                                    route.technicianId(),
                                    route.shiftId(),
                                    visit.start().p50(),
                                    visit.window())));
        }
        return slots;
    }
}
