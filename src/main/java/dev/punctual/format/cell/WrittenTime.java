package dev.punctual.format.cell;

import dev.punctual.format.text.FaultCollector;
import dev.punctual.format.text.IsoTimes;
import dev.punctual.format.text.TextDecoding;
import dev.punctual.input.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both, as people and spreadsheets write them.
 *
 * @param endOfDay the time was written as 24:00
 */
public record WrittenTime(
        @Nullable LocalDate date,
        @Nullable LocalTime time,
        boolean endOfDay,
        @Nullable ZoneOffset offset) {
    private static final Pattern WEEKDAY = pattern("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern YEAR_FIRST = pattern("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?!\\d)");
    private static final Pattern COMPACT = pattern("((?:19|2[01])\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)");
    private static final Pattern YEAR_LAST = pattern("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern DAY_MONTH_NAME =
            pattern("(\\d{1,2})(?:st|nd|rd|th|\\.)?[- ]([a-z]{3,9})\\.?[-, ] ?(\\d{4}|\\d\\d)(?![\\d:])");
    private static final Pattern MONTH_NAME_DAY =
            pattern("([a-z]{3,9})\\.? (\\d{1,2})(?:st|nd|rd|th)?,? (\\d{4})(?!\\d)");
    private static final Pattern CLOCK =
            pattern("(?:T|,? (?:at )?)?(\\d{1,2})(?:[:h](\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)|(?= ?[ap]))"
                    + "( ?[ap]\\.?m\\.?)? ?(Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?");

    /** A spreadsheet's count of days, from 1954 to 2173, or a fraction of one day. */
    private static final Pattern SERIAL = pattern("[2-9]\\d{4}([.,]\\d+)?|0[.,]\\d+");

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** Parses a cell. {@code dayFirst} is asked only if the day and the month cannot be told apart otherwise. */
    static WrittenTime parse(String cell, BooleanSupplier dayFirst) {
        if (SERIAL.matcher(cell).matches()) {
            return ofSerial(TextDecoding.number(cell));
        }
        String text = WEEKDAY.matcher(TextDecoding.oneLine(cell)).replaceFirst("");
        try {
            Matcher parts = YEAR_FIRST.matcher(text);
            LocalDate date = readDate(parts, dayFirst);
            String rest = date == null ? text : text.substring(parts.end());
            return rest.isEmpty() ? new WrittenTime(date, null, false, null) : withClock(date, rest);
        } catch (DateTimeException malformed) {
            throw new InvalidInputException(
                    "", "must be a date or time such as 2027-01-11 09:00, not " + FaultCollector.quote(cell));
        }
    }

    /** Converts a spreadsheet's serial number, which counts days from 30 December 1899. */
    public static WrittenTime ofSerial(double days) {
        LocalDateTime local = LocalDateTime.of(1899, 12, 30, 0, 0).plusSeconds(Math.round(days * 86_400));
        return new WrittenTime(
                days < 1 ? null : local.toLocalDate(),
                days >= 1 && days == Math.rint(days) ? null : local.toLocalTime(),
                false,
                null);
    }

    private static @Nullable LocalDate readDate(Matcher parts, BooleanSupplier dayFirst) {
        if (parts.lookingAt() || parts.usePattern(COMPACT).lookingAt()) {
            return date(parts.group(1), number(parts, 2), number(parts, 3));
        }
        if (parts.usePattern(YEAR_LAST).lookingAt()) {
            int first = number(parts, 1);
            int second = number(parts, 3);
            // A date written with points, such as 03.04.2027, always has the day first.
            boolean swapped = !parts.group(2).equals(".") && first != second && !dayFirst(first, second, dayFirst);
            return date(parts.group(4), swapped ? first : second, swapped ? second : first);
        }
        if (parts.usePattern(DAY_MONTH_NAME).lookingAt()) {
            return date(parts.group(3), month(parts.group(2)), number(parts, 1));
        }
        return parts.usePattern(MONTH_NAME_DAY).lookingAt()
                ? date(parts.group(3), month(parts.group(1)), number(parts, 2))
                : null;
    }

    private static boolean dayFirst(int first, int second, BooleanSupplier otherwise) {
        return first > 12 || (second <= 12 && otherwise.getAsBoolean());
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    private static LocalDate date(String year, int month, int day) {
        return LocalDate.of(Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), month, day);
    }

    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(name))
                .getValue();
    }

    private static WrittenTime withClock(@Nullable LocalDate date, String text) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException(text);
        }
        String clock = parts.group(1) + ":"
                + Objects.toString(parts.group(2), "00").replace(',', '.') + Objects.toString(parts.group(3), "");
        String zone = parts.group(4);
        ZoneOffset offset =
                zone == null ? null : Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
        boolean endOfDay = IsoTimes.isEndOfDay(clock);
        return new WrittenTime(date, endOfDay ? LocalTime.MIDNIGHT : IsoTimes.clock(clock), endOfDay, offset);
    }

    /**
     * Returns this time as an instant, on the date {@code otherwise} if it has no date of its own. A date without a
     * time means the start of that day.
     */
    public Instant instant(@Nullable LocalDate otherwise, ZoneId zone) {
        LocalDate day = date != null ? date : otherwise;
        if (day == null) {
            throw new InvalidInputException("", "has a time but no date; write both, or add a column named date");
        }
        return day.plusDays(endOfDay ? 1 : 0)
                .atTime(time == null ? LocalTime.MIDNIGHT : time)
                .atZone(offset == null ? zone : offset)
                .toInstant();
    }

    /**
     * Returns this time as an instant. Without a date, it is the first such time at or after {@code start}, which may
     * be on the next day.
     */
    public Instant instantFrom(Instant start, ZoneId zone) {
        LocalDate day = LocalDate.ofInstant(start, zone);
        Instant sameDay = instant(day, zone);
        return date == null && sameDay.isBefore(start) ? instant(day.plusDays(1), zone) : sameDay;
    }
}
