package dev.punctual.travel;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * Converts between instants and minutes of real time since a local midnight. A daylight-saving change affects only
 * local readings, such as the time of day that traffic depends on.
 */
public record Timeline(ZoneId zone, Instant origin, int days) {
    static final int DAY = 1440;
    static final int WEEK = 7 * DAY;

    /**
     * Makes a timeline from the local midnight that begins the day before {@code first} to a week past {@code last}.
     */
    public static Timeline spanning(ZoneId zone, Instant first, Instant last) {
        Instant origin =
                LocalDate.ofInstant(first, zone).minusDays(1).atStartOfDay(zone).toInstant();
        return new Timeline(zone, origin, (int) ChronoUnit.DAYS.between(origin, last) + 8);
    }

    public double minutes(Instant time) {
        return (time.toEpochMilli() - origin.toEpochMilli()) / 60_000.0;
    }

    /** Converts minutes on the timeline to an instant, rounded to the second. */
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

    /**
     * Moves a time by whole weeks until it is within the timeline. The far tails of a distribution can fall outside it.
     */
    double inside(double minutes) {
        double end = (double) days * DAY;
        if (minutes >= 0 && minutes < end) {
            return minutes;
        }
        double base = minutes < 0 ? 0 : end - WEEK;
        return Math.min(minutes - Math.floor((minutes - base) / WEEK) * WEEK, Math.nextDown(end));
    }
}
