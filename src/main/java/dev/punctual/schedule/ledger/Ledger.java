package dev.punctual.schedule.ledger;

import dev.punctual.planning.field.Outages;
import dev.punctual.schedule.DayRange;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * All that is stored of one territory, and the clock. A ledger serves one piece of work: whoever makes it gives that work
 * one consistent state to read and, if it writes, keeps other writers out until it is done.
 */
public record Ledger(
        Clock clock, Roster roster, WorkOrderStore orders, FieldLog field, PlanStore plans, Outbox outbox) {
    /** To the millisecond, so that it is the same when read back. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    public ZoneId zone() {
        return roster.zone();
    }

    public LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, zone());
    }

    /** Those that can bear on shifts of these days and later ones. */
    public Outages outages(DayRange days) {
        return new Outages(field.outagesSince(days.start(zone())), zone());
    }
}
