package dev.punctual.scheduling.day;

import dev.punctual.model.Shift;
import dev.punctual.schedule.intake.RosterChanges;
import dev.punctual.schedule.roster.RosterPolicy;
import dev.punctual.schedule.roster.ShiftChanges;
import dev.punctual.schedule.roster.WantedDays;
import dev.punctual.store.Ledgers;
import dev.punctual.store.record.MadeShifts;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.store.record.Rosters;
import dev.punctual.store.territory.Territory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Loads what the {@link RosterPolicy} needs, and carries out its decisions. The caller holds the territory's lock or,
 * if it only asks what is missing, reads from one snapshot.
 */
@ApplicationScoped
class ShiftMaker {
    @Inject
    Rosters rosters;

    @Inject
    MadeShifts madeShifts;

    @Inject
    Records records;

    @Inject
    Ledgers ledgers;

    @Inject
    Clock clock;

    LocalDate today(Territory territory) {
        return LocalDate.ofInstant(clock.instant(), territory.timeZone());
    }

    ShiftChanges missing(Territory territory, WantedDays wanted) {
        return decide(territory, wanted, RosterPolicy::missing);
    }

    /** Makes the missing shifts of some days, and returns how many it made. */
    int makeMissing(Territory territory, WantedDays wanted) {
        ShiftChanges missing = missing(territory, wanted);
        apply(territory, missing);
        return missing.written().size();
    }

    /**
     * Brings the days ahead into line with the rosters. The days that are kept ready are filled up only if something
     * has changed, so that sending the same records again writes nothing.
     */
    void update(Territory territory, boolean recordsChanged) {
        List<LocalDate> inUse = daysInUse(territory);
        if (recordsChanged || !outdated(territory, inUse.stream()).isEmpty()) {
            apply(territory, outdated(territory, Stream.concat(inUse.stream(), keptReady(territory))));
        }
    }

    /** Makes the rostered shifts that a shift had kept out, after it was edited or deleted. */
    void refill(Territory territory, Shift former) {
        LocalDate first =
                LocalDate.ofInstant(former.start(), territory.timeZone()).minusDays(1);
        LocalDate last = LocalDate.ofInstant(former.end(), territory.timeZone());
        makeMissing(
                territory,
                WantedDays.of(Stream.concat(daysInUse(territory).stream(), keptReady(territory))
                        .filter(day -> !day.isBefore(first) && !day.isAfter(last))));
    }

    /** Removes the rostered shifts whose place these shifts are about to take. */
    void makeWayFor(Territory territory, List<Shift> dated) {
        List<LocalDate> days = dated.stream()
                .flatMap(shift -> Stream.of(shift.start(), shift.end()))
                .map(time -> LocalDate.ofInstant(time, territory.timeZone()))
                .toList();
        apply(
                territory,
                policy(territory, Collections.min(days), Collections.max(days), List.of())
                        .makeWayFor(dated));
    }

    /** Stores the changes, and checks the visits on the shifts that they touch. */
    void apply(Territory territory, ShiftChanges changes) {
        if (!changes.isEmpty()) {
            List<Shift> before = records.find(RecordCollection.SHIFT, territory.id(), changes.ids());
            madeShifts.apply(territory, changes);
            ledgers.change(territory.id(), ledger -> RosterChanges.afterEditing(ledger, changes.ids(), before));
        }
    }

    Stream<LocalDate> keptReady(Territory territory) {
        return WantedDays.keptReady(today(territory)).stream();
    }

    /** The days from today on that have rostered shifts or are published. */
    private List<LocalDate> daysInUse(Territory territory) {
        LocalDate today = today(territory);
        List<LocalDate> published = ledgers.read(
                territory.id(),
                ledger -> List.copyOf(ledger.plans().days().tailMap(today, true).keySet()));
        return Stream.concat(madeShifts.days(territory.id(), today).stream(), published.stream())
                .toList();
    }

    private ShiftChanges outdated(Territory territory, Stream<LocalDate> days) {
        WantedDays wanted = WantedDays.of(days);
        return decide(
                territory,
                wanted,
                (policy, rostered) -> policy.update(rostered, wanted.days(), RecordCollection.SHIFT::digest));
    }

    private ShiftChanges decide(
            Territory territory, WantedDays wanted, BiFunction<RosterPolicy, List<Shift>, ShiftChanges> decision) {
        NavigableSet<LocalDate> days = wanted.days();
        if (days.isEmpty()) {
            return ShiftChanges.NONE;
        }
        List<Shift> rostered = wanted.shifts(rosters.between(territory, days.first(), days.last()));
        return decision.apply(policy(territory, days.first(), days.last(), rostered), rostered);
    }

    private RosterPolicy policy(Territory territory, LocalDate first, LocalDate last, List<Shift> rostered) {
        return new RosterPolicy(madeShifts.origins(territory, first, last, rostered), clock.instant());
    }
}
