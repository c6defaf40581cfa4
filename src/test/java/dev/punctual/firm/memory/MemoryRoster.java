package dev.punctual.firm.memory;

import dev.punctual.firm.Staff;
import dev.punctual.format.Dataset;
import dev.punctual.model.Options;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.AutoPromise;
import dev.punctual.schedule.ledger.Roster;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.travel.Travel;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A staff that never changes, with travel in straight lines. */
record MemoryRoster(Tables tables, Staff staff, AutoPromise autoPromise) implements Roster {

    @Override
    public ZoneId zone() {
        return Staff.ZONE;
    }

    @Override
    public double riskThreshold() {
        return 0.5;
    }

    @Override
    public Set<String> technicianIds() {
        return staff.technicians().stream().map(Technician::id).collect(Collectors.toSet());
    }

    @Override
    public List<Shift> shifts(DayRange days) {
        return days.stream()
                .flatMap(day -> staff.on(day).stream())
                .sorted(Comparator.comparing(Shift::id))
                .toList();
    }

    @Override
    public List<Shift> shifts(Set<String> ids) {
        return staff.shifts().stream().filter(shift -> ids.contains(shift.id())).toList();
    }

    @Override
    public List<LocalDate> daysWithShifts(LocalDate from) {
        return staff.shifts().stream()
                .map(shift -> Staff.day(shift.start()))
                .filter(day -> !day.isBefore(from))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public boolean hasDuration(Request request, Options options) {
        return request.hasDuration(null);
    }

    @Override
    public Problem problem(List<Shift> shifts, List<Request> requests, Request newcomer, Options options) {
        return new Dataset(zone(), List.of(), staff.technicians(), shifts, List.of(), requests, Travel.DEFAULT, options)
                .toProblem();
    }

    @Override
    public long travelRevision() {
        return 0;
    }

    @Override
    public Map<String, String> digests(String collection, Set<String> ids) {
        return collection.equals("requests")
                ? new MemoryOrders(tables)
                        .find(ids).stream()
                                .collect(Collectors.toMap(
                                        WorkOrder::id,
                                        order -> ErpRecord.digest(order.erp().request())))
                : ids.stream().collect(Collectors.toMap(id -> id, id -> id));
    }
}
