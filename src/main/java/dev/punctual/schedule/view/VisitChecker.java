package dev.punctual.schedule.view;

import dev.punctual.format.json.JsonBuilder;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Circumstances;
import dev.punctual.planning.field.Outages;
import dev.punctual.planning.field.Stint;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks whether placed visits can still be made, given the present shifts and outages, and whether they lie ahead. */
public final class VisitChecker {
    private final Ledger ledger;
    private final Instant now;
    private final Map<String, Shift> shifts;
    private final Outages outages;

    /** By technician, the latest time at which they set out for or started a job that is still in hand. */
    private final Map<String, Instant> busySince = new HashMap<>();

    public VisitChecker(Ledger ledger, Collection<WorkOrder> orders, Instant now) {
        this.ledger = ledger;
        this.now = now;
        List<Placement> placements = orders.stream()
                .flatMap(order -> Stream.ofNullable(order.placement()))
                .toList();
        shifts =
                ledger
                        .roster()
                        .shifts(placements.stream().map(Placement::shiftId).collect(Collectors.toSet()))
                        .stream()
                        .collect(Collectors.toMap(Shift::id, shift -> shift));
        outages = ledger.outages(DayRange.of(ledger.dayOf(placements.stream()
                .map(Placement::shiftStart)
                .min(Comparator.naturalOrder())
                .orElse(now))));
        orders.stream()
                .filter(order -> !order.events().isEmpty())
                .map(WorkOrder::attempt)
                .forEach(this::noteWork);
    }

    private void noteWork(Attempt attempt) {
        BinaryOperator<Instant> later = BinaryOperator.maxBy(Comparator.naturalOrder());
        Stint stint = attempt.lastStint();
        if (stint != null && stint.ended() == null && stint.started() != null) {
            busySince.merge(stint.technicianId(), stint.started(), later);
        }
        FieldEvent departure = attempt.departure();
        if (departure != null) {
            busySince.merge(Objects.requireNonNull(departure.technicianId()), departure.time(), later);
        }
    }

    Optional<Shift> shift(String id) {
        return Optional.ofNullable(shifts.get(id));
    }

    /** The shift of a placement, unless it was deleted or moved to another day. */
    public Optional<Shift> shift(Placement placement) {
        return Optional.ofNullable(shifts.get(placement.shiftId()))
                .filter(shift -> ledger.dayOf(shift.start()).equals(placement.day(ledger.zone())));
    }

    /** Why the order's visit cannot be made. The result is empty if it can be made, or if the order has no visit. */
    public Optional<Unassigned> loss(WorkOrder order) {
        Placement placement = order.placement();
        if (placement == null || !order.needsVisit()) {
            return Optional.empty();
        }
        Shift shift = shift(placement).orElse(null);
        if (shift == null) {
            String fate = shifts.containsKey(placement.shiftId()) ? "was moved to another day." : "no longer exists.";
            return Optional.of(new Unassigned(
                    order.id(),
                    Unassigned.Reason.NOT_PLANNED,
                    "Its shift '" + placement.shiftId() + "' " + fate,
                    placement.window()));
        }
        return outages.ruleOut(shift, placement.start(), placement.end()) || isLeftBehind(placement, shift)
                ? Optional.of(new Unassigned(
                        order.id(),
                        Unassigned.Reason.TECHNICIAN_OUT,
                        Outages.isOut(shift.technicianId()),
                        placement.window()))
                : Optional.empty();
    }

    /** Whether the technician was running late by their own reports, and dropped out before reaching this visit. */
    private boolean isLeftBehind(Placement placement, Shift shift) {
        return isBusyOn(shift) && outages.ruleOut(shift, placement.start(), now);
    }

    private boolean isBusyOn(Shift shift) {
        return !busySince.getOrDefault(shift.technicianId(), Instant.MIN).isBefore(shift.start());
    }

    /**
     * Whether the order's visit lies ahead: a technician has recently set out for it, or its shift has not ended or is
     * in overtime.
     */
    public boolean isStillToCome(WorkOrder order) {
        Placement placement = order.placement();
        if (loss(order).isPresent()) {
            return false;
        }
        FieldEvent departure = order.attempt().departure();
        if (departure != null
                && !departure.time().isAfter(now)
                && departure.time().plus(Circumstances.SILENCE).isAfter(now)
                && !hasDroppedOutSince(departure)) {
            return true;
        }
        return placement != null
                && shift(placement)
                        .filter(shift -> now.isBefore(shift.end())
                                || (isBusyOn(shift) && now.isBefore(shift.end().plus(Circumstances.SILENCE))))
                        .isPresent();
    }

    private boolean hasDroppedOutSince(FieldEvent departure) {
        return ledger.roster().shifts(DayRange.of(ledger.dayOf(now)).widened(1)).stream()
                .filter(shift -> shift.technicianId().equals(departure.technicianId())
                        && shift.start().isBefore(now))
                .flatMap(shift -> outages.during(shift).stream())
                .anyMatch(out -> !out.start().isAfter(now) && out.end().isAfter(departure.time()));
    }

    /** Why an order that needs a visit has none to come, as far as that is known without planning. */
    public Optional<Unassigned> whyLeftOut(WorkOrder order) {
        Placement placement = order.placement();
        if (placement != null) {
            return loss(order)
                    .or(() -> notPlanned(
                            order,
                            Circumstances.whyLeftUndone(
                                    placement.shiftId(), order.attempt().isInterrupted())));
        }
        List<FieldEvent> givenUp = order.visitsGivenUp();
        if (order.arrangements().leftOut() != null || givenUp.isEmpty()) {
            return Optional.ofNullable(order.arrangements().leftOut());
        }
        FieldEvent last = givenUp.get(givenUp.size() - 1);
        return notPlanned(
                order,
                last.reason() == null
                        ? "Technician '" + last.technicianId() + "' has handed it over."
                        : "It was not completed (" + JsonBuilder.code(last.reason()) + "), and needs a return visit.");
    }

    private static Optional<Unassigned> notPlanned(WorkOrder order, String detail) {
        return Optional.of(new Unassigned(order.id(), Unassigned.Reason.NOT_PLANNED, detail));
    }
}
