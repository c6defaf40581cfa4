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
 * The visits that were added, removed, reassigned or rescheduled between two plans.
 *
 * @param unchanged how many visits both plans have with the same technician at about the same time
 */
@PublicApi
public record PlanChanges(List<Change> changes, int unchanged) {
    /**
     * A start that moves by less than this is not a change. Any edit to a route shifts the later visits a little, and
     * nobody would ring a customer about that.
     */
    private static final Duration NOTICEABLE = Duration.ofMinutes(10);

    public PlanChanges {
        changes = List.copyOf(changes);
    }

    /** How a visit changed. A visit that has another technician counts as reassigned, even if its time changed too. */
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

    /** Compares two plans, in order of request id. Visits that either plan has as under way or past are left out. */
    public static PlanChanges between(Plan before, Plan after) {
        Map<String, Slot> old = slots(before);
        Map<String, Slot> now = slots(after);
        Set<String> ids = new TreeSet<>(old.keySet());
        ids.addAll(now.keySet());
        // A visit that is under way or done differs because of what happened, not because the plan was changed.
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

    /** Returns the technicians whose work changes. */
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
