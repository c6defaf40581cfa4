package dev.punctual.schedule.snapshot;

import dev.punctual.model.Completion;
import dev.punctual.model.Request;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Attempt.Stage;
import dev.punctual.planning.field.Stint;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.StatusMark;
import dev.punctual.schedule.order.WorkOrder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Infers attempts from statuses and completions, for firms that send those and no field events. */
final class ImpliedWork {
    /** A completion that started longer than this before the shift is of another day's visit. */
    private static final Duration SAME_DAY = Duration.ofHours(12);

    private final Instant at;
    private final Map<String, Completion> completions;

    ImpliedWork(Ledger ledger, Collection<WorkOrder> orders, Instant at) {
        this.at = at;
        completions = ledger.field()
                .completions(orders.stream()
                        .filter(order -> order.mark() != null)
                        .map(WorkOrder::id)
                        .toList());
    }

    /**
     * The order's attempts at the snapshot's moment. If the status is further on than the events, the last attempt is
     * advanced to match it.
     */
    List<Attempt> attempts(WorkOrder order) {
        List<Attempt> attempts = new ArrayList<>(order.attemptsAt(at));
        Attempt current = attempts.remove(attempts.size() - 1);
        Instant free = attempts.stream()
                .flatMap(attempt -> attempt.stints().stream())
                .flatMap(stint -> Stream.ofNullable(stint.ended()))
                .max(Comparator.naturalOrder())
                .orElse(Instant.MIN);
        attempts.add(upToStatus(order, current, free));
        return attempts;
    }

    /**
     * Advances a reported attempt to match the order's status.
     *
     * @param free the time at which the earlier attempts had ended
     */
    private Attempt upToStatus(WorkOrder order, Attempt reported, Instant free) {
        Request.Status status = order.status();
        StatusMark mark = order.mark();
        Instant marked = mark == null ? at : byThen(mark.made().at());
        // A cancellation takes effect at once, whatever time its event names.
        if (status == Request.Status.CANCELLED) {
            return reported.stage() == Stage.CANCELLED ? reported : reported.endedAs(Stage.CANCELLED, marked);
        }
        Stage byEvents = order.attempt().stage();
        boolean done = status == Request.Status.DONE;
        if (done ? byEvents == Stage.FINISHED : status.isToPlan() || byEvents != Stage.NOT_STARTED) {
            return reported;
        }
        Placement placement = order.placement();
        // With no visit from which to infer a technician and a time, the request just leaves the plan.
        if (placement == null || placement.shiftStart().isAfter(at)) {
            return reported.endedAs(done ? Stage.FINISHED : Stage.CANCELLED, marked);
        }
        Stint stint = done
                ? finished(order, placement)
                : new Stint(
                        placement.technicianId(),
                        null,
                        byThen(Collections.max(List.of(free, placement.start()))),
                        null,
                        false);
        return reported.stints().isEmpty()
                ? new Attempt(done ? Stage.FINISHED : Stage.STARTED, List.of(stint), null, null, reported.reopenings())
                : reported.endedAs(Stage.FINISHED, Objects.requireNonNullElse(stint.ended(), at));
    }

    /** The stint of a finished job, with the times of its completion or, without one, the planned end. */
    private Stint finished(WorkOrder order, Placement placement) {
        Completion job = completions.get(order.id());
        if (job == null
                || job.start() == null
                || job.start().isBefore(placement.shiftStart().minus(SAME_DAY))) {
            return new Stint(placement.technicianId(), null, null, byThen(placement.end()), false);
        }
        return new Stint(
                Objects.requireNonNullElse(job.technicianId(), placement.technicianId()),
                null,
                byThen(job.start()),
                byThen(Objects.requireNonNull(job.end())),
                false);
    }

    private Instant byThen(Instant time) {
        return time.isBefore(at) ? time : at;
    }
}
