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
 * The schedule's work that needs a planner while a caller waits. A question reads first and works out its answer with no
 * transaction open. A change does both under the territory's lock, so of two callers the second sees the first one's visit.
 */
@ApplicationScoped
public class Dispatcher {
    @Inject
    Ledgers ledgers;

    @Inject
    RecordIntake intake;

    @Inject
    PlannerPool planners;

    @Inject
    MapSettings maps;

    /**
     * An answer, and the schedule and moment that it holds for.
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

    /** Some days with the times and risks of a moment. */
    public record Live(DayRange days, Plan plan) {}

    /**
     * The schedule as it stands.
     *
     * @param choose picks the days, given those that the schedule would show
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
            Bookings bookings = new Bookings(ledger, subject.requestId(), subject.request(), at);
            Booking booking = terms.apply(bookings.request());
            ScheduleSnapshot snapshot = ready(bookings.snapshotFor(booking.window()));
            PublishedEdit booked = planners.plan(planner -> bookings.book(planner, snapshot, booking));
            // The planner has checked all but the links to other requests, and a refusal here undoes the booking.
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

    /** Importing a map takes minutes, for which no other writer should wait. */
    private ScheduleSnapshot ready(ScheduleSnapshot snapshot) {
        if (!maps.maps().isReady(snapshot.problem().travel().source())) {
            throw new TravelUnavailableException(
                    "This node has not imported the map yet. Ask for the live plan or for offers first.");
        }
        return snapshot;
    }
}
