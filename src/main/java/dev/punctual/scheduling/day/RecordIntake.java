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
import dev.punctual.schedule.intake.FieldIntake;
import dev.punctual.schedule.intake.OmittedRequests;
import dev.punctual.schedule.intake.RecordChange;
import dev.punctual.schedule.intake.RosterChanges;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Database;
import dev.punctual.store.history.Completions;
import dev.punctual.store.record.RecordCollection;
import dev.punctual.store.record.Records;
import dev.punctual.store.record.WriteOutcome;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes in records and files. Each call checks, decides and stores in one transaction under the territory's lock. */
@ApplicationScoped
public class RecordIntake {
    @Inject
    Database database;

    @Inject
    Records records;

    @Inject
    Completions completions;

    @Inject
    Ledgers ledgers;

    @Inject
    RosterKeeper rosterKeeper;

    /**
     * The options of an import.
     *
     * @param complete whether the file lists all open requests, so that those it leaves out are cancelled
     * @param mostCancelled how many requests may be cancelled in that way; null for the usual limit
     */
    public record ImportOptions(
            boolean dryRun, boolean complete, @Nullable Integer mostCancelled) {}

    /** What an import did, or in a dry run would do. */
    public record Imported(Dataset records, WriteOutcome written, List<String> cancelled) {}

    /** Imports an upload in one transaction, so that all of it is stored or none. */
    public Imported importAll(String territoryId, Upload upload, ImportOptions options) {
        Supplier<Imported> work = () -> take(territoryId, upload, options);
        return options.dryRun ? database.rehearse(work) : database.atomically(work);
    }

    private Imported take(String territoryId, Upload upload, ImportOptions options) {
        List<Request> news = new ArrayList<>();
        Dataset data = ledgers.write(
                territoryId,
                ledger -> records.accept(territoryId, upload, sent -> {
                    news.addAll(new ErpIntake(ledger).news(sent.requests()));
                    // Unchanged requests were checked when they were new. Check them all again only if the file repeats
                    // an id, or brings travel data that may not know their locations.
                    boolean repeatsAnId =
                            sent.requests().stream().map(Request::id).distinct().count()
                                    < sent.requests().size();
                    return repeatsAnId || sent.travel() != null ? sent.requests() : news;
                }));
        WriteOutcome others = new WriteOutcome(0, 0, upload.warnings()).plus(write(territoryId, data));
        Set<String> listed = data.requests().stream().map(Request::id).collect(Collectors.toSet());
        WriteOutcome requests = ledgers.write(territoryId, ledger -> takeRequests(ledger, news, listed.size()));
        Completions.Saved finished = completions.save(territoryId, data);
        return ledgers.write(territoryId, ledger -> {
            // A completion does not close a request that the same file lists, since that request counts as open again.
            new FieldIntake(ledger)
                    .close(finished.fresh().stream()
                            .filter(job -> !listed.contains(job.requestId()))
                            .toList());
            WriteOutcome written = others.plus(requests).plus(finished.written());
            return options.complete
                    ? cancelOmitted(
                            new OmittedRequests(ledger, listed, options.mostCancelled), data, written, options.dryRun)
                    : new Imported(data, written, List.of());
        });
    }

    /** Stores everything but requests and completions, and checks the visits on any shifts that were sent. */
    private WriteOutcome write(String territoryId, Dataset data) {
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

    private static WriteOutcome takeRequests(Ledger ledger, List<Request> news, int listed) {
        int created = news.size()
                - ledger.orders()
                        .lastSent(news.stream().map(Request::id).toList())
                        .size();
        ErpIntake intake = new ErpIntake(ledger);
        int changed = intake.take(news);
        return new WriteOutcome(listed - created, changed, intake.warnings());
    }

    /**
     * Cancels the requests that a complete list leaves out. If there are too many, a real import is refused, but a dry
     * run lists them with a warning.
     */
    private static Imported cancelOmitted(
            OmittedRequests omissions, Dataset data, WriteOutcome written, boolean dryRun) {
        if (!dryRun) {
            omissions.cancel();
        }
        List<String> warnings = Stream.concat(omissions.doubt().stream(), omissions.warnings().stream())
                .toList();
        return new Imported(
                data, written.plus(new WriteOutcome(0, omissions.ids().size(), warnings)), omissions.ids());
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
