package dev.punctual.scheduling.day;

import dev.punctual.format.Dataset;
import dev.punctual.format.Upload;
import dev.punctual.model.Options;
import dev.punctual.model.Request;
import dev.punctual.model.Scenario;
import dev.punctual.model.ServiceType;
import dev.punctual.model.Shift;
import dev.punctual.model.Skill;
import dev.punctual.model.Technician;
import dev.punctual.model.roster.Roster;
import dev.punctual.model.roster.TimeOff;
import dev.punctual.schedule.intake.ErpIntake;
import dev.punctual.schedule.intake.RecordChange;
import dev.punctual.schedule.intake.RosterChanges;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Database;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.store.record.WriteOutcome;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Takes in single records. Each call checks, decides and stores in one transaction under the territory's lock. */
@ApplicationScoped
public class RecordIntake {
    @Inject
    Database database;

    @Inject
    Records records;

    @Inject
    Ledgers ledgers;

    @Inject
    RosterKeeper rosterKeeper;

    /** Stores everything but requests and completions, and checks the visits on any shifts that were sent. */
    public WriteOutcome write(String territoryId, Dataset data) {
        Set<String> shiftIds = data.shifts().stream().map(Shift::id).collect(Collectors.toSet());
        List<Shift> before = records.find(RecordCollection.SHIFT, territoryId, shiftIds);
        WriteOutcome written = records.write(territoryId, data);
        if (written.changed() > 0 && !shiftIds.isEmpty()) {
            ledgers.change(territoryId, ledger -> RosterChanges.afterEditing(ledger, shiftIds, before));
        }
        return written;
    }

    public void delete(RecordCollection<?> collection, String territoryId, String id) {
        database.atomically(() -> {
            rosterKeeper.aroundDeleting(collection, territoryId, id, () -> records.delete(collection, territoryId, id));
            if (collection == RecordCollection.SHIFT) {
                ledgers.change(territoryId, ledger -> RosterChanges.afterEditing(ledger, Set.of(id), List.of()));
            }
            return true;
        });
    }

    /** Creates or replaces a record of any kind, and says whether it is new. */
    public boolean put(String territoryId, Object record) {
        return database.atomically(() -> {
            if (record instanceof Roster || record instanceof TimeOff) {
                List<Object> one = List.of(record);
                return rosterKeeper
                                .save(territoryId, only(Roster.class, one), only(TimeOff.class, one))
                                .known()
                        == 0;
            }
            if (record instanceof Shift shift) {
                return rosterKeeper.aroundPutting(
                        territoryId,
                        shift,
                        () -> write(territoryId, check(territoryId, shift)).known() == 0);
            }
            Dataset data = check(territoryId, record);
            if (!(record instanceof Request request)) {
                return write(territoryId, data).known() == 0;
            }
            return ledgers.write(territoryId, ledger -> {
                boolean created = ledger.orders().find(List.of(request.id())).isEmpty();
                new ErpIntake(ledger).put(request);
                return created;
            });
        });
    }

    /**
     * Changes some fields of a request.
     *
     * @param patched the request as the API shows it, with the changes applied; it has a status only if the patch set
     *     one
     */
    public void patch(String territoryId, Request patched) {
        ledgers.change(territoryId, ledger -> {
            WorkOrder order = ledger.orders().get(patched.id());
            Request whole = patched.status() == null
                    ? patched.toBuilder().status(order.status()).build()
                    : patched;
            // Check only a changed record or a reopening, so that a request that no longer fits can still be closed.
            if (!RecordChange.of(order, patched, ledger.zone()).order().equals(order)
                    || (whole.isToPlan() && !order.status().isToPlan())) {
                check(territoryId, whole);
            }
            new ErpIntake(ledger).patch(patched);
        });
    }

    /** Refuses a record that does not fit the stored ones, and locks the territory. */
    Dataset check(String territoryId, Object record) {
        List<Object> one = List.of(record);
        Dataset data = new Dataset(
                null,
                only(Skill.class, one),
                only(Technician.class, one),
                only(Shift.class, one),
                only(ServiceType.class, one),
                only(Request.class, one),
                List.of(),
                only(Scenario.class, one),
                null,
                Options.NONE);
        return records.accept(territoryId, Upload.of(data), Dataset::requests);
    }

    private static <T> List<T> only(Class<T> type, List<?> records) {
        return records.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
