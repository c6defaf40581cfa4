package dev.punctual.schedule.view;

import dev.punctual.model.Route;
import dev.punctual.model.Visit;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.RouteAssembly;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The routes that were last published for some days, with only the visits that are still placed on them. */
public final class PublishedRoutes {
    private PublishedRoutes() {}

    /**
     * The published routes of these days, grouped by plan. Each visit has its request's present address and attributes.
     *
     * @param orders by id; must include every order that is placed on these days
     */
    public static List<Route> of(Ledger ledger, DayRange days, Map<String, WorkOrder> orders) {
        Map<UUID, Set<LocalDate>> daysByPlan = new LinkedHashMap<>();
        ledger.plans()
                .days(days)
                .forEach((day, published) -> daysByPlan
                        .computeIfAbsent(published.planId(), id -> new HashSet<>())
                        .add(day));
        ZoneId zone = ledger.zone();
        List<Route> routes = new ArrayList<>();
        daysByPlan.forEach((planId, own) -> ledger.plans().plan(planId).routes().stream()
                .filter(route -> own.contains(LocalDate.ofInstant(route.start(), zone)))
                .forEach(route -> RouteAssembly.mapped(route, visit -> {
                            WorkOrder order = orders.get(visit.requestId());
                            return order != null && isPlacedOn(order, route, zone)
                                    ? withoutTrial(visit, ledger, planId)
                                            .withDetailsOf(order.erp().request())
                                    : null;
                        })
                        .ifPresent(routes::add)));
        return routes;
    }

    /**
     * Resets a visit that a plan presumed to be unreported only because it was made with {@code at} in the future. Once
     * that time has really come, the presumption says nothing about what happened.
     */
    private static Visit withoutTrial(Visit visit, Ledger ledger, UUID planId) {
        Instant start = visit.start().p50();
        return visit.state() == Visit.State.UNREPORTED
                        && start.isBefore(ledger.now())
                        && start.isAfter(ledger.plans().header(planId).createdAt())
                ? visit.withState(Visit.State.PLANNED)
                : visit;
    }

    static boolean isPlacedOn(@Nullable WorkOrder order, Route route, ZoneId zone) {
        Placement placement = order == null ? null : order.placement();
        return placement != null && placement.isOn(route, zone);
    }

    /** The orders that are placed on these days, or were until their visit was given up. */
    public static Map<String, WorkOrder> orders(Ledger ledger, DayRange days) {
        return byId(ledger.orders().placedBetween(days.start(ledger.zone()), days.end(ledger.zone())));
    }

    public static Map<String, WorkOrder> byId(Collection<WorkOrder> orders) {
        Map<String, WorkOrder> byId = new TreeMap<>();
        orders.forEach(order -> byId.put(order.id(), order));
        return byId;
    }
}
