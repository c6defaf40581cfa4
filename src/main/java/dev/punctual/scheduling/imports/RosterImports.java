package dev.punctual.scheduling.imports;

import dev.punctual.format.upload.RosterDays;
import dev.punctual.format.upload.UploadRecords;
import dev.punctual.format.upload.UploadWarnings;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.scheduling.day.RecordIntake;
import dev.punctual.scheduling.day.RosterKeeper;
import dev.punctual.store.Ledgers;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.store.record.WriteOutcome;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The part of an import that concerns rosters, time off and the shifts that follow from them. The caller holds the
 * territory's lock.
 */
@ApplicationScoped
class RosterImports {
    @Inject
    Territories territories;

    @Inject
    Records records;

    @Inject
    Ledgers ledgers;

    @Inject
    RecordIntake intake;

    @Inject
    RosterKeeper rosters;

    @Inject
    Clock clock;

    /**
     * Makes way for the upload's shifts, and returns the ids of the planned requests if its rosters or time off could
     * unplan any.
     */
    Set<String> prepare(String territoryId, UploadRecords sent) {
        boolean mayUnplan = !sent.rosters.isEmpty() || !sent.timeOff.isEmpty() || !sent.restatedShiftIds.isEmpty();
        Set<String> planned = mayUnplan ? plannedIds(territoryId) : Set.of();
        rosters.makeWayFor(territoryId, sent.shifts);
        return planned;
    }

    /**
     * Rosters also make the shifts of the weeks that the file's own requests are for, however far ahead or behind those
     * are.
     */
    WriteOutcome write(String territoryId, UploadRecords sent, Set<String> plannedBefore) {
        if (sent.newStartPlace != null) {
            territories.setStartPlace(territoryId, sent.newStartPlace);
        }
        if (sent.rosters.isEmpty()
                && sent.timeOff.isEmpty()
                && sent.shifts.isEmpty()
                && sent.restatedShiftIds.isEmpty()) {
            return new WriteOutcome(0, 0, List.of());
        }
        WriteOutcome written = rosters.save(territoryId, sent.rosters, sent.timeOff);
        List<LocalDate> days =
                RosterDays.around(sent.requests, territories.get(territoryId).timeZone());
        if (!sent.rosters.isEmpty() && !days.isEmpty()) {
            rosters.cover(territoryId, new DayRange(days.get(0), days.get(days.size() - 1)));
        }
        int removed = removeRestatedShifts(territoryId, sent);
        return written.plus(new WriteOutcome(0, removed, lostVisits(territoryId, plannedBefore)));
    }

    /** A corrected rota for one week takes back the shifts that its first version made, unless they have begun. */
    private int removeRestatedShifts(String territoryId, UploadRecords sent) {
        Set<String> ids = new HashSet<>(sent.restatedShiftIds);
        sent.shifts.forEach(shift -> ids.remove(shift.id()));
        List<Shift> gone = records.find(RecordCollection.SHIFT, territoryId, ids).stream()
                .filter(shift -> shift.start().isAfter(clock.instant()))
                .toList();
        gone.forEach(shift -> intake.delete(RecordCollection.SHIFT, territoryId, shift.id()));
        return gone.size();
    }

    private Set<String> plannedIds(String territoryId) {
        return ledgers.read(
                territoryId,
                ledger -> ledger.orders().unfinished().stream()
                        .filter(order -> order.status() == Request.Status.PLANNED)
                        .map(WorkOrder::id)
                        .collect(Collectors.toSet()));
    }

    private List<String> lostVisits(String territoryId, Set<String> plannedBefore) {
        Set<String> lost = new TreeSet<>(plannedBefore);
        if (!lost.isEmpty()) {
            lost.removeAll(plannedIds(territoryId));
        }
        return lost.isEmpty()
                ? List.of()
                : List.of("ATTENTION: These visits lost their shifts, and are open until the next replan or run: "
                        + UploadWarnings.some(lost) + ".");
    }
}
