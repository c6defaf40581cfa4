package dev.punctual.schedule.dispatch;

import dev.punctual.format.text.IsoTimes;
import dev.punctual.input.Checks;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Violation;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Move;
import dev.punctual.planning.Planner;
import dev.punctual.planning.field.Attempt;
import dev.punctual.planning.field.Outages;
import dev.punctual.planning.field.Stint;
import dev.punctual.planning.placing.RouteEdit;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.intake.FieldIntake;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.publish.BrokenPromises;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.view.Viewpoint;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves one visit to a shift that the dispatcher has chosen, and holds it there.
 *
 * <p>An instance serves one move. The constructor reads the schedule, {@link #whatIf} previews the move, and
 * {@link #make} publishes it.
 */
public final class Moves {
    private final Ledger ledger;
    private final Move move;
    private final Shift target;
    private final WorkOrder stored;
    private final @Nullable FieldEvent handoverReport;

    /** The work order as it will be after the move, apart from its new hold. */
    private final WorkOrder order;

    private final ScheduleSnapshot snapshot;

    /**
     * Reads all that the move needs, so that its effect can be worked out without the ledger.
     *
     * @param handOver whether a technician who is at the job, or has paused it, leaves the rest to this shift
     */
    public Moves(Ledger ledger, Move move, boolean handOver, @Nullable Instant at) {
        this.ledger = ledger;
        this.move = move;
        Viewpoint.currentPlan(ledger);
        Viewpoint viewpoint = Viewpoint.writing(ledger, at);
        stored = ledger.orders().find(List.of(move.requestId())).stream()
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException("requestId", "there is no request '" + move.requestId() + "'"));
        target = ledger.roster().requireShift(move.shiftId());
        handoverReport = handOver ? handoverReport(viewpoint.at()) : null;
        WorkOrder handedOver = handoverReport == null ? stored : stored.plusEvent(handoverReport);
        new Checks()
                .that(
                        handedOver.needsVisit(),
                        "requestId",
                        handedOver.status() == Request.Status.IN_PROGRESS
                                ? "the job is in progress; set handOver to pass it to another technician"
                                : "request '" + move.requestId() + "' is done or cancelled")
                .throwIfAny();
        Promise promise = handedOver.promise();
        order = promise == null
                        || target.meets(promise.window())
                        || !handedOver.status().isToPlan()
                ? handedOver
                : handedOver.withPromise(null);
        snapshot = EditScope.of(
                ledger,
                DayRange.of(ledger.dayOf(target.start())),
                viewpoint,
                order,
                order.erp().request());
    }

    private @Nullable FieldEvent handoverReport(Instant at) {
        Attempt attempt = stored.attempt();
        Stint last = attempt.lastStint();
        if (last == null
                || stored.status() != Request.Status.IN_PROGRESS
                || attempt.stage() == Attempt.Stage.HANDED_OVER) {
            return null;
        }
        new Checks()
                .that(
                        stored.events().stream().noneMatch(event -> event.time().isAfter(at)),
                        "at",
                        "is before the job's last report")
                .that(
                        !last.technicianId().equals(target.technicianId()),
                        "handOver",
                        "needs the shift of another technician")
                .throwIfAny();
        return FieldEvent.of(FieldEvent.Type.HANDED_OVER, at, stored.id(), last.technicianId());
    }

    public ScheduleSnapshot snapshot() {
        return snapshot;
    }

    /** Calculates what the move would do, including the rules that it would break. Nothing is stored. */
    public Effect whatIf(Planner planner) {
        return effect(snapshot.dispatch(planner).edit(move));
    }

    private Effect effect(RouteEdit edit) {
        Effect effect = edit.effect();
        Promise promise = stored.promise();
        if (promise == null || !givesUpPromise()) {
            return effect;
        }
        ZoneId zone = snapshot.problem().timeZone();
        Violation broken = new Violation(
                Violation.Rule.WINDOW,
                target.id(),
                order.id(),
                "It is promised for " + IsoTimes.format(promise.window().earliestStart(), zone) + " to "
                        + IsoTimes.format(promise.window().latestStart(), zone) + ", which is not in this shift.");
        return new Effect(
                effect.before(),
                effect.after(),
                effect.addedCost(),
                Stream.concat(Stream.of(broken), effect.violations().stream()).toList());
    }

    private boolean givesUpPromise() {
        return stored.promise() != null && order.arrangements().promise() == null;
    }

    /**
     * Makes the move and publishes the result. A visit that is forced onto a shift outside its promised window loses
     * the promise, and that is announced.
     *
     * @throws ConflictException if the move breaks rules and is not forced, or if the visit could not start on the
     *     shift's day at all
     */
    public PublishedEdit make(Planner planner, boolean force) {
        RouteEdit edit = snapshot.dispatch(planner).edit(move);
        Effect effect = effect(edit);
        checkNotOut(effect);
        checkDay(effect);
        if (!effect.violations().isEmpty() && !force) {
            throw new ConflictException(
                    "The move breaks rules. Set force to make it all the same.",
                    effect.violations().stream()
                            .map(rule -> new InputError(
                                    rule.requestId() == null
                                            ? "shifts[id=" + rule.shiftId() + "]"
                                            : "requests[id=" + rule.requestId() + "]",
                                    rule.detail()))
                            .toList());
        }

        if (givesUpPromise()) {
            BrokenPromises.announceWithdrawn(ledger, stored, "It was moved to shift '" + target.id() + "'.");
        }
        new FieldIntake(ledger).add(Stream.ofNullable(handoverReport).toList());
        Hold hold = Hold.on(target, ledger.zone(), order.stamp(ledger.now()));
        return new PublishedEdit(
                new EditPublisher(ledger, planner, snapshot, edit).publish(order.withHold(hold)), effect);
    }

    /**
     * Refuses a move into a time when the technician is out. Such a technician keeps a route for the job in hand, but
     * any other visit on that route would be lost at once.
     */
    private void checkNotOut(Effect effect) {
        Outages outages = ledger.outages(DayRange.of(ledger.dayOf(target.start())));
        new Checks()
                .that(
                        effect.after().stream()
                                .flatMap(route -> route.visits().stream())
                                .noneMatch(visit -> visit.requestId().equals(order.id())
                                        && outages.ruleOut(
                                                target,
                                                visit.start().p50(),
                                                visit.end().p50())),
                        "shiftId",
                        "the technician of shift '" + target.id() + "' is out then")
                .throwIfAny();
    }

    /** Refuses a move if the visit's window opens on a later day, because the technician would wait overnight. */
    private void checkDay(Effect effect) {
        effect.after().stream()
                .flatMap(route -> route.visits().stream())
                .filter(visit -> visit.requestId().equals(order.id()))
                .flatMap(visit -> Stream.ofNullable(visit.window()))
                .filter(window -> ledger.dayOf(window.earliestStart()).isAfter(ledger.dayOf(target.end())))
                .findFirst()
                .ifPresent(window -> {
                    throw new ConflictException(
                            "The visit cannot start on that shift's day, even by force."
                                    + " Change the request's windows first.",
                            List.of(new InputError(
                                    "requests[id=" + order.id() + "]",
                                    "its window opens at " + IsoTimes.format(window.earliestStart(), ledger.zone()))));
                });
    }
}
