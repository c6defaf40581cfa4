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
 * Some days of the schedule at one moment, in the form that the planner takes. It holds all that is needed, so the planning
 * itself needs no ledger. {@link #explain} then adds what the schedule knows and the planner does not.
 *
 * @param orders by id, those that the planner is to place or follow
 * @param published the routes that stand, and what is known of the requests without a visit
 * @param apart the orders that need a visit and are not given to the planner, as they cannot have one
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

    /** The days with the times and risks of the viewpoint. */
    public Plan live(Planner planner) {
        return explain(dispatch(planner).live());
    }

    public Plan explain(Plan plan) {
        // A look back may find a technician at a request that has been reopened and missed since.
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

    /** A night shift belongs to the day on which it starts, so its small hours are not among the next day's. */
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
