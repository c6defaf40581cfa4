package dev.punctual.format.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ends of a span of hours as someone wrote them. Either may be empty. */
public record HourSpan(String first, String last) {
    /** Matches an hour as on a 12-hour clock, with no colon and no leading zero, such as 2 or 2.30. */
    private static final Pattern BARE_HOUR = Pattern.compile("([1-9]|1[0-2])(?:[.,]\\d\\d?)?");

    /** Work that starts at a bare hour up to this one starts in the afternoon. From 6 on, it starts in the morning. */
    private static final int LAST_SMALL_HOUR = 5;

    private static final int NOON = 12;

    /**
     * Adds "pm" to the bare hours that only make sense after noon, as in 1-3 and 11-1. A span such as 22-6 or 5-13
     * stays as it is.
     */
    public HourSpan inWorkingHours() {
        int from = bareHour(first);
        int to = bareHour(last);
        boolean startsLate = from > 0 && from <= LAST_SMALL_HOUR && (last.isEmpty() || (to >= from && to < NOON));
        boolean endsLate = to > 0 && (startsLate || to < from || (first.isEmpty() && to <= LAST_SMALL_HOUR));
        return new HourSpan(startsLate ? first + " pm" : first, endsLate ? last + " pm" : last);
    }

    /** The hour, or 0 if the text is not a bare one. */
    private static int bareHour(String text) {
        Matcher hour = BARE_HOUR.matcher(text);
        return hour.matches() ? Integer.parseInt(hour.group(1)) : 0;
    }
}
