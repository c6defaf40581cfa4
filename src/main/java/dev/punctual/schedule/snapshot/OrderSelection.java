package dev.punctual.schedule.snapshot;

import dev.punctual.format.text.IsoTimes;
import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.view.VisitChecker;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Decides which work orders belong in a snapshot of some days. An order that needs a visit is either taken for
 * planning, set apart with a reason (it was missed, or waits for a predecessor on a later day), or ignored because it
 * belongs to other days.
 */
public final class OrderSelection {
    /** The orders for the planner, by id: those to plan, and those on the days' routes that are under way or over. */
    final Map<String, WorkOrder> taken = new TreeMap<>();

    /** The requests that need a visit but cannot be planned at all, each with its reason. */
    final List<Unassigned> apart = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();

    private final Ledger ledger;
    private final DayRange days;
    private final VisitChecker visitChecker;
    private final PlanningTerms planningTerms;

    /**
     * Starts with the orders that already belong to the days.
     *
     * @param own the orders that are placed on the days, or have events during them
     */
    OrderSelection(
            Ledger ledger,
            DayRange days,
            Collection<WorkOrder> own,
            VisitChecker visitChecker,
            PlanningTerms planningTerms) {
        this.ledger = ledger;
        this.days = days;
        this.visitChecker = visitChecker;
        this.planningTerms = planningTerms;
        own.stream()
                .filter(order -> !order.needsVisit() || isPlacedHere(order))
                .forEach(order -> taken.put(order.id(), order));
    }

    private boolean isPlacedHere(WorkOrder order) {
        Placement placement = order.placement();
        return placement != null && days.contain(placement.day(ledger.zone()));
    }

    /**
     * Adds the orders that wait for a visit and could have it on these days.
     *
     * @param span the period in which work with neither promise nor hold can start
     * @param whole the period in which promised or held work can start
     * @param missedBy an order whose windows had all closed by this time is missed
     */
    void takeWaiting(Collection<WorkOrder> unfinished, Window.Dated span, Window.Dated whole, Instant missedBy) {
        Map<String, WorkOrder> later = new HashMap<>();
        Map<String, LocalDate> plannedLater = new HashMap<>();
        for (WorkOrder order : unfinished) {
            if (!order.needsVisit() || taken.containsKey(order.id())) {
                continue;
            }
            Placement placement = order.placement();
            Optional<Unassigned> missed = missed(order, missedBy, ledger.zone());
            if (visitChecker.isStillToCome(order)) {
                if (placement == null
                        && days.contain(ledger.dayOf(
                                Objects.requireNonNull(order.attempt().departure())
                                        .time()))) {
                    taken.put(order.id(), order);
                } else if (placement != null && placement.day(ledger.zone()).isAfter(days.to())) {
                    plannedLater.put(order.id(), placement.day(ledger.zone()));
                }
            } else if (missed.isPresent()) {
                apart.add(missed.get());
            } else if (canStart(order, order.promise() != null || order.hold() != null ? whole : span)) {
                taken.put(order.id(), order);
            } else if (canStart(
                    order,
                    new Window.Dated(
                            span.earliestStart(),
                            DayRange.ALL.to().atStartOfDay(ZoneOffset.UTC).toInstant()))) {
                later.put(order.id(), order);
            }
        }
        takePredecessors(later);
        setApartSuccessors(plannedLater);
        warnOfMissedPredecessors();
    }

    public static Optional<Unassigned> missed(WorkOrder order, Instant time, ZoneId zone) {
        return EffectiveRequest.missed(order, time)
                .map(last -> new Unassigned(
                        order.id(),
                        Unassigned.Reason.MISSED,
                        "Its " + (order.promise() == null ? "last" : "promised") + " window closed at "
                                + IsoTimes.format(last.latestStart(), zone) + ", and no start was reported.",
                        last));
    }

    private boolean canStart(WorkOrder order, Window.Dated span) {
        return span.latestStart().isAfter(span.earliestStart())
                && (order.attempt().isInterrupted()
                        || RequestWindows.meet(
                                EffectiveRequest.toPlan(order), span.earliestStart(), span.latestStart()))
                && planningTerms
                        .shiftStarts(order)
                        .map(starts -> starts.earliestStart().isBefore(span.latestStart())
                                && starts.latestStart().isAfter(span.earliestStart()))
                        .orElse(true);
    }

    /**
     * Adds predecessors that can only start after these days. The planner then leaves out both the predecessor and its
     * successor, and says why.
     */
    private void takePredecessors(Map<String, WorkOrder> later) {
        Deque<WorkOrder> waiting =
                taken.values().stream().filter(WorkOrder::needsVisit).collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            for (String id : waiting.pop().erp().request().after()) {
                WorkOrder predecessor = later.remove(id);
                if (predecessor != null) {
                    taken.put(id, predecessor);
                    waiting.push(predecessor);
                }
            }
        }
    }

    /** Sets apart the orders that must follow a visit on a later day, since that visit is not moved. */
    private void setApartSuccessors(Map<String, LocalDate> plannedLater) {
        Set<String> blocking = new HashSet<>(plannedLater.keySet());
        for (boolean more = !blocking.isEmpty(); more; ) {
            more = false;
            for (WorkOrder order : List.copyOf(taken.values())) {
                String awaited = order.erp().request().after().stream()
                        .filter(blocking::contains)
                        .findFirst()
                        .orElse(null);
                if (awaited != null && order.status().isToPlan() && !isPlacedHere(order)) {
                    String when = plannedLater.containsKey(awaited)
                            ? "is planned for " + plannedLater.get(awaited)
                            : "is not served";
                    setApart(
                            order,
                            Unassigned.Reason.PREDECESSOR,
                            "It must come after request '" + awaited + "', which " + when + ".");
                    more = blocking.add(order.id());
                }
            }
        }
    }

    /**
     * Sets apart return visits that have no duration. A request that was imported as in progress did not need one then.
     */
    void setApartUnless(Predicate<Request> hasDuration) {
        for (WorkOrder order : List.copyOf(taken.values())) {
            if (!order.visitsGivenUp().isEmpty()
                    && order.status().isToPlan()
                    && !hasDuration.test(order.erp().request())) {
                setApart(
                        order,
                        Unassigned.Reason.TECHNICIAN,
                        "Its return visit cannot be planned, as it has no duration.");
            }
        }
    }

    private void setApart(WorkOrder order, Unassigned.Reason reason, String detail) {
        Promise promise = order.promise();
        apart.add(new Unassigned(order.id(), reason, detail, promise == null ? null : promise.window()));
        taken.remove(order.id());
    }

    private void warnOfMissedPredecessors() {
        Set<String> missed = apart.stream()
                .filter(left -> left.reason() == Unassigned.Reason.MISSED)
                .map(Unassigned::requestId)
                .collect(Collectors.toSet());
        taken.values().stream()
                .filter(WorkOrder::needsVisit)
                .forEach(order -> order.erp().request().after().stream()
                        .filter(missed::contains)
                        .forEach(id -> warnings.add("requests[id=" + order.id() + "].after: request '" + id
                                + "' was missed, and no longer holds it up")));
    }
}
