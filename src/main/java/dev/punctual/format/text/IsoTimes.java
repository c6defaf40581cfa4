package dev.punctual.format.text;

import dev.punctual.input.InvalidInputException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times as text. */
public final class IsoTimes {
    public static final LocalTime LAST_SECOND = LocalTime.of(23, 59, 59);

    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?\\h*(?:([ap])\\.?m\\.?)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern END_OF_DAY = Pattern.compile("24:00(:00)?");
    private static final Pattern DATE_TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[Tt ]([^Zz+-]{1,30})([Zz]|[+-][\\d:]{2,8})?");

    private IsoTimes() {}

    public static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException unknown) {
            throw mustBe("a time zone such as Europe/Berlin", text);
        }
    }

    public static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException malformed) {
            throw mustBe("a date such as 2027-01-11", text);
        }
    }

    /** Takes a 24-hour or 12-hour clock, and also both at once, as in {@code 13:45:00 PM}. */
    public static LocalTime timeOfDay(String text) {
        try {
            return clock(text);
        } catch (DateTimeException malformed) {
            throw mustBe("a time of day such as 09:00", text);
        }
    }

    /**
     * Parses a date and time, which is local to the zone unless it has an offset. A time that is skipped when the
     * clocks go forward moves later by the length of the gap. A time that occurs twice is taken as the first.
     */
    public static Instant instant(String text, ZoneId zone) {
        Matcher parts = DATE_TIME.matcher(text);
        try {
            if (!parts.matches()) {
                throw new DateTimeException(text);
            }
            LocalDate date = LocalDate.parse(parts.group(1));
            LocalDateTime local =
                    isEndOfDay(parts.group(2)) ? date.plusDays(1).atStartOfDay() : date.atTime(clock(parts.group(2)));
            String offset = parts.group(3);
            return local.atZone(offset == null ? zone : ZoneOffset.of(offset.toUpperCase(Locale.ROOT)))
                    .toInstant();
        } catch (DateTimeException malformed) {
            throw mustBe("a date and time such as 2027-01-11T09:00 or 2027-01-11T09:00+01:00", text);
        }
    }

    /** The local time in the zone, with its offset. */
    public static String format(Instant instant, ZoneId zone) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(zone));
    }

    /** The end of a daily window, where 24:00 is allowed. */
    public static LocalTime closingTime(String text, LocalTime opening) {
        if (!isEndOfDay(text)) {
            return timeOfDay(text);
        }
        // A window from 00:00 to 24:00 ends at 23:59:59, because one from midnight to midnight would have no length.
        return opening.equals(LocalTime.MIDNIGHT) ? LAST_SECOND : LocalTime.MIDNIGHT;
    }

    /** Takes an English name, its first three letters, or 1 for Monday to 7 for Sunday. */
    public static DayOfWeek dayOfWeek(String text) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (text.equalsIgnoreCase(day.name())
                    || text.equalsIgnoreCase(day.name().substring(0, 3))
                    || text.equals(String.valueOf(day.getValue()))) {
                return day;
            }
        }
        throw mustBe("a day of the week such as monday, mon or 1", text);
    }

    public static boolean isEndOfDay(String text) {
        return END_OF_DAY.matcher(text).matches();
    }

    public static LocalTime clock(String text) {
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException(text);
        }
        int hour = Integer.parseInt(parts.group(1));
        if ("p".equalsIgnoreCase(parts.group(5)) && hour < 12) {
            hour += 12;
        } else if ("a".equalsIgnoreCase(parts.group(5))) {
            if (hour > 12) {
                throw new DateTimeException(text);
            }
            hour %= 12;
        }
        int second = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        int nano = parts.group(4) == null ? 0 : Integer.parseInt((parts.group(4) + "00000000").substring(0, 9));
        return LocalTime.of(hour, Integer.parseInt(parts.group(2)), second, nano);
    }

    private static InvalidInputException mustBe(String expected, String text) {
        return new InvalidInputException("", "must be " + expected + ", not " + FaultCollector.quote(text));
    }
}
