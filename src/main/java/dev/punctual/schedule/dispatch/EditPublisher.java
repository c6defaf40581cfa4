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
 * Publishes a booking or a move. It becomes a plan of its own, which reads as the whole current plan with the change, and is
 * stored as a patch of only the routes that change. If it reaches days that the current plan does not have, it takes their
 * routes over, once.
 */
final class EditPublisher {
    /** A plan that began longer ago is not gone on from, so that no chain of patches grows for ever. */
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

    /** @param order the one that is placed, with its new promise or hold */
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

    /** The visits that the new routes no longer have: those displaced, and those that an outage or the clock had ruled out. */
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
        // The basis names what is placed anew, for the list of changes.
        DraftInputs inputs = new DraftInputs(
                ledger.plans().revision(),
                ledger.roster().travelRevision(),
                Map.of(DraftInputs.REQUESTS, Map.of(requestId, "")));
        if (current != null && ahead && !current.days().from().isBefore(first.minusDays(OLDEST_BASE_DAYS))) {
            Plan base = ledger.plans().plan(current.id());
            PlanPatch patch = patch(base, beside(current.days(), joined), lost);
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

    /** The stretches of the wider days before and after the others. */
    private static List<DayRange> beside(DayRange inner, DayRange outer) {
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
        Set<String> told = RouteAssembly.requestIds(edit.after().routes());
        lost.forEach(left -> told.add(left.requestId()));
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
                        .forEach(route -> RouteAssembly.without(route, told).ifPresent(routes::add));
            }
        }
        // The base may still show a visit that has gone elsewhere since, and a plan has each request once.
        told.addAll(RouteAssembly.requestIds(routes));
        base.routes().stream()
                .filter(route -> route.visits().stream().anyMatch(visit -> told.contains(visit.requestId()))
                        && shiftIds.add(route.shiftId()))
                .forEach(route -> RouteAssembly.without(route, told).ifPresent(routes::add));
        return new PlanPatch(
                shiftIds, routes, lost, violations, less(cost, edit.before().cost()));
    }

    /** The base was priced at an earlier moment, so a term may come out below nothing. */
    private static Cost less(Cost cost, Cost part) {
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
