package dev.punctual.schedule.dispatch;

import dev.punctual.model.Cost;
import dev.punctual.model.Plan;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.planning.Planner;
import dev.punctual.planning.placing.RouteEdit;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.Draft;
import dev.punctual.schedule.plan.DraftInputs;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.plan.PlanPatch;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.schedule.publish.Placements;
import dev.punctual.schedule.publish.Publisher;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.snapshot.SnapshotReader;
import dev.punctual.schedule.view.VisitChecker;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Stores and publishes the result of a booking or a move.
 *
 * <p>Each edit becomes a new plan, which reads as the whole current plan with the change. It is normally stored as a
 * {@link PlanPatch} of only the routes that change. If the edit reaches days outside the current plan, the new plan
 * grows to cover them and copies their published routes.
 */
final class EditPublisher {
    /**
     * If the current plan began more than this many days ago, an edit is stored as a whole plan and not as a patch.
     * This keeps a chain of patches from growing for ever.
     */
    private static final int OLDEST_BASE_DAYS = 31;

    private final Ledger ledger;
    private final Planner planner;
    private final ScheduleSnapshot snapshot;
    private final RouteEdit edit;
    private final Set<LocalDate> touchedDays;

    EditPublisher(Ledger ledger, Planner planner, ScheduleSnapshot snapshot, RouteEdit edit) {
        this.ledger = ledger;
        this.planner = planner;
        this.snapshot = snapshot;
        this.edit = edit;
        touchedDays = snapshot.problem().shifts().stream()
                .filter(shift -> edit.shiftIds().contains(shift.id()))
                .map(shift -> ledger.dayOf(shift.start()))
                .collect(Collectors.toSet());
    }

    /**
     * Stores the edit as a plan and publishes it.
     *
     * @param order the work order that is placed, with its new promise or hold
     */
    PlanHeader publish(WorkOrder order) {
        List<WorkOrder> placed = ledger.orders().placedOn(edit.shiftIds()).stream()
                .filter(other -> !other.id().equals(order.id()))
                .toList();
        List<Unassigned> lost = lost(placed, order.id());
        PlanHeader header = store(lost, order.id());

        ledger.orders().save(List.of(order));
        Placements placements = new Placements(ledger, placed, edit.after().routes(), lost);
        placements.replace(placement -> edit.shiftIds().contains(placement.shiftId()));
        placements.save();

        Map<LocalDate, PublishedDay> days = new HashMap<>(ledger.plans().days(header.days()));
        touchedDays.forEach(day -> days.putIfAbsent(day, new PublishedDay(header.id(), null, false)));
        days.replaceAll((day, old) ->
                new PublishedDay(header.id(), old.plannedIn(), old.promised() && !touchedDays.contains(day)));
        return new Publisher(ledger).takeOver(header, days);
    }

    /**
     * The requests that had a visit on the edited shifts and have none now, each with its reason. They were displaced
     * by the edit, or had already been ruled out by an outage or the passing of time.
     */
    private List<Unassigned> lost(List<WorkOrder> placed, String urgentId) {
        Set<String> kept = RouteAssembly.requestIds(edit.after().routes());
        List<String> displaced = edit.effect().displaced();
        VisitChecker visitChecker = new VisitChecker(ledger, placed, ledger.now());
        return placed.stream()
                .filter(order -> order.needsVisit() && order.placement() != null && !kept.contains(order.id()))
                .flatMap(order -> displaced.contains(order.id())
                        ? Stream.of(Unassigned.displaced(order.id(), urgentId))
                        : visitChecker.whyLeftOut(order).stream())
                .toList();
    }

    private PlanHeader store(List<Unassigned> lost, String requestId) {
        DayRange touched = new DayRange(Collections.min(touchedDays), Collections.max(touchedDays));
        PlanHeader current = ledger.plans().current().orElse(null);
        LocalDate first = snapshot.viewpoint().firstDay(ledger);
        DayRange joined = current == null
                ? touched
                : touched.including(current.days().from())
                        .including(current.days().to());
        boolean ahead =
                current != null && joined.fitOnePlan() && !current.days().to().isBefore(first);
        // The inputs name the request that is placed, so that PlanComparison can list it as a change.
        DraftInputs inputs = new DraftInputs(
                ledger.plans().revision(),
                ledger.roster().travelRevision(),
                Map.of(DraftInputs.REQUESTS, Map.of(requestId, "")));
        if (current != null && ahead && !current.days().from().isBefore(first.minusDays(OLDEST_BASE_DAYS))) {
            Plan base = ledger.plans().plan(current.id());
            PlanPatch patch = patch(base, daysOutside(current.days(), joined), lost);
            return ledger.plans()
                    .add(current.runId(), new Draft(joined, current.id(), patch.over(base), inputs), patch);
        }
        DayRange days = current != null && ahead
                ? touched.including(first).including(current.days().to())
                : touched;
        Plan empty = RouteAssembly.plan(ledger.zone(), List.of(), List.of());
        Plan plan = patch(empty, List.of(days), lost).over(empty);
        return ledger.plans()
                .add(
                        current == null ? null : current.runId(),
                        new Draft(days, current == null ? null : current.id(), plan, inputs));
    }

    /** The parts of the outer range that lie before and after the inner range. */
    private static List<DayRange> daysOutside(DayRange inner, DayRange outer) {
        List<DayRange> stretches = new ArrayList<>();
        if (outer.from().isBefore(inner.from())) {
            stretches.add(new DayRange(outer.from(), inner.from().minusDays(1)));
        }
        if (outer.to().isAfter(inner.to())) {
            stretches.add(new DayRange(inner.to().plusDays(1), outer.to()));
        }
        return stretches;
    }

    private PlanPatch patch(Plan base, List<DayRange> takenOver, List<Unassigned> lost) {
        Set<String> accountedFor = RouteAssembly.requestIds(edit.after().routes());
        lost.forEach(left -> accountedFor.add(left.requestId()));
        Set<String> shiftIds = new HashSet<>(edit.shiftIds());
        List<Route> routes = new ArrayList<>(edit.after().routes());
        List<Violation> violations = new ArrayList<>(edit.after().violations());
        violations.removeIf(broken -> !edit.shiftIds().contains(broken.shiftId()));
        Cost cost = base.summary().cost().plus(edit.after().cost());
        for (DayRange days : takenOver) {
            if (!ledger.plans().days(days).isEmpty()) {
                ScheduleSnapshot theirs = SnapshotReader.editing(ledger, days, snapshot.viewpoint(), List.of(), null);
                cost = cost.plus(theirs.dispatch(planner).live().summary().cost());
                theirs.published().routes().stream()
                        .filter(route -> shiftIds.add(route.shiftId()))
                        .forEach(route ->
                                RouteAssembly.without(route, accountedFor).ifPresent(routes::add));
            }
        }
        // The base plan may still show a visit that has since moved, and a plan must have each request only once.
        accountedFor.addAll(RouteAssembly.requestIds(routes));
        base.routes().stream()
                .filter(route -> route.visits().stream().anyMatch(visit -> accountedFor.contains(visit.requestId()))
                        && shiftIds.add(route.shiftId()))
                .forEach(route -> RouteAssembly.without(route, accountedFor).ifPresent(routes::add));
        return new PlanPatch(
                shiftIds, routes, lost, violations, minus(cost, edit.before().cost()));
    }

    /**
     * Subtracts one cost from another, term by term, and stops at zero. The base plan was priced at an earlier moment
     * than the part, so a difference can be negative.
     */
    private static Cost minus(Cost cost, Cost part) {
        ToDoubleFunction<ToDoubleFunction<Cost>> left =
                term -> Math.max(0, term.applyAsDouble(cost) - term.applyAsDouble(part));
        return new Cost(
                left.applyAsDouble(Cost::lateness),
                left.applyAsDouble(Cost::overtime),
                left.applyAsDouble(Cost::travel),
                left.applyAsDouble(Cost::shifts),
                left.applyAsDouble(Cost::dueDates),
                left.applyAsDouble(Cost::preferences),
                left.applyAsDouble(Cost::fairness),
                left.applyAsDouble(Cost::duration));
    }
}
