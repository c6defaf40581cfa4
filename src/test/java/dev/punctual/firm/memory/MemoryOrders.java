package dev.punctual.firm.memory;

import dev.punctual.firm.Snapshot;
import dev.punctual.model.Request;
import dev.punctual.schedule.ledger.WorkOrderStore;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Work orders in memory. */
record MemoryOrders(Tables tables) implements WorkOrderStore {

    @Override
    public List<WorkOrder> find(Collection<String> ids) {
        return ids.stream()
                .distinct()
                .sorted()
                .map(tables.orders::get)
                .filter(Objects::nonNull)
                .map(Tables.StoredOrder::order)
                .toList();
    }

    @Override
    public List<WorkOrder> unfinished() {
        return tables.orders.values().stream()
                .filter(stored -> stored.status() != Request.Status.DONE && stored.status() != Request.Status.CANCELLED)
                .map(Tables.StoredOrder::order)
                .toList();
    }

    @Override
    public Set<String> unfinishedIds() {
        return unfinished().stream().map(WorkOrder::id).collect(Collectors.toSet());
    }

    private List<WorkOrder> where(Predicate<WorkOrder> wanted) {
        return tables.orders.values().stream()
                .map(Tables.StoredOrder::order)
                .filter(wanted)
                .toList();
    }

    private List<WorkOrder> placed(Predicate<Placement> wanted) {
        return where(order -> order.arrangements().placement() != null
                && wanted.test(order.arrangements().placement()));
    }

    private static boolean isBetween(Instant time, Instant from, Instant until) {
        return !time.isBefore(from) && time.isBefore(until);
    }

    @Override
    public List<WorkOrder> placedBetween(Instant from, Instant until) {
        return placed(placement -> isBetween(placement.shiftStart(), from, until));
    }

    @Override
    public List<WorkOrder> placedOn(Set<String> shiftIds) {
        return placed(placement -> shiftIds.contains(placement.shiftId()));
    }

    @Override
    public List<WorkOrder> reportedBetween(Instant from, Instant until) {
        return where(order -> order.events().stream().anyMatch(event -> isBetween(event.time(), from, until)));
    }

    @Override
    public Set<String> successors(String id) {
        return where(order -> order.erp().request().after().contains(id)).stream()
                .map(WorkOrder::id)
                .collect(Collectors.toSet());
    }

    @Override
    public Map<String, LastSent> lastSent(Collection<String> ids) {
        return find(ids).stream().collect(Collectors.toMap(WorkOrder::id, order -> LastSent.of(order.erp())));
    }

    /** As in the database, the status is that of the order given, and its events are those of the log. */
    @Override
    public void save(Collection<WorkOrder> orders) {
        for (WorkOrder given : orders) {
            WorkOrder order = given.withEvents(tables.events.values().stream()
                    .filter(event -> given.id().equals(event.requestId()))
                    .toList());
            Promise promise = order.promise();
            Hold hold = order.hold();
            Snapshot.Shown shown = new Snapshot.Shown(
                    order.status(),
                    promise == null ? null : promise.window(),
                    promise != null && promise.source() == Promise.Source.AUTOMATIC,
                    hold == null ? null : hold.technicianId(),
                    hold == null ? null : hold.day());
            tables.orders.put(order.id(), new Tables.StoredOrder(order, given.status(), shown));
        }
    }
}
