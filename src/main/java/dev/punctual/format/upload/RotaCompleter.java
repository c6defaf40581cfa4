package dev.punctual.format.upload;

import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.table.record.RosterTable;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.input.InputError;
import dev.punctual.model.Shift;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.RosterShifts;
import dev.punctual.model.roster.TimeOff;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the rotas and the time off in an upload's tables to the technicians, and makes the shifts of rows that are for
 * one week. People write a technician as an id or a name, in any case, and a small firm's rota is often its only list
 * of them.
 */
final class RotaCompleter {
    /** Ends the id of time off that stands for an OFF in one week's row. */
    private static final String OFF = "-off";

    /** A corrected rota takes back up to this many of a technician's shifts on one day. */
    private static final int MOST_SHIFTS_TAKEN_BACK = 12;

    private final UploadRecords records;
    private final UploadContents contents;
    private final StoredRecords stored;
    private final Map<String, Technician> technicians = new HashMap<>();

    private RotaCompleter(UploadRecords records, UploadContents contents, StoredRecords stored) {
        this.records = records;
        this.contents = contents;
        this.stored = stored;
        Stream.concat(stored.technicians().stream(), records.technicians.stream())
                .forEach(each -> technicians.put(each.id(), each));
    }

    static void complete(UploadRecords records, UploadContents contents, StoredRecords stored) {
        List<Roster> rosters = contents.rosters.list();
        if (!rosters.isEmpty() || !contents.rosters.weeks().isEmpty() || !records.timeOff.isEmpty()) {
            RotaCompleter completer = new RotaCompleter(records, contents, stored);
            records.timeOff.replaceAll(completer::ofTechnician);
            rosters.forEach(roster -> records.rosters.add(completer.ofTechnician(roster)));
            completer.warnOfReplacedRosters();
            completer.addWeeks();
            completer.addUnknownTechnicians();
        }
    }

    /** The technician with this id, or else the only one whose id or name is this in another case. */
    private Optional<String> find(String written) {
        List<String> ids = technicians.values().stream()
                .filter(each -> written.equalsIgnoreCase(each.id()) || written.equalsIgnoreCase(each.name()))
                .map(Technician::id)
                .toList();
        return ids.contains(written)
                ? Optional.of(written)
                : ids.stream().findFirst().filter(only -> ids.size() == 1);
    }

    private Roster ofTechnician(Roster roster) {
        String id = find(roster.technicianId()).orElse(roster.technicianId());
        records.rotaTechnicianIds.add(id);
        return new Roster(
                id, roster.cycleDays(), roster.cycleStart(), roster.firstDate(), roster.lastDate(), roster.hours());
    }

    private TimeOff ofTechnician(TimeOff off) {
        String who = off.technicianId();
        if (who == null && off.name() != null && find(off.name()).isPresent()) {
            contents.faults.add(contents.locate(new InputError(
                    "timeOff[id=" + off.id() + "].name",
                    FaultCollector.quote(off.name()) + " is a technician, but the row would close the whole firm;"
                            + " set columns (--columns) to 'Name=technicianId'")));
        }
        return who == null
                ? off
                : new TimeOff(off.id(), find(who).orElse(who), off.firstDate(), off.lastDate(), off.name());
    }

    /** A technician has one roster, so next month's takes the place of this month's at once. */
    private void warnOfReplacedRosters() {
        Map<String, LocalDate> starts = new TreeMap<>();
        records.rosters.forEach(roster -> starts.compute(roster.technicianId(), (id, none) -> roster.firstDate()));
        List<String> cutShort = starts.isEmpty()
                ? List.of()
                : stored.rosters().stream()
                        .filter(old -> {
                            LocalDate start = starts.get(old.technicianId());
                            return start != null
                                    && (old.firstDate() == null
                                            || old.firstDate().isBefore(start));
                        })
                        .map(Roster::technicianId)
                        .toList();
        if (!cutShort.isEmpty()) {
            contents.warnLoudly(
                    "",
                    "The new rosters replace the stored ones at once, so these technicians have no rostered"
                            + " shifts before their firstDate: " + UploadWarnings.some(cutShort)
                            + ". To change only later weeks, give each row a weekOf.");
        }
    }

    private void addWeeks() {
        List<RosterTable.Week> weeks = contents.rosters.weeks();
        if (weeks.isEmpty()) {
            return;
        }
        List<LocalDate> starts = weeks.stream().map(RosterTable.Week::firstDate).toList();
        List<TimeOff> known =
                stored.timeOff(Collections.min(starts), Collections.max(starts).plusDays(6));
        // Hours on a public holiday are meant, as for someone on call. Hours in a person's leave have been overlooked.
        List<TimeOff> leave = Stream.concat(known.stream(), records.timeOff.stream())
                .filter(off -> off.technicianId() != null && !off.id().endsWith(OFF))
                .toList();
        weeks.forEach(week -> contents.readLater(week.row(), row -> addWeek(week, leave, row)));
    }

    private void addWeek(RosterTable.Week week, List<TimeOff> leave, Row row) {
        Roster roster = ofTechnician(week.roster());
        String who = roster.technicianId();
        RosterShifts shifts =
                new RosterShifts(List.of(roster), leave, row.notation().zone(), LocationJson.STAND_IN);
        for (LocalDate day :
                week.firstDate().datesUntil(week.firstDate().plusDays(7)).toList()) {
            List<Shift> worked = shifts.on(day);
            worked.forEach(shift -> contents.id(row, "shifts", shift.id()));
            records.shifts.addAll(worked);
            boolean off = week.daysOff().contains(day);
            if (off && records.timeOff.stream().noneMatch(each -> each.id().equals(who + "-" + day + OFF))) {
                records.timeOff.add(new TimeOff(who + "-" + day + OFF, who, day, day, "Off on the rota"));
            }
            if (off || !worked.isEmpty() || leave.stream().anyMatch(each -> each.covers(who, day))) {
                IntStream.rangeClosed(1, MOST_SHIFTS_TAKEN_BACK)
                        .forEach(number -> records.restatedShiftIds.add(RosterShifts.id(who, day, number)));
            }
        }
        row.check();
    }

    private void addUnknownTechnicians() {
        List<String> unknown = records.rotaTechnicianIds.stream()
                .filter(id -> !technicians.containsKey(id))
                .toList();
        unknown.forEach(id -> records.technicians.add(Technician.of(id)));
        if (!unknown.isEmpty()) {
            contents.warnings.add("These technicians are only on a roster, and were added without skills: "
                    + UploadWarnings.some(unknown) + ".");
        }
    }
}
