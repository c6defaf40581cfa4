package dev.punctual.planning.time;

import dev.punctual.model.TimeSpread;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Arithmetic on instants, in minutes. */
public final class Instants {
    private Instants() {}

    public static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    public static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    public static Instant plus(Instant time, double minutes) {
        return time.plusMillis(Math.round(minutes * 60_000));
    }

    public static double minutes(Instant from, Instant to) {
        return (to.toEpochMilli() - from.toEpochMilli()) / 60_000.0;
    }

    public static TimeSpread certain(Instant time) {
        Instant second = time.truncatedTo(ChronoUnit.SECONDS);
        return new TimeSpread(second, second, second, second);
    }
}
