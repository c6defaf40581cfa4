package dev.punctual.schedule.intake;

import dev.punctual.model.Request;
import dev.punctual.model.Request.Status;
import dev.punctual.planning.field.Attempt;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.ledger.WorkOrderStore;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.StatusMark;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.publish.BrokenPromises;
import dev.punctual.schedule.view.PublishedRoutes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Applies the requests that the ERP sends to their work orders.
 *
 * <p>An instance serves one call, within one write transaction. A single record, sent by {@link #put} or
 * {@link #patch}, is an instruction and is always followed. A list is treated with more caution, because it may have
 * been exported before the field's latest reports. {@link #news} picks the records that differ from what the ERP last
 * sent, and {@link #take} applies them without undoing anything that the field has reported. The changed orders are
 * saved to the ledger, and {@link #warnings} then tells the caller of surprising effects.
 */
public final class ErpIntake {
    private final Ledger ledger;
    private final Instant now;
    private final ImportFindings findings = new ImportFindings();

    /** Prepares an intake. The caller must already have checked the requests against the territory's other records. */
    public ErpIntake(Ledger ledger) {
        this.ledger = ledger;
        now = ledger.now();
    }

    /** Warnings about what the intake did, such as promises that were withdrawn. */
    public List<String> warnings() {
        return findings.warnings();
    }

    /** Creates or replaces a request. A record that pins no technician also releases the dispatcher's hold. */
    public void put(Request sent) {
        WorkOrder before =
                ledger.orders().find(List.of(sent.id())).stream().findFirst().orElse(null);
        WorkOrder order = withWholeRecord(before, sent);
        Status status = sent.status();
        order = order.withErp(order.erp().sentAs(status == null ? order.erp().sentStatus() : plannedAsOpen(status)));
        save(before, instructed(order, sent));
    }

    /**
     * Changes some fields of a request.
     *
     * @param patched the request as the API shows it, with the changes applied; it has a status only if the patch set
     *     one
     */
    public void patch(Request patched) {
        WorkOrder before = ledger.orders().get(patched.id());
        save(before, instructed(withRecord(before, patched), patched));
    }

    private WorkOrder instructed(WorkOrder order, Request sent) {
        WorkOrder unpinned = sent.pin() == null || sent.pin().technicianId() == null ? order.withHold(null) : order;
        Status status = sent.status();
        if (status == null || (status.isToPlan() && order.status().isToPlan())) {
            return unpinned;
        }
        return status.isToPlan() ? unpinned.reopened(now) : unpinned.marked(status, StatusMark.Source.ERP, now);
    }

    private void save(@Nullable WorkOrder before, WorkOrder after) {
        if (!after.equals(before)) {
            ledger.orders().save(List.of(after));
        }
    }

    /** Picks the requests of a list that are new, or differ from what the ERP last sent. */
    public List<Request> news(List<Request> list) {
        Map<String, WorkOrderStore.LastSent> last =
                ledger.orders().lastSent(list.stream().map(Request::id).toList());
        return list.stream()
                .filter(request -> {
                    WorkOrderStore.LastSent sent = last.get(request.id());
                    return sent == null
                            || !sent.listed()
                            || sent.omitted()
                            || (request.status() != null && plannedAsOpen(request.status()) != sent.status())
                            || !ErpRecord.digest(request).equals(sent.digest());
                })
                .toList();
    }

    /** Applies requests from a list, and returns the number of work orders that changed. */
    public int take(List<Request> records) {
        Map<String, WorkOrder> stored = PublishedRoutes.byId(
                ledger.orders().find(records.stream().map(Request::id).toList()));
        List<WorkOrder> changed = new ArrayList<>();
        for (Request sent : records) {
            WorkOrder before = stored.get(sent.id());
            // If only the status differs from the last list, keep what was patched or booked since then.
            boolean sameRecord =
                    before != null && ErpRecord.digest(sent).equals(before.erp().sentDigest());
            WorkOrder after =
                    listed(before != null && sameRecord ? before : withWholeRecord(before, sent), sent.status());
            if (!after.equals(before)) {
                changed.add(after);
            }
        }
        ledger.orders().save(changed);
        return changed.size();
    }

    /**
     * Takes in stored requests of which a table has changed some fields, and says how many orders that changed. As with
     * a patch, a whole list that is sent again unchanged does not undo this. A status is treated as it is in any list.
     */
    public int amend(List<Request> records) {
        Map<String, WorkOrder> stored = PublishedRoutes.byId(
                ledger.orders().find(records.stream().map(Request::id).toList()));
        List<WorkOrder> changed = new ArrayList<>();
        for (Request sent : records) {
            WorkOrder before = Objects.requireNonNull(stored.get(sent.id()));
            WorkOrder amended = withRecord(before, sent);
            WorkOrder after = sent.status() == null ? amended : listed(amended, sent.status());
            if (!after.equals(before)) {
                changed.add(after);
            }
        }
        ledger.orders().save(changed);
        return changed.size();
    }

    private WorkOrder withWholeRecord(@Nullable WorkOrder before, Request sent) {
        WorkOrder order = before == null ? WorkOrder.of(ErpRecord.of(sent, true)) : withRecord(before, sent);
        return order.withErp(order.erp().confirmed());
    }

    private WorkOrder withRecord(WorkOrder before, Request sent) {
        RecordChange change = RecordChange.of(before, sent, ledger.zone());
        if (change.promiseWithdrawn()) {
            BrokenPromises.announceWithdrawn(
                    ledger,
                    before.withErp(change.order().erp()),
                    "Its windows were changed, and no longer contain the promised one.");
            findings.add("have lost their promise, as their new windows do not contain it", sent.id());
        }
        return change.order();
    }

    private WorkOrder listed(WorkOrder known, @Nullable Status stated) {
        StatusMark mark = known.mark();
        Status last = known.erp().sentStatus();
        // A request that was cancelled for being left out of a list opens again when it is listed without a status.
        Status status = stated != null
                ? plannedAsOpen(stated)
                : mark != null && mark.source() == StatusMark.Source.OMISSION ? Status.OPEN : last;
        WorkOrder order = known.withErp(known.erp().sentAs(status));
        Status present = order.status();
        if (status == null
                || (status == last && (mark == null || mark.source() != StatusMark.Source.OMISSION))
                || (status == Status.OPEN && present.isToPlan())) {
            return order;
        }
        if (!mayChange(order, status)) {
            findings.add(
                    "keep the status that the field has reported, although the file has an earlier one", order.id());
            return order;
        }
        if (status == Status.OPEN) {
            findings.add("were started, done or cancelled, and are open again", order.id());
            return order.reopened(now);
        }
        return order.marked(status, StatusMark.Source.ERP, now);
    }

    /**
     * Whether a list may give the order this status. A list may move a status forward. It may also take back a status
     * that the ERP itself set, unless the field has reported further progress.
     */
    private static boolean mayChange(WorkOrder order, Status status) {
        Status present = order.status();
        StatusMark mark = order.mark();
        boolean running = present == Status.IN_PROGRESS && order.attempt().stage() != Attempt.Stage.NOT_STARTED;
        boolean setByErp =
                mark != null && mark.source() != StatusMark.Source.COMPLETION && mark.status() == present && !running;
        return setByErp
                || status == present
                || switch (status) {
                    case DONE -> true;
                    case CANCELLED -> present != Status.DONE;
                    case IN_PROGRESS ->
                        present.isToPlan() && order.visitsGivenUp().isEmpty();
                    case OPEN, PLANNED -> false;
                };
    }

    /** Maps planned to open, because the schedule and not the ERP decides whether a request is planned. */
    private static Status plannedAsOpen(Status status) {
        return status.isToPlan() ? Status.OPEN : status;
    }
}
