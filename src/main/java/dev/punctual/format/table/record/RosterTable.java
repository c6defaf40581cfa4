package dev.punctual.format.table.record;

import dev.punctual.format.cell.CellValues;
import dev.punctual.format.cell.Weekdays;
import dev.punctual.format.field.ShiftFields;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.table.UploadContents;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.roster.Roster;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads rosters from a table. A row is either some days with their hours ("Mon-Fri", 8, 17), or a week with a column
 * for each day ("8-17", "OFF"). All rows of one technician make one roster, which an instance collects. A row for one
 * particular week makes that week's shifts instead.
 */
public final class RosterTable {
    private static final List<String> WEEKDAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");

    public static final TableLayout LAYOUT = ShiftFields.ALL
            .layout()
            .column("technicianId", CellValues.TECHNICIAN + " name")
            .column("days", "weekdays weekday dayofweek daysofweek workdays workingdays day tage")
            .column("start", "shiftstart starttime begin from")
            .column("end", "shiftend endtime finish until to")
            .column("hours", "workinghours times")
            .column("monday", "mon mo montag")
            .column("tuesday", "tue tues tu di dienstag")
            .column("wednesday", "wed weds we mi mittwoch")
            .column("thursday", "thu thur thurs th do donnerstag")
            .column("friday", "fri fr freitag")
            .column("saturday", "sat sa samstag")
            .column("sunday", "sun su so sonntag")
            .column("week", "rotationweek weekno")
            .column("weekOf", "weekcommencing weekstarting weekbeginning wc")
            .column("cycleDays", "cyclelength cycle")
            .column("cycleStart", "rotationstart firstweek")
            .column("firstDate", "validfrom effectivefrom startdate")
            .column("lastDate", "validuntil validto effectiveto enddate")
            .extra("date", "shiftdate workdate")
            .column("lat", CellValues.LAT + " fromlat startlat homelat depotlat")
            .column("lon", CellValues.LON + " fromlon startlon homelon depotlon")
            .column("locationId", CellValues.LOCATION + " fromid startlocation depot")
            .column("breakEarliestStart", "breakearliest breakfrom breakstart lunchearliest lunchstart")
            .column("breakLatestStart", "breaklatest lunchlatest")
            .column("breakMinutes", "breakduration breaklength break lunchminutes lunchmin lunch")
            .need("technicianId")
            .need("days and start and end", "days and hours", "monday", "tuesday", "saturday");

    private final Map<String, Roster> byTechnician = new LinkedHashMap<>();

    /** The technicians whose rows name weeks of a rotation, and leave its length to be worked out. */
    private final Set<String> rotating = new TreeSet<>();

    private final List<Week> weeks = new ArrayList<>();

    /**
     * A row for one particular week.
     *
     * @param daysOff the dates of that week on which the row says that the technician does not work
     */
    public record Week(Roster roster, LocalDate firstDate, List<LocalDate> daysOff, Row row) {}

    /**
     * Whether the header has columns for weekdays, or its first row names some. Otherwise the table has dated shifts.
     */
    public static boolean namesWeekdays(Header header) {
        Integer days = header.indices().get("days");
        return !header.has("date")
                && (days == null
                        || header.has("cycleDays")
                        || header.sheet().top(header.separator()).stream()
                                .filter(line -> line.number() > header.line().number())
                                .limit(1)
                                .anyMatch(line -> Weekdays.areNamed(line.cell(days))));
    }

    static boolean isDayOff(String cell) {
        return TableLayout.key(cell)
                .matches("off|dayoff|rest|restday|hol|holiday|vacation|leave|annualleave|al|sick|frei|urlaub");
    }

    public static void read(Row stated, UploadContents contents) {
        Row row = stated.spread();
        String technicianId = row.required("technicianId", TextDecoding::oneLine, "?");
        LocalDate weekOf = row.optional("weekOf", row.notation()::date);
        int week = weekOf != null ? 1 : row.optional("week", RosterTable::week, 1);
        List<Roster.Hours> hours = new ArrayList<>();
        RosterHours cells = new RosterHours(row, contents);
        if (row.header().has("days")) {
            hours.addAll(cells.on(row.required("days", Weekdays::read).stream()
                    .map(day -> day + 7 * (week - 1))
                    .collect(Collectors.toSet())));
        }
        for (int day = 1; day <= 7; day++) {
            hours.addAll(cells.in(WEEKDAYS.get(day - 1), Set.of(day + 7 * (week - 1))));
        }
        LocalDate cycleStart = row.optional("cycleStart", row.notation()::date);
        int cycleDays = row.optional("cycleDays", row.notation()::integer, 7 * week);
        if (cycleStart == null && cycleDays != 7) {
            row.fail("cycleStart", "is required for a rotating pattern: any date that is day 1 of its cycle");
        }
        LocalDate firstDate = row.optional("firstDate", row.notation()::date);
        LocalDate lastDate = row.optional("lastDate", row.notation()::date);
        row.check();
        // Weekdays are counted from Monday, whichever day of its first week a cycle is said to start on.
        boolean byWeekday = !row.header().has("days") || Weekdays.areNamed(row.freeText("days"));
        if (byWeekday && cycleDays % 7 != 0) {
            throw new InvalidInputException(
                    "cycleDays", "is not whole weeks, so the days must be numbers of the cycle, such as 1-4");
        }
        LocalDate dayOne = cycleStart == null ? Roster.A_MONDAY : byWeekday ? mondayOf(cycleStart) : cycleStart;
        Roster roster = new Roster(technicianId, cycleDays, dayOne, firstDate, lastDate, hours);
        if (weekOf != null) {
            contents.rosters.weeks.add(new Week(roster, weekOf, daysOff(row, roster, weekOf), row));
        } else {
            if (row.has("week") && !row.has("cycleDays")) {
                contents.rosters.rotating.add(technicianId);
            }
            contents.rosters.byTechnician.merge(technicianId, roster, RosterTable::joined);
            contents.sample(technicianId);
        }
    }

    private static LocalDate mondayOf(LocalDate date) {
        return date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
    }

    /** Weeks of a rotation are numbered from 1, or lettered from A. */
    private static int week(String cell) {
        String key = TableLayout.key(cell).replaceFirst("^w(ee)?k?(?=.)", "");
        int week = key.matches("[a-z]") ? key.charAt(0) - 'a' + 1 : key.matches("\\d\\d?") ? Integer.parseInt(key) : 0;
        new Checks()
                .that(
                        week >= 1 && week <= 52,
                        "",
                        "must be a week of the rotation, such as 2 or B, not " + FaultCollector.quote(cell)
                                + "; a column of dates is weekOf")
                .throwIfAny();
        return week;
    }

    /** The days that the row speaks of and gives no hours, be that by OFF or by an empty cell. */
    private static List<LocalDate> daysOff(Row row, Roster roster, LocalDate weekOf) {
        Set<Integer> named = row.header().has("days") ? row.required("days", Weekdays::read) : Set.of();
        return weekOf.datesUntil(weekOf.plusDays(7))
                .filter(date -> {
                    int day = date.getDayOfWeek().getValue();
                    return (named.contains(day) || row.header().has(WEEKDAYS.get(day - 1)))
                            && roster.hours().stream()
                                    .noneMatch(hours -> hours.days().contains(day));
                })
                .toList();
    }

    /** A row of week 1 does not know yet that there is a week 2, so the longer cycle wins. */
    private static Roster joined(Roster earlier, Roster later) {
        boolean earlierIsWeekly = earlier.cycleStart().equals(Roster.A_MONDAY);
        boolean laterIsWeekly = later.cycleStart().equals(Roster.A_MONDAY);
        new Checks()
                .that(
                        earlierIsWeekly || laterIsWeekly || earlier.cycleStart().equals(later.cycleStart()),
                        "cycleStart",
                        "differs from that in an earlier row of this technician")
                .that(
                        Objects.equals(earlier.firstDate(), later.firstDate())
                                && Objects.equals(earlier.lastDate(), later.lastDate()),
                        "firstDate",
                        "must be the same in all rows of a technician, as must lastDate")
                .throwIfAny();
        return new Roster(
                later.technicianId(),
                Math.max(earlier.cycleDays(), later.cycleDays()),
                (laterIsWeekly ? earlier : later).cycleStart(),
                later.firstDate(),
                later.lastDate(),
                Stream.concat(earlier.hours().stream(), later.hours().stream()).toList());
    }

    public List<Roster> list() {
        return byTechnician.values().stream()
                .map(roster -> rotating.contains(roster.technicianId()) ? inWholeRotation(roster) : roster)
                .toList();
    }

    /** Someone who works only in week A is off in week B, even if only other people's rows show that there is one. */
    private Roster inWholeRotation(Roster roster) {
        Roster longest = rotating.stream()
                .map(byTechnician::get)
                .filter(Objects::nonNull)
                .filter(other -> roster.cycleStart().equals(Roster.A_MONDAY)
                        || roster.cycleStart().equals(other.cycleStart()))
                .max(Comparator.comparingInt(Roster::cycleDays))
                .orElse(roster);
        return new Roster(
                roster.technicianId(),
                longest.cycleDays(),
                longest.cycleStart(),
                roster.firstDate(),
                roster.lastDate(),
                roster.hours());
    }

    public List<Week> weeks() {
        return weeks;
    }
}
