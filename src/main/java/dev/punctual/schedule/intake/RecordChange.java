package dev.punctual.schedule.intake;

import dev.punctual.model.Request;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The effect of a changed ERP record on a work order. The promise, hold and placement stay as far as the new record
 * still allows them.
 *
 * @param order the work order with the new record
 * @param promiseWithdrawn whether the promise was dropped, because the new windows do not contain it
 */
public record RecordChange(WorkOrder order, boolean promiseWithdrawn) {
    public static RecordChange of(WorkOrder before, Request sent, ZoneId zone) {
        Request old = before.erp().request();
        Request record = withoutEcho(before, sent.toBuilder().status(null).build());
        if (ErpRecord.digest(record).equals(ErpRecord.digest(old))) {
            return new RecordChange(before, false);
        }
        WorkOrder order = before.withErp(before.erp().amended(record));
        // A cancelled request gets its arrangements back when it is reopened, so they follow its record too.
        boolean cancelled = order.status() == Request.Status.CANCELLED;
        if (!order.status().isToPlan() && !cancelled) {
            return new RecordChange(order, false);
        }
        boolean retimed = !record.windowsInForce().equals(old.windowsInForce());
        boolean withdrawn = retimed && !keepsPromise(order, zone);
        order = withdrawn ? order.withPromise(null) : order;
        order = keepsHold(order, old, retimed, zone) ? order : order.withHold(null);
        Placement placement = order.placement();
        if (placement == null) {
            // The reason why the request was left out may not be true of the new record, so it is cleared.
            order = order.arrangements().leftOut() == null ? order : order.unplaced(null);
        } else if (retimed
                && !RequestWindows.stillFit(
                        EffectiveRequest.toPlan(order), placement.window(), placement.start(), zone)) {
            order = order.calledOff()
                    .unplaced(new Unassigned(
                            order.id(), Unassigned.Reason.NOT_PLANNED, "Its times have changed since it was planned."));
        }
        return new RecordChange(order, withdrawn && !cancelled);
    }

    /**
     * Restores the ERP's own values in a record that only repeats what the API showed. The API shows a promise as the
     * request's window and a hold as its pin, and sending those back is not a change.
     */
    private static Request withoutEcho(WorkOrder order, Request sent) {
        Request own = order.erp().request();
        Request shown = EffectiveRequest.shown(order);
        Request.Builder record = sent.toBuilder();
        if (order.promise() != null
                && sent.windows().equals(shown.windows())
                && Objects.equals(sent.maxLateProbability(), shown.maxLateProbability())) {
            record.windows(own.windows()).maxLateProbability(own.maxLateProbability());
        }
        if (order.hold() != null && Objects.equals(sent.pin(), shown.pin())) {
            record.pin(own.pin());
        }
        return record.build();
    }

    /** Whether the new record still allows the promise: its windows contain it, or it pins a start within it. */
    private static boolean keepsPromise(WorkOrder order, ZoneId zone) {
        Promise promise = order.promise();
        Request own = EffectiveRequest.own(order);
        Instant pinned = own.pin() == null ? null : own.pin().start();
        return promise == null
                || (pinned != null
                        ? RequestWindows.holds(promise.window(), new Window.Dated(pinned, pinned))
                        : RequestWindows.allow(own, promise.window(), zone));
    }

    private static boolean keepsHold(WorkOrder order, Request old, boolean retimed, ZoneId zone) {
        Hold hold = order.hold();
        if (hold == null) {
            return true;
        }
        String pinned = pinnedTechnician(order.erp().request());
        boolean repinned =
                pinned != null && !pinned.equals(pinnedTechnician(old)) && !pinned.equals(hold.technicianId());
        DayRange day = DayRange.of(hold.day());
        return !repinned
                && (!retimed || RequestWindows.meet(EffectiveRequest.toPlan(order), day.start(zone), day.end(zone)));
    }

    private static @Nullable String pinnedTechnician(Request request) {
        return request.pin() == null ? null : request.pin().technicianId();
    }
}
