package dev.punctual.format.cell;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Fixed;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.ThreePoint;
import dev.punctual.format.json.travel.LocationJson;
import dev.punctual.format.profile.ProfileTable;
import dev.punctual.format.table.Header;
import dev.punctual.format.table.Row;
import dev.punctual.format.table.TableLayout;
import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Window;
import dev.punctual.travel.Coordinates;
import dev.punctual.travel.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values that several tables write in the same way, some of which span several columns. The string constants
 * list other titles for common columns, in the form that {@link TableLayout#column} takes.
 */
public final class CellValues {
    public static final String TECHNICIAN =
            "technician techid tech technicianno techniciannumber engineerid engineer employeeid employeeno"
                    + " employeenumber employee resourceid resource workerid worker staffid serviceresourceid"
                    + " serviceresource bookableresource personnelno personnelnumber persno";
    public static final String REQUEST =
            "request workorderid workorderno workordernumber workorder wo wono jobid jobno jobnumber job"
                    + " orderid orderno ordernumber order ticketid ticket appointmentid appointmentnumber taskid";
    public static final String SERVICE_TYPE =
            "servicetypeid jobtype jobtypeid worktype worktypename worktypeid primaryincidenttype"
                    + " incidenttype workordertype ordertype tasktype type service category";
    public static final String SKILLS =
            "skill requiredskills requiredskill skillsrequired qualifications qualification characteristics";
    public static final String LAT = "latitude";
    public static final String LON = "longitude lng long";
    public static final String LOCATION = "location siteid site placeid";
    public static final String WORST = "worstminutes worstcaseminutes maxduration";
    public static final String SD = "sd stddev stdev standarddeviation deviation durationsd sdmin";

    public static final List<String> LENGTHS = List.of("minutes", "hours", "seconds", "length");

    /** The kind of a load that is given as a bare number. */
    private static final String LOAD = "load";

    private static final Pattern NAME_AND_AMOUNT = Pattern.compile("(.*?)\\h*[:=]\\h*(\\d[\\d.,]*)");
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "ja", "wahr", "oui", "vrai");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "nein", "falsch", "non", "faux");

    private CellValues() {}

    /** The unit of the column {@code length} is the one beside it, or else the profile's. */
    private static double unitOfLength(Row row) {
        ProfileTable profile = row.header().profile();
        Double usual = profile == null ? null : profile.defaultUnitMinutes();
        if (usual == null && !row.has("unit")) {
            String title = row.header().title("length");
            row.fail(
                    "length",
                    "its unit" + Notation.AMBIGUOUS + "; export the unit too, or set columns (--columns) to '" + title
                            + "=hours' or '" + title + "=minutes'");
        }
        return unit(row, usual == null ? 1 : usual);
    }

    public static boolean flag(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new InvalidInputException("", "must be yes or no, not " + FaultCollector.quote(cell));
        }
        return YES.contains(word);
    }

    /** Reads a location from its three columns, or returns null if all three cells are empty. */
    public static @Nullable Location location(Row row, String lat, String lon, String locationId) {
        String id = row.text(locationId);
        if (!row.has(lat) && !row.has(lon)) {
            return id == null ? null : row.attempt(locationId, () -> Location.named(id));
        }
        double north = row.required(lat, cell -> new Coordinates(TextDecoding.number(cell), 0).lat(), 0.0);
        double east = row.required(lon, cell -> new Coordinates(0, TextDecoding.number(cell)).lon(), 0.0);
        return row.attempt(locationId, () -> new Location(id, new Coordinates(north, east)));
    }

    /** Returns the location. If it is null, notes a fault on the row and returns a placeholder. */
    public static Location require(Row row, @Nullable Location location) {
        if (location == null) {
            row.fail(row.header().has("locationId") && !row.header().has("lat") ? "locationId" : "lat", "is empty");
        }
        return location == null ? LocationJson.STAND_IN : location;
    }

    /** Reads skills with their levels, such as {@code gas:2; electric}. The default level is 1. */
    public static Map<String, Integer> skills(Row row) {
        Map<String, Integer> levels = new HashMap<>();
        for (String item : row.list("skills")) {
            Matcher parts = NAME_AND_AMOUNT.matcher(item);
            Integer level = parts.matches() ? row.attempt("skills", () -> TextDecoding.integer(parts.group(2))) : null;
            levels.merge(level == null ? item : parts.group(1), level == null ? 1 : level, Math::max);
        }
        return levels;
    }

    /**
     * Reads loads, such as {@code kg:400; pallets:2} or a bare number. Commas do not separate loads, because a comma
     * may be a decimal mark.
     */
    public static Map<String, Double> loads(Row row, String column) {
        return row.optional(
                column,
                cell -> {
                    Map<String, Double> loads = new HashMap<>();
                    for (String item : cell.split("\\h*[;|]\\h*", 0)) {
                        Matcher parts = NAME_AND_AMOUNT.matcher(item);
                        boolean named = parts.matches();
                        loads.merge(
                                named ? parts.group(1) : LOAD,
                                row.notation().number(named ? parts.group(2) : item),
                                Double::sum);
                    }
                    return loads;
                },
                Map.of());
    }

    public static @Nullable Double minutes(Row row, String column) {
        return row.optional(column, cell -> TimeLengths.minutes(cell, 1, row.notation()));
    }

    public static boolean hasLength(Header header) {
        return LENGTHS.stream().anyMatch(header::has);
    }

    public static boolean hasLength(Row row) {
        return LENGTHS.stream().anyMatch(row::has);
    }

    /**
     * Reads a length of time, in minutes, from the first of the minutes, hours and seconds columns that is filled. If
     * the row has a unit column, that gives the unit of the number in the minutes column.
     */
    public static @Nullable Double length(Row row) {
        String column = LENGTHS.stream().filter(row::has).findFirst().orElse("minutes");
        double unit = switch (column) {
            case "hours" -> 60;
            case "seconds" -> 1 / 60.0;
            case "length" -> unitOfLength(row);
            // A profile has a column of its own for a length whose unit is given beside it.
            default -> row.header().profile() == null ? unit(row, 1) : 1;
        };
        return row.optional(column, cell -> TimeLengths.minutes(cell, unit, row.notation()));
    }

    /**
     * Returns the number of minutes in the row's unit of time. An unknown word is a fault, unless the column's title is
     * just "unit": such a column may name a flat or a business unit instead.
     */
    public static double unit(Row row, double otherwise) {
        boolean sure = !TableLayout.key(row.header().title("unit")).equals("unit");
        return row.optional(
                "unit",
                cell -> TimeLengths.unit(cell).orElseGet(() -> {
                    new Checks()
                            .that(!sure, "", "must be minutes, hours or seconds, not " + FaultCollector.quote(cell))
                            .throwIfAny();
                    return otherwise;
                }),
                otherwise);
    }

    /** Reads a duration, which is fixed unless {@code sdMinutes} or {@code maxMinutes} gives it a spread. */
    public static @Nullable Distribution duration(Row row) {
        Double mean = length(row);
        Double sd = minutes(row, "sdMinutes");
        Double worst = minutes(row, "maxMinutes");
        if (worst != null) {
            if (!hasLength(row) || sd != null || (mean != null && worst < mean)) {
                row.fail(
                        "maxMinutes",
                        "needs a duration in the same row that does not exceed it, and cannot"
                                + " be given with sdMinutes");
                return null;
            }
            return mean == null ? null : row.attempt("maxMinutes", () -> new ThreePoint(mean, mean, worst));
        }
        if (sd != null && !hasLength(row)) {
            row.fail("sdMinutes", "needs a duration beside it");
        }
        return mean == null
                ? null
                : sd == null ? new Fixed(mean) : row.attempt("sdMinutes", () -> new Moments(mean, sd));
    }

    /** Reads a date and time. A cell that has only a time takes its date from {@code dateColumn}. */
    public static @Nullable Instant instant(Row row, String column, String dateColumn) {
        LocalDate date = row.optional(dateColumn, row.notation()::date);
        WrittenTime moment = row.optional(column, row.notation()::moment);
        boolean dateIsBad = date == null && row.has(dateColumn);
        return moment == null || dateIsBad
                ? null
                : row.attempt(column, () -> moment.instant(date, row.notation().zone()));
    }

    /** Reads the end of a period. A cell that has only a time means the first such time at or after {@code start}. */
    public static @Nullable Instant instantFrom(Row row, String column, @Nullable Instant start) {
        WrittenTime moment = row.optional(column, row.notation()::moment);
        return moment == null || start == null
                ? null
                : row.attempt(column, () -> {
                    checkClock(LocalTime.ofInstant(start, row.notation().zone()), moment);
                    return moment.instantFrom(start, row.notation().zone());
                });
    }

    /**
     * Refuses an end that is earlier in the day than its start, unless the start is at 13:00 or later or the end is
     * midnight. "9:00 to 5:00" is more likely written on a 12-hour clock than meant to run into the next day.
     */
    private static void checkClock(LocalTime start, WrittenTime end) {
        LocalTime time = end.time();
        if (end.date() == null
                && time != null
                && time.isBefore(start)
                && start.getHour() < 13
                && !time.equals(LocalTime.MIDNIGHT)) {
            throw new InvalidInputException(
                    "", "is before the start; write an afternoon as 17:00 or 5 PM, and the next morning with its date");
        }
    }

    /**
     * Makes a window, which is a daily one if no date is given at all. A missing earliest time is the start of the day,
     * and a missing latest time is the end of the day.
     */
    public static Window window(
            @Nullable WrittenTime earliest, @Nullable WrittenTime latest, @Nullable LocalDate date, ZoneId zone) {
        LocalDate day = Stream.of(
                        earliest == null ? null : earliest.date(), date, latest == null ? null : latest.date())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        LocalTime opens = earliest == null || earliest.time() == null ? LocalTime.MIDNIGHT : earliest.time();
        WrittenTime closes = latest == null || latest.time() == null
                ? new WrittenTime(latest == null ? null : latest.date(), IsoTimes.LAST_SECOND, false, null)
                : latest;
        checkClock(opens, closes);
        if (day == null) {
            return new Window.Daily(
                    opens,
                    closes.endOfDay() ? IsoTimes.closingTime("24:00", opens) : Objects.requireNonNull(closes.time()));
        }
        Instant start = earliest == null ? day.atStartOfDay(zone).toInstant() : earliest.instant(day, zone);
        return new Window.Dated(start, closes.instantFrom(start, zone));
    }
}
