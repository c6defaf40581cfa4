package dev.punctual.schedule.publish;

import dev.punctual.model.Unassigned;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;

/** Tells of a promise that cannot be kept, once until it has had a visit again. */
public final class BrokenPromises {
    private BrokenPromises() {}

    /** Gives the order as it is to be saved. */
    public static WorkOrder announce(Ledger ledger, WorkOrder order, Unassigned why) {
        Promise promise = order.promise();
        if (promise == null || promise.broken()) {
            return order;
        }
        ledger.outbox().promiseBroken(why.withWindow(promise.window()));
        return order.withPromise(promise.withBroken(true));
    }

    /** For a promise that is given up, because the request has been given another time. */
    public static void announceWithdrawn(Ledger ledger, WorkOrder order, String cause) {
        announce(ledger, order, new Unassigned(order.id(), Unassigned.Reason.WINDOW, cause));
    }
}
