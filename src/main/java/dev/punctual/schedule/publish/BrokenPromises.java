package dev.punctual.schedule.publish;

import dev.punctual.model.Unassigned;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;

/** Announces promises that cannot be kept. A promise is announced only once, until its request has a visit again. */
public final class BrokenPromises {
    private BrokenPromises() {}

    /** Announces the order's promise as broken if that is still to do, and returns the order for the caller to save. */
    public static WorkOrder announce(Ledger ledger, WorkOrder order, Unassigned why) {
        Promise promise = order.promise();
        if (promise == null || promise.broken()) {
            return order;
        }
        ledger.outbox().promiseBroken(order.erp().request(), why.withWindow(promise.window()));
        return order.withPromise(promise.withBroken(true));
    }

    /** Announces a promise that is withdrawn because the request has been given another time. */
    public static void announceWithdrawn(Ledger ledger, WorkOrder order, String cause) {
        announce(ledger, order, new Unassigned(order.id(), Unassigned.Reason.WINDOW, cause));
    }
}
