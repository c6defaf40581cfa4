package dev.punctual.format.export;

import dev.punctual.model.Limits;
import dev.punctual.model.Window;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes a window for someone who reads it on the day of the visit. */
final class WindowText {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private WindowText() {}

    /** Leaves out an end that only stands for "no limit": a start in 1970, or an end beyond the longest horizon. */
    static String of(Window.Dated window, Instant visit, ZoneId zone) {
        LocalDate day = LocalDate.ofInstant(visit, zone);
        LocalDateTime opens = LocalDateTime.ofInstant(window.earliestStart(), zone);
        LocalDateTime closes = LocalDateTime.ofInstant(window.latestStart(), zone);
        if (opens.getYear() <= LocalDate.EPOCH.getYear()) {
            return "any time to " + time(closes, day);
        }
        boolean endless = !closes.isBefore(opens.plusDays(Limits.MAX_HORIZON_DAYS));
        return time(opens, day) + (endless ? " on" : " to " + time(closes, day));
    }

    /** A time has its date only if that is another day. */
    private static String time(LocalDateTime time, LocalDate day) {
        return (time.toLocalDate().equals(day) ? "" : time.toLocalDate() + " ") + CLOCK.format(time);
    }
}
