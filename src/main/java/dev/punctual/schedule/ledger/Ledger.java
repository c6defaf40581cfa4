package dev.punctual.schedule.ledger;

import dev.punctual.planning.field.Outages;
import dev.punctual.schedule.DayRange;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/**
 * The schedule's access to everything that is stored for one territory, and to the clock.
 *
 * <p>A ledger lasts for one transaction. On the server, {@code store.Ledgers} opens it and passes it to one piece of
 * work, such as an import, a booking or a publication. Whoever opens a ledger gives that work one consistent state to
 * read and, if the work writes, keeps other writers out until it is done. The changes and the webhook messages in the
 * outbox are then committed together, and the ledger must not be used again.
 *
 * <p>The stores are interfaces, so tests can run the same rules in memory.
 */
public record Ledger(
        Clock clock, Roster roster, WorkOrderStore orders, FieldLog field, PlanStore plans, Outbox outbox) {
    /** The current time, cut to milliseconds so that it is unchanged by a trip through the database. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    public ZoneId zone() {
        return roster.zone();
    }

    public LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, zone());
    }

    /** The outages that can affect shifts on these days or later. */
    public Outages outages(DayRange days) {
        return new Outages(field.outagesSince(days.start(zone())), zone());
    }
}
