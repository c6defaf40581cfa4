package dev.punctual.model;

import dev.punctual.annotation.PublicApi;
import dev.punctual.input.Checks;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;

/** When something may start. Both ends are included, and they may be equal. */
@PublicApi
public sealed interface Window {
    /** Returns this window with dates: a daily window once on each of these dates, and a dated window as it is. */
    default Stream<Dated> on(List<LocalDate> dates, ZoneId zone) {
        return this instanceof Daily daily ? dates.stream().map(date -> daily.on(date, zone)) : Stream.of((Dated) this);
    }

    /** A window on one date. */
    record Dated(Instant earliestStart, Instant latestStart) implements Window {
        public Dated {
            Checks checks = new Checks();
            Fields.checkTime(checks, "earliestStart", earliestStart);
            Fields.checkTime(checks, "latestStart", latestStart);
            checks.that(!latestStart.isBefore(earliestStart), "latestStart", "is before earliestStart")
                    .throwIfAny();
        }
    }

    /** A window that holds on every day. It runs past midnight when its latest start is before its earliest. */
    record Daily(LocalTime earliestStart, LocalTime latestStart) implements Window {
        /**
         * Returns the window that opens on this date. A local time that a clock change skips moves forward by the gap,
         * and one that occurs twice means its first occurrence.
         */
        public Dated on(LocalDate date, ZoneId zone) {
            LocalDate closingDate = latestStart.isBefore(earliestStart) ? date.plusDays(1) : date;
            Instant opens = ZonedDateTime.of(date, earliestStart, zone).toInstant();
            Instant closes = ZonedDateTime.of(closingDate, latestStart, zone).toInstant();
            return new Dated(opens, closes.isBefore(opens) ? opens : closes);
        }
    }
}
