package dev.punctual.schedule.view;

import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Violation;
import dev.punctual.model.Visit;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Stint;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.schedule.snapshot.OrderSelection;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Shows the schedule or a stored plan with the times that were published. Visits that no longer stand are removed, and
 * the others show the state that they have reached, and their requests' present addresses and attributes. Unlike the
 * live view, it needs no planner.
 */
public final class PublishedSchedule {
    private final Ledger ledger;
    private final Map<String, WorkOrder> orders;
    private final VisitChecker visitChecker;

    /** Prepares to tell where each of these work orders, given by id, is in the schedule. */
    public PublishedSchedule(Ledger ledger, Map<String, WorkOrder> orders) {
        this.ledger = ledger;
        this.orders = orders;
        visitChecker = new VisitChecker(ledger, orders.values(), ledger.now());
    }

    /** The schedule on these days, with the requests that wait for them. The plan's cost is not known, and is zero. */
    public static Plan schedule(Ledger ledger, DayRange days) {
        Map<String, WorkOrder> orders = PublishedRoutes.orders(ledger, days);
        List<WorkOrder> unfinished = ledger.orders().unfinished();
        unfinished.forEach(order -> orders.put(order.id(), order));
        PublishedSchedule view = new PublishedSchedule(ledger, orders);
        List<Route> routes = PublishedRoutes.of(ledger, days, orders).stream()
                .flatMap(route -> view.corrected(route, true).stream())
                .sorted(Comparator.comparing(route -> ledger.dayOf(route.start())))
                .toList();
        Set<String> routed = RouteAssembly.requestIds(routes);
        return RouteAssembly.plan(
                ledger.zone(),
                routes,
                unfinished.stream()
                        .filter(order -> !routed.contains(order.id()) && view.waitsFor(order, days))
                        .map(order -> view.whyLeftOut(order, null))
                        .toList());
    }

    /** Whether the order has a visit ahead. The placement is checked too, as a technician may set out without one. */
    private boolean hasVisitToCome(WorkOrder order) {
        return order.placement() != null && visitChecker.isStillToCome(order);
    }

    private boolean waitsFor(WorkOrder order, DayRange days) {
        ZoneId zone = ledger.zone();
        return order.needsVisit()
                && !hasVisitToCome(order)
                && (order.attempt().isInterrupted()
                        || RequestWindows.meet(EffectiveRequest.toPlan(order), days.start(zone), days.end(zone))
                        || EffectiveRequest.missed(order, ledger.now()).isPresent());
    }

    /**
     * A stored plan without the requests that were cancelled or deleted. On the days for which the plan is published, a
     * visit that has lost its place is listed as unassigned, and a visit that has moved elsewhere is left out.
     */
    public static Plan of(Ledger ledger, UUID planId) {
        Plan plan = ledger.plans().plan(planId);
        Set<String> ids = RouteAssembly.requestIds(plan.routes());
        plan.unassigned().forEach(left -> ids.add(left.requestId()));
        PublishedSchedule view = new PublishedSchedule(
                ledger, PublishedRoutes.byId(ledger.orders().find(ids)));
        NavigableMap<LocalDate, PublishedDay> days = ledger.plans().days();
        List<Route> routes = plan.routes().stream()
                .flatMap(route -> {
                    PublishedDay day = days.get(ledger.dayOf(route.start()));
                    return view.corrected(route, day != null && day.planId().equals(planId)).stream();
                })
                .toList();
        boolean inSchedule = days.values().stream().anyMatch(day -> day.planId().equals(planId));
        Map<String, Unassigned> told =
                plan.unassigned().stream().collect(Collectors.toMap(Unassigned::requestId, left -> left));
        Set<String> routed = RouteAssembly.requestIds(routes);
        List<Unassigned> unassigned = view.orders.values().stream()
                .filter(order -> order.needsVisit()
                        && !routed.contains(order.id())
                        && !(inSchedule && view.hasVisitToCome(order)))
                .map(order -> view.whyLeftOut(order, told.get(order.id())))
                .toList();
        if (routed.size() == plan.summary().served()) {
            return new Plan(plan.timeZone(), plan.summary(), routes, List.of(), plan.violations(), plan.warnings())
                    .withUnassigned(unassigned);
        }
        List<Violation> violations = plan.violations().stream()
                .filter(broken -> broken.requestId() == null || routed.contains(broken.requestId()))
                .toList();
        return RouteAssembly.plan(
                        plan.timeZone(),
                        routes,
                        unassigned,
                        violations,
                        plan.summary().cost())
                .plusWarnings(plan.warnings());
    }

    private Optional<Route> corrected(Route route, boolean inSchedule) {
        String technicianId = visitChecker
                .shift(route.shiftId())
                .filter(shift -> inSchedule)
                .map(Shift::technicianId)
                .orElse(route.technicianId());
        return RouteAssembly.mapped(route, technicianId, visit -> {
            WorkOrder order = orders.get(visit.requestId());
            if (order == null
                    || order.status() == Request.Status.CANCELLED
                    || (inSchedule
                            && !(PublishedRoutes.isPlacedOn(order, route, ledger.zone()) && placementStands(order)))) {
                return null;
            }
            Promise promise = inSchedule ? order.promise() : null;
            return new Visit(
                    visit.requestId(),
                    visit.name(),
                    visit.serviceType(),
                    visit.location(),
                    promise == null ? visit.window() : promise.window(),
                    visit.lateProbability(),
                    visit.expectedLateMinutes(),
                    visit.travelMinutes(),
                    visit.travelKm(),
                    visit.arrival(),
                    visit.start(),
                    visit.end(),
                    visit.duration(),
                    state(order, visit),
                    order.erp().request().address(),
                    order.erp().request().attributes());
        });
    }

    /**
     * Whether the order's placement stands: it is not lost, and the work was not done by somebody else or on an earlier
     * day.
     */
    private boolean placementStands(WorkOrder order) {
        Placement placement = order.placement();
        Attempt attempt = order.attempt();
        Stint stint = attempt.isSettled() ? attempt.lastStint() : null;
        if (placement == null || stint == null) {
            return placement != null && visitChecker.loss(order).isEmpty();
        }
        Instant time = Objects.requireNonNull(stint.started() != null ? stint.started() : stint.ended());
        String planned = visitChecker.shift(placement).map(Shift::technicianId).orElse(placement.technicianId());
        return stint.technicianId().equals(planned) && !ledger.dayOf(time).isBefore(placement.day(ledger.zone()));
    }

    /** The order's place in the schedule, or null if it has none that stands. */
    public @Nullable Placement visit(WorkOrder order) {
        return order.status() != Request.Status.CANCELLED && placementStands(order) ? order.placement() : null;
    }

    /** Why the order waits for a visit, or null if it does not. */
    public @Nullable Unassigned waiting(WorkOrder order) {
        return order.needsVisit() && visit(order) == null ? whyLeftOut(order, null) : null;
    }

    private Visit.State state(WorkOrder order, Visit visit) {
        Attempt attempt = order.attempt();
        if (order.status() == Request.Status.DONE) {
            return Visit.State.FINISHED;
        }
        if (attempt.departure() != null) {
            return Visit.State.ON_THE_WAY;
        }
        if (order.status() == Request.Status.IN_PROGRESS) {
            return attempt.isInterrupted() ? Visit.State.PAUSED : Visit.State.STARTED;
        }
        return visit.state() == Visit.State.UNREPORTED && visit.start().p50().isBefore(ledger.now())
                ? Visit.State.UNREPORTED
                : Visit.State.PLANNED;
    }

    private Unassigned whyLeftOut(WorkOrder order, @Nullable Unassigned told) {
        Unassigned why = OrderSelection.missed(order, ledger.now(), ledger.zone())
                .or(() -> Optional.ofNullable(told))
                .or(() -> visitChecker.whyLeftOut(order))
                .orElseGet(() -> new Unassigned(
                        order.id(), Unassigned.Reason.NOT_PLANNED, "No run or replan has tried to place it yet."));
        Promise promise = order.promise();
        return promise == null ? why : why.withWindow(promise.window());
    }
}
