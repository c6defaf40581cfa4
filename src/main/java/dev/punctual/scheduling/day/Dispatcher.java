package dev.punctual.scheduling.day;

import dev.punctual.format.json.plan.DispatchJson;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Move;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import dev.punctual.planning.Planner;
import dev.punctual.schedule.DayRange;
import dev.punctual.schedule.dispatch.Bookings;
import dev.punctual.schedule.dispatch.Moves;
import dev.punctual.schedule.dispatch.PublishedEdit;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.plan.PlanHeader;
import dev.punctual.schedule.snapshot.ScheduleSnapshot;
import dev.punctual.schedule.snapshot.SnapshotReader;
import dev.punctual.schedule.view.Viewpoint;
import dev.punctual.scheduling.MapSettings;
import dev.punctual.scheduling.PlannerPool;
import dev.punctual.store.Ledgers;
import dev.punctual.travel.road.TravelUnavailableException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the calls that need a planner while the caller waits: the live view, offers, bookings, what-ifs and
 * moves.
 *
 * <p>The REST resources share one instance. Each call opens a ledger, reads a snapshot and borrows a planner from the
 * {@link PlannerPool}. A call that only asks a question closes its transaction before it plans, and returns an
 * {@link Answer}. A booking or a move plans and publishes under the territory's lock, so the second of two callers sees
 * the first one's visit. It returns a {@link PublishedEdit}.
 */
@ApplicationScoped
public class Dispatcher {
    @Inject
    Ledgers ledgers;

    @Inject
    RecordIntake intake;

    @Inject
    RosterKeeper rosterKeeper;

    @Inject
    PlannerPool planners;

    @Inject
    MapSettings maps;

    /**
     * The answer to a question, with the plan and the moment for which it is valid.
     *
     * @param planId the current plan, if there is one
     */
    public record Answer<T>(T value, @Nullable UUID planId, Instant at) {
        static <T> Answer<T> of(Ledger ledger, T value, Instant at) {
            return new Answer<>(
                    value, ledger.plans().current().map(PlanHeader::id).orElse(null), at);
        }

        <R> Answer<R> map(Function<T, R> change) {
            return new Answer<>(change.apply(value), planId, at);
        }
    }

    /** The live view: some days of the schedule, with times and risks recalculated for one moment. */
    public record Live(DayRange days, Plan plan) {}

    /**
     * Calculates the live view.
     *
     * @param choose picks the days to show, given the days that are shown by default
     */
    public Answer<Live> live(String territoryId, @Nullable Instant at, UnaryOperator<DayRange> choose) {
        return ledgers.read(territoryId, ledger -> {
                    Viewpoint viewpoint = Viewpoint.reading(ledger, at);
                    DayRange days = choose.apply(viewpoint.scheduleDays(ledger));
                    return Answer.of(
                            ledger,
                            SnapshotReader.following(
                                    ledger, days, viewpoint, ledger.plans().options()),
                            viewpoint.at());
                })
                .map(snapshot -> new Live(snapshot.days(), planners.plan(snapshot::live)));
    }

    public Answer<List<Offer>> offers(
            String territoryId, DispatchJson.Subject subject, OfferTerms terms, DayRange within, @Nullable Instant at) {
        rosterKeeper.coverEnquiry(
                territoryId,
                ledger -> new Bookings(ledger, subject.requestId(), subject.request(), at).daysForOffers(within));
        return ledgers.read(territoryId, ledger -> {
                    Bookings bookings = new Bookings(ledger, subject.requestId(), subject.request(), at);
                    Request request = bookings.request();
                    Optional<ScheduleSnapshot> days = bookings.snapshotForOffers(within);
                    Function<Planner, List<Offer>> search =
                            planner -> days.map(snapshot -> Bookings.offers(planner, snapshot, request, terms, within))
                                    .orElse(List.of());
                    return Answer.of(ledger, search, bookings.at());
                })
                .map(planners::plan);
    }

    public PublishedEdit book(
            String territoryId, DispatchJson.Subject subject, Function<Request, Booking> terms, @Nullable Instant at) {
        return ledgers.write(territoryId, ledger -> {
            rosterKeeper.coverEnquiry(territoryId, before -> {
                Bookings enquiry = new Bookings(before, subject.requestId(), subject.request(), at);
                return enquiry.daysFor(terms.apply(enquiry.request()).window());
            });
            Bookings bookings = new Bookings(ledger, subject.requestId(), subject.request(), at);
            Booking booking = terms.apply(bookings.request());
            ScheduleSnapshot snapshot = ready(bookings.snapshotFor(booking.window()));
            PublishedEdit booked = planners.plan(planner -> bookings.book(planner, snapshot, booking));
            // The planner has checked everything but the predecessors. A refusal here rolls the booking back.
            if (subject.request() != null && !subject.request().after().isEmpty()) {
                intake.check(territoryId, subject.request());
            }
            return booked;
        });
    }

    public Answer<Effect> whatIf(String territoryId, Move move, boolean handOver, @Nullable Instant at) {
        return ledgers.read(territoryId, ledger -> {
                    Moves moves = new Moves(ledger, move, handOver, at);
                    return Answer.of(ledger, moves, moves.snapshot().viewpoint().at());
                })
                .map(moves -> planners.plan(moves::whatIf));
    }

    public PublishedEdit move(String territoryId, Move move, boolean handOver, boolean force, @Nullable Instant at) {
        return ledgers.write(territoryId, ledger -> {
            Moves moves = new Moves(ledger, move, handOver, at);
            ready(moves.snapshot());
            return planners.plan(planner -> moves.make(planner, force));
        });
    }

    /** Refuses the change if this node has yet to import the map. That takes minutes, and the territory is locked. */
    private ScheduleSnapshot ready(ScheduleSnapshot snapshot) {
        if (!maps.maps().isReady(snapshot.problem().travel().source())) {
            throw new TravelUnavailableException(
                    "This node has not imported the map yet. Ask for the live plan or for offers first.");
        }
        return snapshot;
    }
}
