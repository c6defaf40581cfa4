package dev.punctual.planning;

import dev.punctual.model.TimeSpread;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Arithmetic on instants, in minutes. */
final class Instants {
    private Instants() {}

    static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    static Instant plus(Instant time, double minutes) {
        return time.plusMillis(Math.round(minutes * 60_000));
    }

    static double minutes(Instant from, Instant to) {
        return (to.toEpochMilli() - from.toEpochMilli()) / 60_000.0;
    }

    static TimeSpread certain(Instant time) {
        Instant second = time.truncatedTo(ChronoUnit.SECONDS);
        return new TimeSpread(second, second, second, second);
    }
}
