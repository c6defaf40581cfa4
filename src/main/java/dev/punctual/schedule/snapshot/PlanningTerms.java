package dev.punctual.schedule.snapshot;

import dev.punctual.distribution.Distribution;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Pin;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Outages;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.view.VisitChecker;
import dev.punctual.search.prior.DispatcherClaims;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what each order asks of a plan: its request as it is planned, and the days on which it may be served. */
final class PlanningTerms {
    private final Ledger ledger;
    private final ZoneId zone;
    private final VisitChecker visitChecker;
    private final Instant now;
    private final Set<String> technicianIds;
    private final Map<LocalDate, List<Shift>> shiftsByDay = new HashMap<>();
    private @Nullable Outages outages;

    PlanningTerms(Ledger ledger, VisitChecker visitChecker, Instant now) {
        this.ledger = ledger;
        this.visitChecker = visitChecker;
        this.now = now;
        zone = ledger.zone();
        technicianIds = ledger.roster().technicianIds();
    }

    Request request(WorkOrder order) {
        return withoutDeletedTechnicians(EffectiveRequest.held(
                EffectiveRequest.toPlan(order), holdInForce(order).orElse(null)));
    }

    /**
     * Removes deleted technicians from a request. A technician can be deleted while finished requests still name them,
     * and such a request may be reopened.
     */
    private Request withoutDeletedTechnicians(Request request) {
        Pin pin = request.pin();
        boolean pinGone = pin != null && pin.technicianId() != null && !technicianIds.contains(pin.technicianId());
        if (!pinGone
                && Stream.of(
                                request.requiredTechnicians(),
                                request.preferredTechnicians(),
                                request.excludedTechnicians(),
                                request.technicianDurations().keySet())
                        .allMatch(technicianIds::containsAll)) {
            return request;
        }
        Map<String, Distribution> durations = new HashMap<>(request.technicianDurations());
        durations.keySet().retainAll(technicianIds);
        return request.toBuilder()
                .pin(pin == null || !pinGone ? pin : pin.start() == null ? null : new Pin(null, pin.start()))
                .requiredTechnicians(known(request.requiredTechnicians()))
                .preferredTechnicians(known(request.preferredTechnicians()))
                .excludedTechnicians(known(request.excludedTechnicians()))
                .technicianDurations(durations)
                .duration(
                        request.duration() == null && durations.isEmpty()
                                ? request.technicianDurations().values().stream()
                                        .findFirst()
                                        .orElse(null)
                                : request.duration())
                .build();
    }

    private Set<String> known(Set<String> ids) {
        return ids.stream().filter(technicianIds::contains).collect(Collectors.toSet());
    }

    /** The order's hold, unless it has to give way. */
    private Optional<Hold> holdInForce(WorkOrder order) {
        return Optional.ofNullable(order.hold())
                .filter(hold -> whyHoldGivesWay(order).isEmpty());
    }

    Optional<String> holdWarning(WorkOrder order) {
        return whyHoldGivesWay(order)
                .map(why -> "requests[id=" + order.id() + "].hold: gives way, as technician '"
                        + Objects.requireNonNull(order.hold()).technicianId() + "' " + why);
    }

    /** Why the order's hold has to give way. The result is empty if the hold still binds, or there is none. */
    private Optional<String> whyHoldGivesWay(WorkOrder order) {
        Hold hold = order.hold();
        if (hold == null || !order.needsVisit()) {
            return Optional.empty();
        }
        List<Shift> shifts = shifts(hold);
        boolean hasVisit = order.placement() != null && visitChecker.loss(order).isEmpty();
        outages = outages != null
                ? outages
                : ledger.outages(DayRange.of(ledger.dayOf(now)).widened(1));
        Outages known = outages;
        if (shifts.isEmpty()) {
            return Optional.of("has no shift on " + hold.day());
        }
        if (!hasVisit && shifts.stream().anyMatch(shift -> !known.during(shift).isEmpty())) {
            return Optional.of("is out on " + hold.day());
        }
        return shifts.stream().noneMatch(shift -> shift.end().isAfter(now)) && !visitChecker.isStillToCome(order)
                ? Optional.of("did not get to it on " + hold.day())
                : Optional.empty();
    }

    private List<Shift> shifts(Hold hold) {
        return shiftsByDay.computeIfAbsent(hold.day(), day -> ledger.roster().shifts(DayRange.of(day))).stream()
                .filter(shift -> shift.technicianId().equals(hold.technicianId()))
                .toList();
    }

    /**
     * Tells the planner which requests are promised or held, and on which days each may be served.
     *
     * @param open the period for work with neither promise nor hold, unless its visit is already later than that
     */
    DispatcherClaims claims(Collection<WorkOrder> orders, Window.Dated open, Window.Dated whole) {
        Set<String> promised = new HashSet<>();
        Set<String> held = new HashSet<>();
        Map<String, Window.Dated> shiftStarts = new HashMap<>();
        for (WorkOrder order : orders) {
            String id = order.id();
            shiftStarts(order).ifPresent(starts -> shiftStarts.put(id, starts));
            holdInForce(order).ifPresent(hold -> held.add(id));
            Placement placement = order.placement();
            if (order.promise() != null) {
                promised.add(id);
            } else if (!open.equals(whole)
                    && !held.contains(id)
                    && (placement == null || placement.shiftStart().isBefore(open.latestStart()))) {
                Instant from = shiftStarts.getOrDefault(id, open).earliestStart();
                shiftStarts.put(
                        id,
                        new Window.Dated(
                                from,
                                Collections.max(List.of(from, open.latestStart().minusSeconds(1)))));
            }
        }
        return new DispatcherClaims(promised, held, shiftStarts);
    }

    /**
     * The period in which the shift that serves the order must start, if a hold or a return visit restricts it. For a
     * held night shift the period runs past midnight, because the rest of that shift may start then.
     */
    Optional<Window.Dated> shiftStarts(WorkOrder order) {
        Hold hold = holdInForce(order).orElse(null);
        if (hold != null) {
            DayRange day = DayRange.of(hold.day());
            Instant end = shifts(hold).stream()
                    .map(Shift::end)
                    .reduce(day.end(zone), BinaryOperator.maxBy(Comparator.naturalOrder()));
            return Optional.of(new Window.Dated(day.start(zone), end.minusSeconds(1)));
        }
        return firstDayOfReturn(order)
                .map(day -> new Window.Dated(
                        day.atStartOfDay(zone).toInstant(),
                        DayRange.ALL.to().atStartOfDay(zone).toInstant()));
    }

    /**
     * The first day for a return visit. It is the day after the failed visit, so that nobody is sent straight back to a
     * closed door, unless the office has arranged another time or the report names a day.
     */
    private Optional<LocalDate> firstDayOfReturn(WorkOrder order) {
        FieldEvent report = EffectiveRequest.returnAfter(order).orElse(null);
        if (report == null || order.promise() != null || order.attempt().isInterrupted()) {
            return Optional.empty();
        }
        boolean newWindows = RequestWindows.dates(EffectiveRequest.own(order)).stream()
                .anyMatch(window -> window.earliestStart().isAfter(report.time()));
        LocalDate day = report.until() != null
                ? ledger.dayOf(report.until())
                : ledger.dayOf(report.time()).plusDays(newWindows ? 0 : 1);
        return Optional.of(Collections.min(List.of(day, DayRange.ALL.to())));
    }
}
