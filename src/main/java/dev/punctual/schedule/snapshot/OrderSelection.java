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
 * Sorts a territory's orders by what some days have to do with them. An order that needs a visit is taken, missed, waiting
 * for a predecessor that is planned later, or no concern of these days.
 */
public final class OrderSelection {
    /** By id: those to be planned, and those that are under way or over but belong to the days' routes. */
    final Map<String, WorkOrder> taken = new TreeMap<>();

    /** Those that need a visit and cannot be planned at all. */
    final List<Unassigned> apart = new ArrayList<>();

    final List<String> warnings = new ArrayList<>();

    private final Ledger ledger;
    private final DayRange days;
    private final VisitChecker visitChecker;
    private final PlanningTerms planningTerms;

    /** @param own the orders that are placed on the days, or were reported on during them */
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
     * Takes in the orders that wait for a visit and can have it on these days.
     *
     * @param span when work that has neither promise nor hold can start
     * @param whole the same for work that has one
     * @param missedBy those whose windows had all closed by then are missed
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

    /** One whose time is yet to come is brought in, so that the plan leaves out both it and its successor, and says why. */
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

    /** A predecessor whose visit is on a later day keeps that visit, so what waits for it cannot be planned before. */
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

    /** A request that came in as in progress needed no duration then, and may now need a return visit. */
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
