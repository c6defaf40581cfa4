package dev.punctual.schedule.order;

import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request.Status;
import dev.punctual.model.Unassigned;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Attempts;
import dev.punctual.planning.field.Reopening;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request together with everything that has happened to it. It has three owners, and none overwrites another: the ERP
 * says what the work is ({@link ErpRecord}), the dispatcher promises and holds it ({@link Arrangements}), and the field
 * reports events. {@link #status()} is derived from all three.
 *
 * <p>An import, a PUT or a booking creates the order, and it begins open. Publishing a plan gives it a placement, which
 * makes it planned. The field's events then form an attempt. If the attempt is finished or cancelled, the order is over
 * until it is reopened. If the technician reports it as not completed or hands it over, the visit is <em>given up</em>:
 * the placement, promise and hold lapse, and the order waits for another visit. Lapsed values are not erased, only no
 * longer returned, so taking the report back restores them.
 *
 * <p>An order is immutable. Each change returns a copy, which the caller saves through the ledger.
 */
public record WorkOrder(ErpRecord erp, Arrangements arrangements, List<FieldEvent> events) {
    public WorkOrder {
        events = List.copyOf(events);
    }

    public static WorkOrder of(ErpRecord erp) {
        return new WorkOrder(erp, Arrangements.NONE, List.of());
    }

    public String id() {
        return erp.request().id();
    }

    public Status status() {
        Attempt.Stage stage = attempt().stage();
        StatusMark mark = mark();
        Status marked = mark == null ? Status.OPEN : mark.status();
        if (stage == Attempt.Stage.FINISHED || marked == Status.DONE) {
            return Status.DONE;
        }
        if (stage == Attempt.Stage.CANCELLED || marked == Status.CANCELLED) {
            return Status.CANCELLED;
        }
        if (stage != Attempt.Stage.NOT_STARTED || marked == Status.IN_PROGRESS) {
            return Status.IN_PROGRESS;
        }
        return placement() != null && arrangements.leftOut() == null ? Status.PLANNED : Status.OPEN;
    }

    /** Whether the job has yet to start, or was interrupted and has yet to be finished. */
    public boolean needsVisit() {
        Status status = status();
        return status.isToPlan() || (status == Status.IN_PROGRESS && attempt().isInterrupted());
    }

    /** The attempts, oldest first. All events count, even those that are dated in the future. */
    public List<Attempt> attempts() {
        return attemptsAt(Instant.MAX);
    }

    public List<Attempt> attemptsAt(Instant time) {
        Instant calledOff = arrangements.calledOff();
        return Attempts.of(
                events.stream()
                        .filter(event -> !event.time().isAfter(time))
                        .filter(event -> event.type() != FieldEvent.Type.ON_THE_WAY
                                || calledOff == null
                                || event.time().isAfter(calledOff))
                        .toList(),
                erp.reopenings().stream()
                        .filter(reopening -> !reopening.at().isAfter(time))
                        .toList());
    }

    /** The current attempt, which is the latest. */
    public Attempt attempt() {
        List<Attempt> attempts = attempts();
        return attempts.get(attempts.size() - 1);
    }

    /** The reports that ended a visit and left work to do, oldest first. */
    public List<FieldEvent> visitsGivenUp() {
        return events.isEmpty()
                ? events
                : events.stream()
                        .filter(event -> event.type() == FieldEvent.Type.NOT_COMPLETED
                                || event.type() == FieldEvent.Type.HANDED_OVER)
                        .sorted(Comparator.comparing(FieldEvent::time))
                        .toList();
    }

    public ArrangementStamp stamp(Instant now) {
        return new ArrangementStamp(now, visitsGivenUp().size());
    }

    /** Whether an arrangement for a visit from this time on is still in force, given the visits given up since. */
    private boolean stillHolds(ArrangementStamp made, Instant from) {
        List<FieldEvent> givenUp = visitsGivenUp();
        return givenUp.size() <= made.visitsGivenUp()
                || givenUp.stream().allMatch(report -> made.outlives(report, from));
    }

    public @Nullable StatusMark mark() {
        StatusMark mark = erp.mark();
        return mark != null && (mark.status() != Status.IN_PROGRESS || stillHolds(mark.made(), Instant.MIN))
                ? mark
                : null;
    }

    public @Nullable Promise promise() {
        Promise promise = arrangements.promise();
        return promise != null && stillHolds(promise.made(), promise.window().earliestStart()) ? promise : null;
    }

    public @Nullable Hold hold() {
        Hold hold = arrangements.hold();
        return hold != null && stillHolds(hold.made(), hold.shiftStart()) ? hold : null;
    }

    public @Nullable Placement placement() {
        Placement placement = arrangements.placement();
        return placement != null && stillHolds(placement.made(), placement.shiftStart()) ? placement : null;
    }

    public WorkOrder withErp(ErpRecord other) {
        return new WorkOrder(other, arrangements, events);
    }

    public WorkOrder withEvents(List<FieldEvent> others) {
        return new WorkOrder(erp, arrangements, others);
    }

    public WorkOrder plusEvent(FieldEvent event) {
        return withEvents(Stream.concat(events.stream(), Stream.of(event)).toList());
    }

    public WorkOrder withPromise(@Nullable Promise promise) {
        return with(promise, arrangements.hold(), arrangements.placement(), arrangements.leftOut());
    }

    public WorkOrder withHold(@Nullable Hold hold) {
        return with(arrangements.promise(), hold, arrangements.placement(), arrangements.leftOut());
    }

    public WorkOrder placed(Placement placement) {
        return with(arrangements.promise(), arrangements.hold(), placement, null);
    }

    /**
     * Marks the visit as impossible for now, which makes the order open. The placement is kept in case the cause goes.
     */
    public WorkOrder lost(Unassigned why) {
        return with(arrangements.promise(), arrangements.hold(), arrangements.placement(), why);
    }

    public WorkOrder unplaced(@Nullable Unassigned why) {
        return with(arrangements.promise(), arrangements.hold(), null, why);
    }

    private WorkOrder with(
            @Nullable Promise promise,
            @Nullable Hold hold,
            @Nullable Placement placement,
            @Nullable Unassigned leftOut) {
        return new WorkOrder(
                erp, new Arrangements(promise, hold, placement, leftOut, arrangements.calledOff()), events);
    }

    /** Calls off the current departure, so that no technician counts as on the way any more. */
    public WorkOrder calledOff() {
        FieldEvent departure = attempt().departure();
        return departure == null
                ? this
                : new WorkOrder(
                        erp,
                        new Arrangements(
                                arrangements.promise(),
                                arrangements.hold(),
                                arrangements.placement(),
                                arrangements.leftOut(),
                                departure.time()),
                        events);
    }

    public WorkOrder marked(Status status, StatusMark.Source source, Instant now) {
        return withErp(erp.marked(new StatusMark(status, source, stamp(now))));
    }

    /**
     * Begins a new attempt. A job that was done loses its promise, hold and placement. A job that was cancelled, or
     * started in error, keeps them.
     */
    public WorkOrder reopened(Instant now) {
        Instant lastReport = events.stream()
                .map(FieldEvent::time)
                .max(Comparator.naturalOrder())
                .orElse(null);
        // An interrupted job's placement is for the remaining work, so a new attempt does not inherit it.
        boolean interrupted = attempt().stints().stream().anyMatch(stint -> stint.ended() != null && !stint.cutShort());
        Arrangements kept = interrupted ? unplaced(null).arrangements : arrangements;
        return new WorkOrder(
                erp.reopened(new Reopening(now, lastReport)),
                status() == Status.DONE ? Arrangements.NONE : kept,
                events);
    }
}
