package dev.punctual.schedule.dispatch;

import dev.punctual.input.Checks;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Limits;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import dev.punctual.planning.Planner;
import dev.punctual.planning.placing.RouteEdit;
import dev.punctual.planning.time.RequestWindows;
import dev.punctual.schedule.ConflictException;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.intake.RecordChange;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.order.EffectiveRequest;
import dev.punctual.schedule.order.ErpRecord;
import dev.punctual.schedule.order.Promise;
import dev.punctual.schedule.order.WorkOrder;
import dev.punctual.schedule.roster.WantedDays;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.view.Viewpoint;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Offers appointment windows for one request, and books the window that the customer takes as a promise.
 *
 * <p>An instance serves one call. The caller asks it for a snapshot of the days concerned, and passes that snapshot to
 * {@link #offers} or {@link #book}.
 */
public final class Bookings {
    /**
     * The most days with shifts that are searched for offers when the caller names no last day. More days would find
     * later appointments, but make each enquiry slower.
     */
    private static final int MOST_DAYS_OFFERED = 60;

    private final Ledger ledger;
    private final Viewpoint viewpoint;
    private final @Nullable WorkOrder stored;

    /**
     * The work order as it would be booked: with the record that the caller sent, and with any departure called off.
     */
    private final WorkOrder order;

    /**
     * Reads the request's work order, and checks that it can still be booked.
     *
     * @param record the request as the caller sent it, which replaces the stored one on booking; null to use the stored
     *     one
     */
    public Bookings(Ledger ledger, String requestId, @Nullable Request record, @Nullable Instant at) {
        this.ledger = ledger;
        viewpoint = Viewpoint.writing(ledger, at);
        stored = ledger.orders().find(List.of(requestId)).stream().findFirst().orElse(null);
        if (stored != null) {
            order = (record == null
                            ? stored
                            : RecordChange.of(stored, record, ledger.zone()).order())
                    .calledOff();
        } else if (record != null) {
            order = WorkOrder.of(ErpRecord.of(record, false));
        } else {
            throw new InvalidInputException("requestId", "there is no request '" + requestId + "'");
        }
        new Checks()
                .that(
                        order.status().isToPlan() && (record == null || record.isToPlan()),
                        record == null ? "requestId" : "request",
                        "is started, done or cancelled")
                .throwIfAny();
    }

    /** The request to place. Its windows are the times at which the customer is available. */
    public Request request() {
        return EffectiveRequest.own(order);
    }

    public Instant at() {
        return viewpoint.at();
    }

    /** The days whose rostered shifts must be made before offers are sought. */
    public WantedDays daysForOffers(DayRange within) {
        return WantedDays.askedFor(
                firstDayOffered(within), mayBeOffered(within), ledger.dayOf(ledger.now()), mostDaysOffered(within));
    }

    /** The days whose rostered shifts must be made before this window is booked. */
    public WantedDays daysFor(Window.Dated window) {
        // A night shift of the day before may run into the window.
        LocalDate first =
                Collections.max(List.of(ledger.dayOf(window.earliestStart()).minusDays(1), viewpoint.firstDay(ledger)));
        LocalDate last = ledger.dayOf(window.latestStart());
        return WantedDays.askedFor(
                first, day -> !day.isAfter(last), ledger.dayOf(ledger.now()), Limits.MAX_HORIZON_DAYS);
    }

    private LocalDate firstDayOffered(DayRange within) {
        LocalDate notBefore = EffectiveRequest.returnAfter(order)
                .map(FieldEvent::until)
                .map(ledger::dayOf)
                .orElse(within.from());
        return Collections.max(List.of(
                within.from(),
                notBefore,
                viewpoint.firstDay(ledger),
                ledger.dayOf(viewpoint.at()).minusDays(1)));
    }

    private Predicate<LocalDate> mayBeOffered(DayRange within) {
        Request request = request();
        ZoneId zone = ledger.zone();
        return day -> within.contain(day)
                && RequestWindows.meet(
                        request,
                        DayRange.of(day).start(zone),
                        DayRange.of(day).widened(1).end(zone));
    }

    private static int mostDaysOffered(DayRange within) {
        return within.to().equals(DayRange.ALL.to()) ? MOST_DAYS_OFFERED : Limits.MAX_HORIZON_DAYS;
    }

    /** Reads the days on which offers are sought. The result is empty if none of them has shifts. */
    public Optional<ScheduleSnapshot> snapshotForOffers(DayRange within) {
        List<LocalDate> days = ledger.roster().daysWithShifts(firstDayOffered(within)).stream()
                .filter(mayBeOffered(within))
                .limit(mostDaysOffered(within))
                .toList();
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(snapshot(new DayRange(days.get(0), days.get(days.size() - 1))));
    }

    /**
     * Finds the offers in a snapshot, without a ledger. Offers are limited to {@code within}, because the snapshot may
     * also hold the day on which the request has its visit now.
     */
    public static List<Offer> offers(
            Planner planner, ScheduleSnapshot snapshot, Request request, OfferTerms terms, DayRange within) {
        ZoneId zone = snapshot.problem().timeZone();
        Instant from =
                Collections.max(List.of(within.start(zone), snapshot.viewpoint().at()));
        Instant until = Collections.min(List.of(
                within.end(zone), DayRange.ALL.to().atStartOfDay(ZoneOffset.UTC).toInstant()));
        return from.isAfter(until)
                ? List.of()
                : snapshot.dispatch(planner).offers(request, terms, new Window.Dated(from, until));
    }

    private ScheduleSnapshot snapshot(DayRange days) {
        WorkOrder free = stored == null ? null : order.withHold(null);
        return EditScope.of(ledger, days.limitedToOnePlan(), viewpoint, free, request());
    }

    /** Reads the days that a booking for this window needs, including the day before if a night shift runs into it. */
    public ScheduleSnapshot snapshotFor(Window.Dated window) {
        LocalDate last = clamped(ledger.dayOf(window.latestStart()));
        LocalDate first = Collections.min(List.of(
                last,
                Collections.max(List.of(clamped(ledger.dayOf(window.earliestStart())), ledger.dayOf(viewpoint.at())))));
        boolean afterNightShift = ledger.roster().shifts(DayRange.of(clamped(first.minusDays(1)))).stream()
                .anyMatch(shift -> shift.meets(window));
        return snapshot(new DayRange(afterNightShift ? clamped(first.minusDays(1)) : first, last));
    }

    private static LocalDate clamped(LocalDate day) {
        return Collections.max(List.of(DayRange.ALL.from(), Collections.min(List.of(DayRange.ALL.to(), day))));
    }

    /**
     * Places the request, promises it the window and publishes the result. Any earlier promise and hold are replaced.
     *
     * @throws ConflictException if the window is not safe to promise
     */
    public PublishedEdit book(Planner planner, ScheduleSnapshot snapshot, Booking booking) {
        RouteEdit edit = snapshot.dispatch(planner)
                .edit(booking)
                .orElseThrow(() -> new ConflictException(
                        "That window is not safe to promise now, or nobody who may serve the request works then."
                                + " Ask for offers again.",
                        List.of()));
        Promise promise = new Promise(
                booking.window(),
                edit.request().maxLateProbability(),
                Promise.Source.BOOKING,
                order.stamp(ledger.now()),
                false);
        return new PublishedEdit(
                new EditPublisher(ledger, planner, snapshot, edit)
                        .publish(order.withHold(null).withPromise(promise)),
                edit.effect());
    }
}
