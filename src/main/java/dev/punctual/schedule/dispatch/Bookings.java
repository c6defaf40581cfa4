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
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.view.Viewpoint;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Offers windows on any day that has shifts, and makes a promise of the one that is taken. */
public final class Bookings {
    /** Unless the caller names the days, offers are sought on so many that have shifts. */
    private static final int MOST_DAYS_OFFERED = 60;

    private final Ledger ledger;
    private final Viewpoint viewpoint;
    private final @Nullable WorkOrder stored;

    /** The order with the record that the call brings, and with nobody on the way to it. */
    private final WorkOrder order;

    /**
     * Reads the order.
     *
     * @param record absent for the stored one; it takes the place of any with its id when it is booked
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

    /** What is to be placed. Its windows are when the customer can. */
    public Request request() {
        return EffectiveRequest.own(order);
    }

    public Instant at() {
        return viewpoint.at();
    }

    /** What the offers are sought in. Empty if none of those days has shifts. */
    public Optional<ScheduleSnapshot> snapshotForOffers(DayRange within) {
        Request request = request();
        ZoneId zone = ledger.zone();
        LocalDate notBefore = EffectiveRequest.returnAfter(order)
                .map(FieldEvent::until)
                .map(ledger::dayOf)
                .orElse(within.from());
        LocalDate first = Collections.max(List.of(
                within.from(),
                notBefore,
                viewpoint.firstDay(ledger),
                ledger.dayOf(viewpoint.at()).minusDays(1)));
        List<LocalDate> days = ledger.roster().daysWithShifts(first).stream()
                .filter(day -> within.contain(day)
                        && RequestWindows.meet(
                                request,
                                DayRange.of(day).start(zone),
                                DayRange.of(day).widened(1).end(zone)))
                .limit(within.to().equals(DayRange.ALL.to()) ? MOST_DAYS_OFFERED : Limits.MAX_HORIZON_DAYS)
                .toList();
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(snapshot(new DayRange(days.get(0), days.get(days.size() - 1))));
    }

    /** It needs no ledger. The outlook may hold more days than were asked for, as it has the one that the request would leave. */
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

    /** What a booking for this window is placed in. A shift of the day before may run into it. */
    public ScheduleSnapshot snapshotFor(Window.Dated window) {
        LocalDate last = within(ledger.dayOf(window.latestStart()));
        LocalDate first = Collections.min(List.of(
                last,
                Collections.max(List.of(within(ledger.dayOf(window.earliestStart())), ledger.dayOf(viewpoint.at())))));
        boolean afterNightShift = ledger.roster().shifts(DayRange.of(within(first.minusDays(1)))).stream()
                .anyMatch(shift -> shift.meets(window));
        return snapshot(new DayRange(afterNightShift ? within(first.minusDays(1)) : first, last));
    }

    private static LocalDate within(LocalDate day) {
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
                        "That window is not safe to promise now, or nobody who may serve the request works then. Ask for offers again.",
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
