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
import org.jspecify.annotations.Nullable;

/**
 * Takes in requests from the ERP. A single record is an instruction, and is followed. A list may be stale, so only what
 * has changed in it since the last time is news, and it never undoes what the field has reported.
 */
public final class ErpIntake {
    private final Ledger ledger;
    private final Instant now;
    private final ImportFindings findings = new ImportFindings();

    /** The records must have been checked against the territory's others. */
    public ErpIntake(Ledger ledger) {
        this.ledger = ledger;
        now = ledger.now();
    }

    /** What the caller should hear of. */
    public List<String> warnings() {
        return findings.warnings();
    }

    /** Creates or replaces a request. One without a pin also releases a hold. */
    public void put(Request sent) {
        WorkOrder before =
                ledger.orders().find(List.of(sent.id())).stream().findFirst().orElse(null);
        WorkOrder order = withWholeRecord(before, sent);
        Status status = sent.status();
        order = order.withErp(order.erp().sentAs(status == null ? order.erp().sentStatus() : plain(status)));
        save(before, instructed(order, sent));
    }

    /**
     * Changes some fields of a request.
     *
     * @param patched as it is shown, with the changes, and with a status only if that is among them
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

    /** Those of a list that differ from what the ERP last sent. */
    public List<Request> news(List<Request> list) {
        Map<String, WorkOrderStore.LastSent> last =
                ledger.orders().lastSent(list.stream().map(Request::id).toList());
        return list.stream()
                .filter(request -> {
                    WorkOrderStore.LastSent sent = last.get(request.id());
                    return sent == null
                            || !sent.listed()
                            || sent.omitted()
                            || (request.status() != null && plain(request.status()) != sent.status())
                            || !ErpRecord.digest(request).equals(sent.digest());
                })
                .toList();
    }

    /** Takes in records of a list, and says how many orders that changed. */
    public int take(List<Request> records) {
        Map<String, WorkOrder> stored = PublishedRoutes.byId(
                ledger.orders().find(records.stream().map(Request::id).toList()));
        List<WorkOrder> changed = new ArrayList<>();
        for (Request sent : records) {
            WorkOrder before = stored.get(sent.id());
            // If only its status is news, what was patched or booked since stays.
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

    private WorkOrder withWholeRecord(@Nullable WorkOrder before, Request sent) {
        WorkOrder order = before == null ? WorkOrder.of(ErpRecord.of(sent, true)) : withRecord(before, sent);
        return order.withErp(order.erp().confirmed());
    }

    private WorkOrder withRecord(WorkOrder before, Request sent) {
        RecordChange change = RecordChange.of(before, sent, ledger.zone());
        if (change.promiseWithdrawn()) {
            BrokenPromises.announceWithdrawn(
                    ledger, before, "Its windows were changed, and no longer contain the promised one.");
            findings.add("have lost their promise, as their new windows do not contain it", sent.id());
        }
        return change.order();
    }

    private WorkOrder listed(WorkOrder known, @Nullable Status stated) {
        StatusMark mark = known.mark();
        Status last = known.erp().sentStatus();
        // Being listed again is all that a list without statuses can say of a request that it had left out.
        Status status = stated != null
                ? plain(stated)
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

    /** The ERP may go forward, and may take back its own word, unless the field has gone beyond that. */
    private static boolean mayChange(WorkOrder order, Status status) {
        Status present = order.status();
        StatusMark mark = order.mark();
        boolean running = present == Status.IN_PROGRESS && order.attempt().stage() != Attempt.Stage.NOT_STARTED;
        boolean ownWord =
                mark != null && mark.source() != StatusMark.Source.COMPLETION && mark.status() == present && !running;
        return ownWord
                || status == present
                || switch (status) {
                    case DONE -> true;
                    case CANCELLED -> present != Status.DONE;
                    case IN_PROGRESS ->
                        present.isToPlan() && order.visitsGivenUp().isEmpty();
                    case OPEN, PLANNED -> false;
                };
    }

    /** Whether a request is planned is not for the ERP to say. */
    private static Status plain(Status status) {
        return status.isToPlan() ? Status.OPEN : status;
    }
}
