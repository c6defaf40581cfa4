package dev.punctual.schedule.snapshot;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.planning.Dispatch;
import dev.punctual.planning.Planner;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.view.Viewpoint;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Some days of the schedule at one moment, in the form that the planner takes.
 *
 * <p>{@link SnapshotReader} makes a snapshot within a transaction, for a run, a replan, an edit or the live view. The
 * snapshot holds everything that planning needs, so it can be used after the transaction has ended. The planner turns
 * it into a plan, and {@link #explain} then adds the reasons and warnings that only the schedule knows. A snapshot is
 * never stored.
 *
 * @param orders the work orders that the planner is to place or follow, by id
 * @param published the published routes that still stand, and the known reasons of requests without a visit
 * @param apart the requests that need a visit but cannot have one, and so are not given to the planner
 */
public record ScheduleSnapshot(
        DayRange days,
        Viewpoint viewpoint,
        Map<String, WorkOrder> orders,
        List<FieldEvent> outageReports,
        Problem problem,
        Plan published,
        Circumstances circumstances,
        List<Unassigned> apart,
        List<String> warnings) {
    public Dispatch dispatch(Planner planner) {
        return planner.dispatch(problem, published, circumstances);
    }

    /** The published routes, with their times and risks recalculated for the viewpoint. */
    public Plan live(Planner planner) {
        return explain(dispatch(planner).live());
    }

    public Plan explain(Plan plan) {
        // Seen from a past moment, a request may be on a route although it has since been reopened and missed.
        Set<String> routed = RouteAssembly.requestIds(plan.routes());
        return plan.withUnassigned(Stream.concat(
                                plan.unassigned().stream().map(this::explain),
                                apart.stream().filter(left -> !routed.contains(left.requestId())))
                        .toList())
                .plusWarnings(warnings);
    }

    private Unassigned explain(Unassigned left) {
        WorkOrder order = Objects.requireNonNull(orders.get(left.requestId()));
        Promise promise = order.promise();
        String note = daysAllowed(order) + (left.reason() == Unassigned.Reason.WINDOW ? shiftOfAnotherDay(order) : "");
        return OrderSelection.missed(order, viewpoint.present(), problem.timeZone())
                .orElseGet(() -> new Unassigned(
                        order.id(),
                        left.reason(),
                        left.detail().endsWith(note) ? left.detail() : left.detail() + note,
                        promise != null ? promise.window() : left.window(),
                        left.displacedBy()));
    }

    private String daysAllowed(WorkOrder order) {
        Hold hold = order.hold();
        if (hold != null && circumstances.claims().held().contains(order.id())) {
            return " It is held for technician '" + hold.technicianId() + "' on " + hold.day() + ".";
        }
        Window.Dated starts = circumstances.claims().shiftStarts().get(order.id());
        return starts != null && EffectiveRequest.returnAfter(order).isPresent()
                ? " Its return visit is not before " + LocalDate.ofInstant(starts.earliestStart(), problem.timeZone())
                        + "."
                : "";
    }

    /**
     * A note for a request whose window is met by a shift that was not planned, such as the previous day's night shift.
     * A shift belongs to the day on which it starts.
     */
    private String shiftOfAnotherDay(WorkOrder order) {
        List<Window.Dated> windows = RequestWindows.dates(EffectiveRequest.toPlan(order));
        return circumstances.neighbours().stream()
                .filter(shift ->
                        shift.end().isAfter(viewpoint.at()) && windows.stream().anyMatch(shift::meets))
                .findFirst()
                .map(shift -> " Shift '" + shift.id() + "' meets its window, but starts on "
                        + LocalDate.ofInstant(shift.start(), problem.timeZone())
                        + ", which was not planned with these days.")
                .orElse("");
    }
}
