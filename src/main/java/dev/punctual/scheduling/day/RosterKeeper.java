package dev.punctual.scheduling.day;

import dev.punctual.model.Shift;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.roster.MadeShift;
import dev.punctual.schedule.roster.ShiftChanges;
import dev.punctual.schedule.roster.WantedDays;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Database;
import dev.punctual.store.record.MadeShifts;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.store.record.Rosters;
import dev.punctual.store.record.WriteOutcome;
import dev.punctual.store.territory.Territories;
import dev.punctual.store.territory.Territory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a territory's stored shifts in step with its rosters, its time off and its start place.
 *
 * <p>Each method joins the caller's transaction, if there is one. It decides what to write only while it holds the
 * territory's lock, so two nodes never make the same shift. In a territory without rosters it asks one query.
 */
@ApplicationScoped
public class RosterKeeper {
    @Inject
    Database database;

    @Inject
    Territories territories;

    @Inject
    Records records;

    @Inject
    Rosters rosterStore;

    @Inject
    MadeShifts madeShifts;

    @Inject
    Ledgers ledgers;

    @Inject
    ShiftMaker maker;

    /**
     * Checks and stores rosters and time off, and updates the made shifts. The outcome counts only the given records.
     * With empty lists, it still brings the shifts into line with a start place that has changed.
     */
    public WriteOutcome save(String territoryId, List<Roster> rosters, List<TimeOff> timeOff) {
        return database.atomically(() -> {
            if (!rosters.isEmpty() || !timeOff.isEmpty()) {
                rosterStore.checkFor(territoryId, rosters).run(rosters, timeOff);
            }
            WriteOutcome written = rosterStore.write(territoryId, rosters, timeOff);
            ifInUse(territoryId, territory -> maker.update(territory, written.changed() > 0));
            return written;
        });
    }

    /**
     * Runs the work that puts a territory's settings, and updates the made shifts for a new start place or time zone.
     * The change is refused if it leaves a roster without a usable place.
     */
    public <T> T aroundSettings(String territoryId, Supplier<T> put) {
        if (!rosterStore.areInUse(territoryId)) {
            return put.get();
        }
        return database.atomically(() -> {
            Territory before = locked(territoryId);
            T result = put.get();
            Territory after = territories.get(territoryId);
            boolean moved = !Objects.equals(before.startPlace(), after.startPlace());
            if (moved) {
                List<Roster> relying = rosterStore.all(territoryId).stream()
                        .filter(roster -> roster.hours().stream().anyMatch(hours -> hours.from() == null))
                        .toList();
                rosterStore.checkFor(territoryId, relying).run(relying, List.of());
            }
            if (moved || !before.timeZone().equals(after.timeZone())) {
                maker.update(after, true);
            }
            return result;
        });
    }

    /** Removes the rostered shifts whose place an import's shifts take, even if those have a roster's ids. */
    public void makeWayFor(String territoryId, List<Shift> dated) {
        if (!dated.isEmpty()) {
            ifInUse(territoryId, territory -> {
                madeShifts.forget(territoryId, dated.stream().map(Shift::id).toList());
                maker.makeWayFor(territory, dated);
            });
        }
    }

    /** Makes any missing shifts of these days, and returns how many it made. */
    public int cover(String territoryId, DayRange days) {
        return rosterStore.areInUse(territoryId)
                ? database.atomically(() -> maker.makeMissing(locked(territoryId), WantedDays.of(days.stream())))
                : 0;
    }

    /** Makes any missing shifts of the days that are kept ready, and of a run's own days if it has any. */
    public void coverRun(String territoryId, @Nullable DayRange days) {
        ifInUse(territoryId, territory -> {
            maker.makeMissing(territory, WantedDays.of(maker.keptReady(territory)));
            maker.makeMissing(territory, WantedDays.of(days == null ? Stream.empty() : days.stream()));
        });
    }

    /** Makes any missing shifts of the days that a customer asks for. It takes the lock only if there are some. */
    void coverEnquiry(String territoryId, Function<Ledger, WantedDays> asked) {
        if (rosterStore.areInUse(territoryId)) {
            Optional<WantedDays> lacking = ledgers.read(
                    territoryId,
                    ledger -> Optional.of(asked.apply(ledger))
                            .filter(days -> !maker.missing(territories.get(territoryId), days)
                                    .isEmpty()));
            lacking.ifPresent(days -> database.atomically(() -> maker.makeMissing(locked(territoryId), days)));
        }
    }

    /** Runs the work that stores one shift, with the rostered shifts giving way to it. */
    <T> T aroundPutting(String territoryId, Shift shift, Supplier<T> put) {
        if (!rosterStore.areInUse(territoryId)) {
            return put.get();
        }
        Territory territory = locked(territoryId);
        List<Shift> before = records.find(RecordCollection.SHIFT, territoryId, Set.of(shift.id()));
        maker.makeWayFor(territory, List.of(shift));
        T result = put.get();
        before.forEach(former -> maker.refill(territory, former));
        return result;
    }

    /** Runs the work that deletes one record, and does what follows from that for rosters and their shifts. */
    void aroundDeleting(RecordCollection<?> collection, String territoryId, String id, Runnable delete) {
        if (collection == RecordCollection.TECHNICIAN) {
            Set<String> untouched = rosterStore.deleteOfTechnician(territoryId, id);
            if (!untouched.isEmpty()) {
                maker.apply(territories.get(territoryId), new ShiftChanges(List.of(), untouched));
            }
            delete.run();
        } else if (collection == RecordCollection.SHIFT && rosterStore.areInUse(territoryId)) {
            Territory territory = locked(territoryId);
            Shift shift = records.get(RecordCollection.SHIFT, territoryId, id);
            delete.run();
            madeShifts.note(
                    territoryId,
                    MadeShift.ofDeleted(shift, territory.timeZone()).stream().toList());
            maker.refill(territory, shift);
        } else {
            delete.run();
            if (collection == RecordCollection.ROSTER || collection == RecordCollection.TIME_OFF) {
                ifInUse(territoryId, territory -> maker.update(territory, true));
            }
        }
    }

    private void ifInUse(String territoryId, Consumer<Territory> work) {
        if (rosterStore.areInUse(territoryId)) {
            database.atomically(() -> {
                work.accept(locked(territoryId));
                return true;
            });
        }
    }

    private Territory locked(String territoryId) {
        territories.lock(territoryId);
        return territories.get(territoryId);
    }
}
