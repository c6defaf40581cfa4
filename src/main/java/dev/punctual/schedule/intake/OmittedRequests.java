package dev.punctual.schedule.intake;

import dev.punctual.input.InputError;
import dev.punctual.model.Request;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.StatusMark;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The open requests that the ERP's complete list leaves out, and which are therefore to be cancelled. */
public final class OmittedRequests {
    /**
     * The share of the open requests that a list may cancel, unless the caller sets a limit. A list that leaves out
     * more is suspected of being cut short.
     */
    private static final double USUAL_SHARE = 0.2;

    /** A list that is not empty may always cancel this many, since a share of a few requests rounds to none. */
    private static final int ALWAYS_ALLOWED = 3;

    private final Ledger ledger;
    private final List<WorkOrder> omitted = new ArrayList<>();
    private final ImportFindings findings = new ImportFindings();
    private final int open;
    private final int allowed;

    /**
     * Finds the open requests that are not listed.
     *
     * @param mostCancelled how many may be cancelled; null for the usual limit, under which an empty list may cancel
     *     nothing
     */
    public OmittedRequests(Ledger ledger, Set<String> listed, @Nullable Integer mostCancelled) {
        this.ledger = ledger;
        Set<String> ids = ledger.orders().unfinishedIds();
        open = ids.size();
        allowed = mostCancelled != null
                ? mostCancelled
                : listed.isEmpty() ? 0 : Math.max(ALWAYS_ALLOWED, (int) (USUAL_SHARE * open));
        for (WorkOrder order : ledger.orders()
                .find(ids.stream().filter(id -> !listed.contains(id)).toList())) {
            if (!order.erp().listed()) {
                findings.add("were booked and have not yet been in any list, so they stay", order.id());
            } else if (!order.status().isToPlan()) {
                findings.add("are not listed but are in progress, so they stay", order.id());
            } else {
                omitted.add(order);
                if (order.promise() != null) {
                    findings.add("are cancelled although they were promised", order.id());
                }
            }
        }
    }

    public List<String> ids() {
        return omitted.stream().map(WorkOrder::id).toList();
    }

    public List<String> warnings() {
        return findings.warnings();
    }

    /** A message for the caller if the list leaves out so many requests that it was probably cut short. */
    public Optional<String> doubt() {
        return omitted.size() <= allowed
                ? Optional.empty()
                : Optional.of("The list leaves out " + omitted.size() + " of the " + open
                        + " open requests, and may cancel " + allowed
                        + ". If the file is whole, send it with maxCancelled=" + omitted.size() + ".");
    }

    /**
     * Cancels all the omitted requests.
     *
     * @throws ConflictException if there are more of them than the limit allows
     */
    public void cancel() {
        doubt().ifPresent(doubt -> {
            throw new ConflictException(
                    doubt,
                    ids().stream()
                            .limit(ConflictException.MOST_LISTED)
                            .map(id -> new InputError("requests[id=" + id + "]", "would be cancelled"))
                            .toList());
        });
        Instant now = ledger.now();
        ledger.orders()
                .save(omitted.stream()
                        .map(order -> order.marked(Request.Status.CANCELLED, StatusMark.Source.OMISSION, now))
                        .toList());
    }
}
