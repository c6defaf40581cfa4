package dev.punctual.schedule.intake;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.planning.field.Outages;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.plan.PublishedDay;
import dev.punctual.schedule.view.VisitChecker;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Updates work orders after shifts were edited or deleted, or a technician's outage was reported or taken back. A visit
 * that cannot be made keeps its placement together with the reason, so it returns as soon as the cause is gone.
 */
public final class RosterChanges {
    private RosterChanges() {}

    /**
     * Checks each visit on the given shifts again.
     *
     * @param before those of the shifts that existed before the edit, as they were then
     */
    public static void afterEditing(Ledger ledger, Set<String> shiftIds, List<Shift> before) {
        Map<String, Shift> old = before.stream().collect(Collectors.toMap(Shift::id, shift -> shift));
        List<WorkOrder> orders = ledger.orders().placedOn(shiftIds);
        VisitChecker visitChecker = new VisitChecker(ledger, orders, ledger.now());
        List<WorkOrder> changed = new ArrayList<>();
        for (WorkOrder order : orders) {
            Placement placement = order.placement();
            if (placement != null && order.needsVisit()) {
                WorkOrder after = follow(order, placement, old.get(placement.shiftId()), visitChecker);
                if (!after.equals(order)) {
                    changed.add(after);
                }
            }
        }
        ledger.orders().save(changed);
    }

    private static WorkOrder follow(
            WorkOrder order, Placement placement, @Nullable Shift old, VisitChecker visitChecker) {
        Shift shift = visitChecker.shift(placement).orElse(null);
        if (shift != null && old != null && isCutOff(placement, old, shift)) {
            return order.unplaced(new Unassigned(
                    order.id(),
                    Unassigned.Reason.NOT_PLANNED,
                    "Its shift '" + shift.id() + "' was shortened, and no longer covers the visit.",
                    placement.window()));
        }
        WorkOrder placed = order.placed(shift == null ? placement : placement.withTechnician(shift.technicianId()));
        return visitChecker.loss(order).map(placed::lost).orElse(placed);
    }

    private static boolean isCutOff(Placement visit, Shift old, Shift shift) {
        Window.Dated window = visit.window();
        return (shift.end().isBefore(old.end()) && !visit.start().isBefore(shift.end()))
                || (shift.start().isAfter(old.start())
                        && window != null
                        && window.latestStart().isBefore(shift.start()));
    }

    /** Checks the visits on the shifts that these outage reports touch, after the reports were added or taken back. */
    static void afterOutages(Ledger ledger, List<FieldEvent> reports) {
        if (reports.isEmpty()) {
            return;
        }
        Outages outages = new Outages(reports, ledger.zone());
        LocalDate first = ledger.dayOf(reports.stream()
                .map(FieldEvent::time)
                .min(Comparator.naturalOrder())
                .orElseThrow());
        NavigableMap<LocalDate, PublishedDay> days = ledger.plans().days().tailMap(first.minusDays(1), true);
        if (!days.isEmpty()) {
            afterEditing(
                    ledger,
                    ledger.roster().shifts(new DayRange(days.firstKey(), days.lastKey())).stream()
                            .filter(shift -> !outages.during(shift).isEmpty())
                            .map(Shift::id)
                            .collect(Collectors.toSet()),
                    List.of());
        }
    }

    /**
     * Checks outages again after reports of work. Which visits an outage rules out depends on the job that the
     * technician had in hand, and the report of that job may arrive after the outage.
     */
    static void afterWork(Ledger ledger, Collection<WorkOrder> reported) {
        List<FieldEvent> work =
                reported.stream().flatMap(order -> order.events().stream()).toList();
        Set<String> technicianIds = work.stream()
                .flatMap(report -> Stream.ofNullable(report.technicianId()))
                .collect(Collectors.toSet());
        work.stream()
                .map(FieldEvent::time)
                .min(Comparator.naturalOrder())
                .ifPresent(first -> afterOutages(
                        ledger,
                        ledger
                                .field()
                                .outagesSince(DayRange.of(ledger.dayOf(first)).start(ledger.zone()))
                                .stream()
                                .filter(outage -> technicianIds.contains(outage.technicianId()))
                                .toList()));
    }

    /**
     * Undoes the effects of an outage report that was taken back. Its visits are checked again, and requests that a
     * plan left out because the technician was out no longer show that reason.
     */
    static void afterTakingBack(Ledger ledger, FieldEvent outage) {
        afterOutages(ledger, List.of(outage));
        ledger.orders()
                .save(ledger.orders().unfinished().stream()
                        .filter(order -> {
                            Unassigned why = order.arrangements().leftOut();
                            return order.placement() == null
                                    && why != null
                                    && why.reason() == Unassigned.Reason.TECHNICIAN_OUT
                                    && why.detail()
                                            .contains(Outages.isOut(Objects.requireNonNull(outage.technicianId())));
                        })
                        .map(order -> order.unplaced(null))
                        .toList());
    }
}
