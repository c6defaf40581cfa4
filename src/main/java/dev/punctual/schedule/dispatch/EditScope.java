package dev.punctual.schedule.dispatch;

import dev.punctual.model.Request;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.snapshot.SnapshotReader;
import dev.punctual.schedule.view.Viewpoint;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the smallest part of the schedule that must be read to place one work order. */
final class EditScope {
    private EditScope() {}

    /**
     * Reads the wanted days, the day on which the order has its visit now, and the days of its predecessors and
     * successors.
     *
     * @param stored the work order as it is to be planned; null if the request is new
     */
    static ScheduleSnapshot of(
            Ledger ledger, DayRange wanted, Viewpoint viewpoint, @Nullable WorkOrder stored, Request request) {
        Set<String> linked = new HashSet<>(request.after());
        linked.addAll(ledger.orders().successors(request.id()));
        linked.remove(request.id());
        List<WorkOrder> named = new ArrayList<>();
        LocalDate first = viewpoint.firstDay(ledger);
        for (WorkOrder other : ledger.orders().find(linked)) {
            Placement placement = other.placement();
            boolean ahead = placement != null
                    ? !placement.day(ledger.zone()).isBefore(first)
                    : EffectiveRequest.missed(other, viewpoint.present()).isEmpty();
            if (other.needsVisit() && ahead) {
                named.add(other);
            }
        }
        Optional.ofNullable(stored).ifPresent(named::add);
        DayRange days = wanted;
        for (WorkOrder order : named) {
            Placement placement = order.arrangements().placement();
            LocalDate day = placement == null ? wanted.from() : placement.day(ledger.zone());
            days = !day.isBefore(first) && days.including(day).fitOnePlan() ? days.including(day) : days;
        }
        return SnapshotReader.editing(ledger, days, viewpoint, named, request);
    }
}
