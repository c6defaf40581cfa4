package dev.punctual.schedule.ledger;

import dev.punctual.model.Request;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.StatusMark;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A territory's work orders, each with all its events. Lists are in order of id. */
public interface WorkOrderStore {
    /** Those of these that exist. */
    List<WorkOrder> find(Collection<String> ids);

    default WorkOrder get(String id) {
        return find(List.of(id)).stream().findFirst().orElseThrow(() -> new MissingException("request", id));
    }

    /** Those that are open, planned or in progress. */
    List<WorkOrder> unfinished();

    /** The ids of the same. */
    Set<String> unfinishedIds();

    /** Those whose stored placement is on a shift that starts from the first time on, and before the second. */
    List<WorkOrder> placedBetween(Instant from, Instant until);

    /** Those whose stored placement is on one of these shifts. */
    List<WorkOrder> placedOn(Set<String> shiftIds);

    /** Those with an event from the first time on, and before the second. */
    List<WorkOrder> reportedBetween(Instant from, Instant until);

    /** The ids of the requests that must come after this one. */
    Set<String> successors(String id);

    /** By id, for those that exist. It is much cheaper than reading the orders. */
    Map<String, LastSent> lastSent(Collection<String> ids);

    /** Stores each with its status, but not its events, and notes it as changed. */
    void save(Collection<WorkOrder> orders);

    /** What tells whether a record of an import is news. */
    record LastSent(String digest, Request.@Nullable Status status, boolean listed, boolean omitted) {
        public static LastSent of(ErpRecord erp) {
            return new LastSent(
                    erp.sentDigest() != null ? erp.sentDigest() : ErpRecord.digest(erp.request()),
                    erp.sentStatus(),
                    erp.listed(),
                    erp.mark() != null && erp.mark().source() == StatusMark.Source.OMISSION);
        }
    }
}
