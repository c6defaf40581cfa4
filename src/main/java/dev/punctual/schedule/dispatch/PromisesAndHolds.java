package dev.punctual.schedule.dispatch;

import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Request;
import dev.punctual.model.Shift;
import dev.punctual.model.Unassigned;
import dev.punctual.model.Window;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.MissingException;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.Hold;
import dev.punctual.schedule.order.Placement;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sets and releases a request's promise or hold directly, without planning or checking the risk. A visit that does not
 * suit the new promise or hold leaves its route, and the next run or replan places it before other work.
 */
public final class PromisesAndHolds {
    private final Ledger ledger;
    private final WorkOrder order;

    public PromisesAndHolds(Ledger ledger, String requestId) {
        this.ledger = ledger;
        order = ledger.orders().get(requestId);
    }

    /**
     * Promises a window, in place of any earlier promise.
     *
     * @param asked the window; null to promise the window of the request's current visit
     */
    public WorkOrder promise(Window.@Nullable Dated asked, @Nullable Double maxLateProbability) {
        checkWaiting();
        Placement placement = order.placement();
        Request own = EffectiveRequest.own(order);
        Window.Dated window = asked != null || placement == null
                ? asked
                : RequestWindows.kept(
                        EffectiveRequest.toPlan(order), placement.window(), placement.start(), ledger.zone());
        if (window == null) {
            throw new InvalidInputException("window", "is required, as the request has no visit with a window");
        }
        new Checks()
                .between("maxLateProbability", maxLateProbability, 0, 1)
                .that(
                        RequestWindows.allow(own, window, ledger.zone()),
                        "window",
                        "lies in none of the request's own windows")
                .that(!window.latestStart().isBefore(ledger.now()), "window", "has passed")
                .throwIfAny();
        WorkOrder promised = order.withPromise(
                new Promise(window, maxLateProbability, Promise.Source.DISPATCHER, order.stamp(ledger.now()), false));
        Hold hold = order.hold();
        if (hold != null && !meets(promised, hold.day())) {
            promised = promised.withHold(null);
        }
        // The shift is checked too, because a forced move may have put the visit on a shift outside its window.
        boolean stays = placement != null
                && ledger.roster().shifts(Set.of(placement.shiftId())).stream().anyMatch(shift -> shift.meets(window))
                && RequestWindows.stillFit(
                        EffectiveRequest.toPlan(promised), placement.window(), placement.start(), ledger.zone());
        return save(
                stays
                        ? promised
                        : promised.calledOff()
                                .unplaced(waiting("It was promised a window, and has not been planned since.")));
    }

    public WorkOrder releasePromise() {
        requirePromise(order);
        WorkOrder released = order.withPromise(null);
        return save(order.placement() == null ? released.unplaced(null) : released);
    }

    /**
     * Holds the request for a shift's technician and day.
     *
     * @param shiftId the shift; null for the shift of the request's current visit
     */
    public WorkOrder hold(@Nullable String shiftId) {
        checkWaiting();
        Placement placement = order.placement();
        String id = shiftId != null || placement == null ? shiftId : placement.shiftId();
        if (id == null) {
            throw new InvalidInputException("shiftId", "is required, as the request has no visit");
        }
        Shift shift = ledger.roster().requireShift(id);
        boolean stays = placement != null && placement.shiftId().equals(id);
        new Checks()
                .that(shift.end().isAfter(ledger.now()), "shiftId", "shift '" + id + "' is over")
                .that(
                        stays || RequestWindows.meet(EffectiveRequest.toPlan(order), shift.start(), shift.end()),
                        "shiftId",
                        "shift '" + id + "' meets neither the request's promise nor its windows")
                .throwIfAny();
        WorkOrder held = order.withHold(Hold.on(shift, ledger.zone(), order.stamp(ledger.now())));
        return save(
                stays
                        ? held
                        : held.calledOff()
                                .unplaced(waiting("It was held for a shift, and has not been planned since.")));
    }

    public WorkOrder releaseHold() {
        requireHold(order);
        WorkOrder released = order.withHold(null);
        return save(order.placement() == null ? released.unplaced(null) : released);
    }

    public static Promise requirePromise(WorkOrder order) {
        return Optional.ofNullable(order.promise())
                .orElseThrow(() -> new MissingException("Request '" + order.id() + "' has no promise."));
    }

    public static Hold requireHold(WorkOrder order) {
        return Optional.ofNullable(order.hold())
                .orElseThrow(() -> new MissingException("Request '" + order.id() + "' has no hold."));
    }

    private boolean meets(WorkOrder promised, LocalDate day) {
        return RequestWindows.meet(
                EffectiveRequest.toPlan(promised),
                DayRange.of(day).start(ledger.zone()),
                DayRange.of(day).end(ledger.zone()));
    }

    private void checkWaiting() {
        if (!order.status().isToPlan()) {
            throw new ConflictException("Request '" + order.id() + "' is started, done or cancelled.", List.of());
        }
    }

    private Unassigned waiting(String detail) {
        return new Unassigned(order.id(), Unassigned.Reason.NOT_PLANNED, detail);
    }

    private WorkOrder save(WorkOrder changed) {
        ledger.orders().save(List.of(changed));
        return changed;
    }
}
