package dev.punctual.scheduling;

import dev.punctual.format.DispatchJson;
import dev.punctual.model.Plan;
import dev.punctual.model.Request;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Move;
import dev.punctual.planning.Offer;
import dev.punctual.planning.OfferTerms;
import dev.punctual.planning.Planner;
import dev.punctual.schedule.Days;
import dev.punctual.schedule.desk.Amended;
import dev.punctual.schedule.desk.Bookings;
import dev.punctual.schedule.desk.Moves;
import dev.punctual.schedule.ledger.Ledger;
import dev.punctual.schedule.ledger.PlanHeader;
import dev.punctual.schedule.view.Outlook;
import dev.punctual.schedule.view.OutlookReader;
import dev.punctual.schedule.view.Viewpoint;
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
    Intake intake;

    @Inject
    Planners planners;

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
    public record Live(Days days, Plan plan) {}

    /**
     * The schedule as it stands.
     *
     * @param choose picks the days, given those that the schedule would show
     */
    public Answer<Live> live(String territoryId, @Nullable Instant at, UnaryOperator<Days> choose) {
        return ledgers.read(territoryId, ledger -> {
                    Viewpoint viewpoint = Viewpoint.reading(ledger, at);
                    Days days = choose.apply(viewpoint.scheduleDays(ledger));
                    return Answer.of(
                            ledger,
                            OutlookReader.following(
                                    ledger, days, viewpoint, ledger.plans().options()),
                            viewpoint.at());
                })
                .map(outlook -> new Live(outlook.days(), planners.plan(outlook::live)));
    }

    public Answer<List<Offer>> offers(
            String territoryId, DispatchJson.Subject subject, OfferTerms terms, Days within, @Nullable Instant at) {
        return ledgers.read(territoryId, ledger -> {
                    Bookings bookings = new Bookings(ledger, subject.requestId(), subject.request(), at);
                    Request request = bookings.request();
                    Optional<Outlook> days = bookings.outlookForOffers(within);
                    Function<Planner, List<Offer>> search =
                            planner -> days.map(outlook -> Bookings.offers(planner, outlook, request, terms, within))
                                    .orElse(List.of());
                    return Answer.of(ledger, search, bookings.at());
                })
                .map(planners::plan);
    }

    public Amended book(
            String territoryId, DispatchJson.Subject subject, Function<Request, Booking> terms, @Nullable Instant at) {
        return ledgers.write(territoryId, ledger -> {
            Bookings bookings = new Bookings(ledger, subject.requestId(), subject.request(), at);
            Booking booking = terms.apply(bookings.request());
            Outlook outlook = ready(bookings.outlookFor(booking.window()));
            Amended booked = planners.plan(planner -> bookings.book(planner, outlook, booking));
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
                    return Answer.of(ledger, moves, moves.outlook().viewpoint().at());
                })
                .map(moves -> planners.plan(moves::whatIf));
    }

    public Amended move(String territoryId, Move move, boolean handOver, boolean force, @Nullable Instant at) {
        return ledgers.write(territoryId, ledger -> {
            Moves moves = new Moves(ledger, move, handOver, at);
            ready(moves.outlook());
            return planners.plan(planner -> moves.make(planner, force));
        });
    }

    /** Importing a map takes minutes, for which no other writer should wait. */
    private Outlook ready(Outlook outlook) {
        if (!maps.maps().isReady(outlook.problem().travel().source())) {
            throw new TravelUnavailableException(
                    "This node has not imported the map yet. Ask for the live plan or for offers first.");
        }
        return outlook;
    }
}
