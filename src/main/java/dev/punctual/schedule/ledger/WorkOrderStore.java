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

/** Stores a territory's work orders. Each order is read with all its events, and lists are in order of id. */
public interface WorkOrderStore {
    /** The work orders with these ids. Unknown ids are skipped. */
    List<WorkOrder> find(Collection<String> ids);

    default WorkOrder get(String id) {
        return find(List.of(id)).stream().findFirst().orElseThrow(() -> new MissingException("request", id));
    }

    /** The work orders that are open, planned or in progress. */
    List<WorkOrder> unfinished();

    /** The ids of the work orders that are open, planned or in progress. */
    Set<String> unfinishedIds();

    /**
     * The work orders whose stored placement is on a shift that starts at or after {@code from}, before {@code until}.
     */
    List<WorkOrder> placedBetween(Instant from, Instant until);

    /** The work orders whose stored placement is on one of these shifts. */
    List<WorkOrder> placedOn(Set<String> shiftIds);

    /** The work orders that have an event at or after {@code from} and before {@code until}. */
    List<WorkOrder> reportedBetween(Instant from, Instant until);

    /** The ids of the requests that must come after this one. */
    Set<String> successors(String id);

    /**
     * What the ERP last sent for each of these requests that exists, by id. This is much cheaper than {@link #find}.
     */
    Map<String, LastSent> lastSent(Collection<String> ids);

    /** Stores the orders with their statuses, and notes them as changed. Events are stored by {@link FieldLog}. */
    void save(Collection<WorkOrder> orders);

    /** What the ERP last sent for a request, which is enough to tell whether an imported record has changed.
     *
     * @param listed whether the ERP has sent it at all, and it did not only come from a booking
     * @param omitted whether it was cancelled because a complete list left it out
     */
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
