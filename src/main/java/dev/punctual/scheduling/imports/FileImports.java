package dev.punctual.scheduling.imports;

import dev.punctual.format.Dataset;
import dev.punctual.format.Upload;
import dev.punctual.format.upload.UploadRecords;
import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.schedule.intake.ErpIntake;
import dev.punctual.schedule.intake.FieldIntake;
import dev.punctual.schedule.intake.OmittedRequests;
import dev.punctual.schedule.intake.RequestChange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.scheduling.day.RecordIntake;
import dev.punctual.store.Ledgers;
import dev.punctual.store.database.Database;
import dev.punctual.store.history.Completions;
import dev.punctual.store.imports.ImportStore;
import dev.punctual.store.record.Records;
import dev.punctual.store.record.Rosters;
import dev.punctual.store.record.WriteOutcome;
import dev.punctual.store.territory.Territories;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a file into a territory, whole or not at all.
 *
 * <p>Addresses are looked up first, without the territory's lock. Under the lock, the upload is completed from the
 * stored records and checked against them. Then its records are stored: technicians and shifts, rosters, requests, and
 * last the completions, which may close requests. A dry run does all of this too, and rolls it back.
 */
@ApplicationScoped
public class FileImports {
    @Inject
    Database database;

    @Inject
    Territories territories;

    @Inject
    Records records;

    @Inject
    Completions completions;

    @Inject
    Ledgers ledgers;

    @Inject
    RecordIntake intake;

    @Inject
    RosterImports rosters;

    @Inject
    Rosters rosterStore;

    @Inject
    ImportStore store;

    @Inject
    ImportServices services;

    /**
     * The options of an import.
     *
     * @param complete whether the file lists all open requests, so that those which it leaves out are cancelled
     * @param mostCancelled the most requests that may be cancelled in that way; absent for the usual limit
     */
    public record Options(
            boolean dryRun, boolean complete, @Nullable Integer mostCancelled) {}

    /**
     * What an import did, or in a dry run would do.
     *
     * @param changes what happens to each request; only a dry run works this out
     */
    public record Imported(
            Dataset records, WriteOutcome written, List<String> cancelled, List<RequestChange> changes) {}

    public Imported importAll(String territoryId, Upload upload, Options options) {
        upload.joining(
                new TerritoryContents(territoryId, ledgers, store, territories, records, rosterStore),
                () -> services.geocoder(territoryId));
        Supplier<Imported> work = () -> take(territoryId, upload, options);
        return options.dryRun ? database.rehearse(work) : database.atomically(work);
    }

    private Imported take(String territoryId, Upload upload, Options options) {
        territories.lock(territoryId);
        UploadRecords sent = upload.records();
        Set<String> planned = rosters.prepare(territoryId, sent);
        Map<Boolean, List<Request>> byPartial = sent.requests.stream()
                .collect(Collectors.partitioningBy(request -> sent.updatedIds.contains(request.id())));
        List<Request> updates = byPartial.getOrDefault(true, List.of());
        List<Request> news = ledgers.write(
                territoryId, ledger -> new ErpIntake(ledger).news(byPartial.getOrDefault(false, List.of())));
        Dataset data = records.accept(territoryId, upload, all -> toCheck(territoryId, all, news, updates));
        Set<String> watched = options.dryRun ? touchedIds(territoryId, data, news, updates) : Set.of();
        List<WorkOrder> before = find(territoryId, watched);

        WriteOutcome written = new WriteOutcome(0, 0, upload.warnings())
                .plus(intake.write(territoryId, data))
                .plus(rosters.write(territoryId, sent, planned))
                .plus(ledgers.write(territoryId, ledger -> takeRequests(ledger, news, updates, sent.requests.size())));
        Set<String> listed = Stream.concat(sent.requests.stream().map(Request::id), sent.unplaced.keySet().stream())
                .collect(Collectors.toSet());
        Completions.Saved finished = completions.save(territoryId, data);
        // A request that is in the same file as its completion has the status that the file gives it, unless it is only
        // an update without one.
        Set<String> silent = updates.stream()
                .filter(request -> request.status() == null)
                .map(Request::id)
                .collect(Collectors.toSet());
        List<Completion> closing = finished.fresh().stream()
                .filter(job -> (!listed.contains(job.requestId()) || silent.contains(job.requestId()))
                        && !upload.stillOpen().contains(job.requestId()))
                .toList();
        ledgers.change(territoryId, ledger -> new FieldIntake(ledger).close(closing));
        Imported imported = new Imported(
                data,
                written.plus(finished.written()),
                List.of(),
                RequestChange.between(before, find(territoryId, watched)));
        return options.complete
                ? ledgers.write(
                        territoryId,
                        ledger -> cancelOmitted(
                                new OmittedRequests(ledger, listed, options.mostCancelled), imported, options.dryRun))
                : imported;
    }

    /** What is unchanged was checked when it was new, unless its place must now be found in another matrix. */
    private List<Request> toCheck(String territoryId, Dataset all, List<Request> news, List<Request> updates) {
        boolean repeatsAnId =
                all.requests().stream().map(Request::id).distinct().count()
                        < all.requests().size();
        if (repeatsAnId || all.travel() != null) {
            return all.requests();
        }
        // An update without a status leaves a closed request closed, and that needs no duration or technician.
        Set<String> open = updates.isEmpty()
                ? Set.of()
                : ledgers.read(territoryId, ledger -> ledger.orders().unfinishedIds());
        return Stream.concat(
                        news.stream(),
                        updates.stream().filter(request -> request.status() != null || open.contains(request.id())))
                .toList();
    }

    private Set<String> touchedIds(String territoryId, Dataset data, List<Request> news, List<Request> updates) {
        Set<String> open = ledgers.read(territoryId, ledger -> ledger.orders().unfinishedIds());
        return Stream.concat(
                        Stream.concat(news.stream(), updates.stream()).map(Request::id),
                        data.completions().stream()
                                .flatMap(job -> Stream.ofNullable(job.requestId()))
                                .filter(open::contains))
                .collect(Collectors.toSet());
    }

    private List<WorkOrder> find(String territoryId, Set<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : ledgers.read(territoryId, ledger -> ledger.orders().find(ids));
    }

    private static WriteOutcome takeRequests(Ledger ledger, List<Request> news, List<Request> updates, int listed) {
        int created = news.size()
                - ledger.orders()
                        .lastSent(news.stream().map(Request::id).toList())
                        .size();
        ErpIntake erp = new ErpIntake(ledger);
        int changed = erp.take(news) + (updates.isEmpty() ? 0 : erp.amend(updates));
        return new WriteOutcome(listed - created, changed, erp.warnings());
    }

    /** A dry run shows what a doubtful list would cancel, where the real import is refused. */
    private static Imported cancelOmitted(OmittedRequests omitted, Imported imported, boolean dryRun) {
        if (!dryRun) {
            omitted.cancel();
        }
        List<String> warnings = Stream.concat(omitted.doubt().stream(), omitted.warnings().stream())
                .toList();
        Stream<RequestChange> cancellations = omitted.ids().stream()
                .map(id -> new RequestChange(id, RequestChange.Kind.CLOSED, Request.Status.CANCELLED, List.of()));
        return new Imported(
                imported.records,
                imported.written.plus(new WriteOutcome(0, omitted.ids().size(), warnings)),
                omitted.ids(),
                Stream.concat(cancellations, imported.changes.stream()).toList());
    }
}
