package dev.punctual.schedule.publish;

import dev.punctual.model.Request;
import dev.punctual.model.Route;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Visit;
import dev.punctual.model.Window;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.view.PublishedRoutes;
import dev.punctual.schedule.view.VisitChecker;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Updates the placements of work orders to match routes that are being published. Call {@link #replace} to work out the
 * changes, and then {@link #save} to store them.
 */
public final class Placements {
    private final Ledger ledger;
    private final ZoneId zone;
    private final Instant now;
    private final long revision;
    private final List<Route> routes;
    private final List<Unassigned> unassigned;
    private final Map<String, WorkOrder> before;
    private final Map<String, WorkOrder> after;

    /**
     * Reads the work orders that the routes and the unassigned list name.
     *
     * @param placed must include every order whose placement is to be replaced
     */
    public Placements(Ledger ledger, Collection<WorkOrder> placed, List<Route> routes, List<Unassigned> unassigned) {
        this.ledger = ledger;
        this.routes = routes;
        this.unassigned = unassigned;
        zone = ledger.zone();
        now = ledger.now();
        revision = ledger.plans().revision() + 1;
        before = PublishedRoutes.byId(placed);
        Set<String> named = RouteAssembly.requestIds(routes);
        unassigned.forEach(left -> named.add(left.requestId()));
        named.removeAll(before.keySet());
        ledger.orders().find(named).forEach(order -> before.put(order.id(), order));
        after = new TreeMap<>(before);
    }

    /**
     * Removes the placements that the predicate selects. Then gives each routed order its new placement, and each
     * unassigned order its reason.
     */
    public void replace(Predicate<Placement> replaced) {
        after.replaceAll((id, order) -> order.arrangements().placement() != null
                        && replaced.test(order.arrangements().placement())
                ? order.unplaced(null)
                : order);
        VisitChecker visitChecker = new VisitChecker(
                ledger,
                unassigned.stream()
                        .flatMap(left -> Stream.ofNullable(after.get(left.requestId())))
                        .toList(),
                now);
        for (Unassigned left : unassigned) {
            // The reason MISSED is not stored, because it can always be derived from the windows and the clock.
            after.computeIfPresent(
                    left.requestId(),
                    (id, order) -> !order.needsVisit()
                                    || (order.arrangements().leftOut() == null && visitChecker.isStillToCome(order))
                            ? order
                            : order.unplaced(left.reason() == Unassigned.Reason.MISSED ? null : left));
        }
        routes.forEach(route -> route.visits()
                .forEach(
                        visit -> after.computeIfPresent(visit.requestId(), (id, order) -> place(order, route, visit))));
    }

    private WorkOrder place(WorkOrder order, Route route, Visit visit) {
        // A replan may be published although a request that it left in place was postponed meanwhile. That request must
        // not get its old visit back.
        if (order.status().isToPlan()
                && !RequestWindows.stillFit(
                        EffectiveRequest.toPlan(order),
                        visit.window(),
                        visit.start().p50(),
                        zone)) {
            return order;
        }
        Placement old = Objects.requireNonNull(before.get(order.id())).placement();
        boolean stays = old != null && old.isOn(route, zone);
        WorkOrder placed = order.placed(new Placement(
                route.shiftId(),
                route.technicianId(),
                route.start(),
                visit.start().p50(),
                visit.end().p50(),
                visit.window(),
                old != null && stays ? old.made() : order.stamp(now),
                old != null && stays ? old.revision() : revision));
        Hold hold = Objects.requireNonNull(before.get(order.id())).hold();
        // A cancelled request is on a route only for work already done. It keeps its hold in case it is reopened.
        boolean holdKept = hold != null
                && (order.status() == Request.Status.CANCELLED
                        || (hold.technicianId().equals(route.technicianId())
                                && hold.day().equals(ledger.dayOf(route.start()))));
        Promise promise = order.promise();
        return placed.withHold(holdKept ? hold : null)
                .withPromise(
                        promise == null
                                ? order.arrangements().promise()
                                : promise.withBroken(promise.broken()
                                        && promise.window().latestStart().isBefore(now)));
    }

    /** Announces the promises of unassigned requests whose windows have closed, or will close within these days. */
    void announceBrokenPromises(DayRange days) {
        for (Unassigned left : unassigned) {
            WorkOrder order = after.get(left.requestId());
            Promise promise = order == null
                            || order.placement() != null
                            || !order.status().isToPlan()
                    ? null
                    : order.promise();
            if (order != null && promise != null && closesBy(promise.window(), days)) {
                after.put(order.id(), BrokenPromises.announce(ledger, order, left));
            }
        }
    }

    private boolean closesBy(Window.Dated window, DayRange days) {
        Instant end = days.end(zone);
        // A night shift of the last day also covers the first hours of the next day.
        return window.latestStart().isBefore(end)
                || ledger.roster().shifts(DayRange.of(days.to())).stream()
                        .anyMatch(shift -> !shift.end().isBefore(window.latestStart()));
    }

    public void save() {
        ledger.orders()
                .save(after.values().stream()
                        .filter(order -> !order.equals(before.get(order.id())))
                        .toList());
    }
}
