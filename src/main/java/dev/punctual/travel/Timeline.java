package dev.punctual.travel;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * Turns instants into minutes of real time since a local midnight, and back. Only local readings, such as the time of
 * day that traffic depends on, feel a clock change.
 */
public record Timeline(ZoneId zone, Instant origin, int days) {
    static final int DAY = 1440;
    static final int WEEK = 7 * DAY;

    /** Starts at the local midnight of the day before {@code first}, and runs a week past {@code last}. */
    public static Timeline spanning(ZoneId zone, Instant first, Instant last) {
        Instant origin =
                LocalDate.ofInstant(first, zone).minusDays(1).atStartOfDay(zone).toInstant();
        return new Timeline(zone, origin, (int) ChronoUnit.DAYS.between(origin, last) + 8);
    }

    public double minutes(Instant time) {
        return (time.toEpochMilli() - origin.toEpochMilli()) / 60_000.0;
    }

    /** Rounded to the second. */
    public Instant instant(double minutes) {
        return origin.plusSeconds(Math.round(minutes * 60));
    }

    public LocalDate date(double minutes) {
        return LocalDate.ofInstant(instant(minutes), zone);
    }

    /** For each whole minute, what the local clock shows as minutes since Monday 00:00. */
    public int[] minutesOfWeek() {
        int[] table = new int[days * DAY + 1];
        // Offsets change on the quarter hour.
        for (int minute = 0; minute < table.length; minute += 15) {
            LocalDateTime local = LocalDateTime.ofInstant(instant(minute), zone);
            int ofWeek = (local.getDayOfWeek().getValue() - 1) * DAY + local.getHour() * 60 + local.getMinute();
            for (int i = 0; i < 15 && minute + i < table.length; i++) {
                table[minute + i] = (ofWeek + i) % WEEK;
            }
        }
        return table;
    }

    /** The same time of the week within the timeline, for the far tails of a law that fall outside it. */
    double inside(double minutes) {
        double end = (double) days * DAY;
        if (minutes >= 0 && minutes < end) {
            return minutes;
        }
        double base = minutes < 0 ? 0 : end - WEEK;
        return Math.min(minutes - Math.floor((minutes - base) / WEEK) * WEEK, Math.nextDown(end));
    }
}
