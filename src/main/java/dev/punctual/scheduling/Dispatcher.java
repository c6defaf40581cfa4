package dev.punctual.scheduling;

import dev.punctual.model.Request;
import dev.punctual.planning.Amendment;
import dev.punctual.planning.Booking;
import dev.punctual.planning.Dispatch;
import dev.punctual.planning.Effect;
import dev.punctual.planning.Move;
import dev.punctual.store.CurrentPlans;
import dev.punctual.store.Database;
import dev.punctual.store.PlanHeader;
import dev.punctual.store.Territories;
import dev.punctual.store.Today;
import dev.punctual.store.Watches;
import dev.punctual.travel.road.TravelUnavailableException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers from a territory's current plan as the day stands, and changes that plan one visit at a time. */
@ApplicationScoped
public class Dispatcher {
    private static final Logger LOG = System.getLogger(Dispatcher.class.getName());

    @Inject
    Database database;

    @Inject
    Territories territories;

    @Inject
    CurrentPlans plans;

    @Inject
    Watches watches;

    @Inject
    Planners planners;

    @Inject
    MapSettings maps;

    /** A change that was made, and the plan that it published. */
    public record Changed(PlanHeader plan, Effect effect) {}

    public <T> T ask(Today today, Function<Dispatch, T> question) {
        return planners.plan(planner -> question.apply(today.dispatch(planner)));
    }

    /** Under the territory's lock, so that of two callers the second sees the first one's visit. */
    public Optional<Changed> book(String territoryId, Booking booking, @Nullable Instant at) {
        return database.atomically(() -> {
            Today today = lock(territoryId, at, booking.request());
            return ask(today, dispatch -> dispatch.book(booking))
                    .map(booked -> new Changed(plans.book(territoryId, today, booked), booked.effect()));
        });
    }

    /** The check may refuse the move by its effect. */
    public Changed move(String territoryId, Move move, @Nullable Instant at, Consumer<Effect> check) {
        return database.atomically(() -> {
            Today today = lock(territoryId, at, null);
            Amendment moved = ask(today, dispatch -> dispatch.move(move));
            check.accept(moved.effect());
            return new Changed(plans.move(territoryId, today, moved), moved.effect());
        });
    }

    private Today lock(String territoryId, @Nullable Instant at, @Nullable Request newcomer) {
        territories.lock(territoryId);
        Today today = plans.today(territoryId, at, newcomer);
        // An import takes minutes, for which no other writer should wait.
        if (!maps.maps().isReady(today.problem().travel().source())) {
            throw new TravelUnavailableException(
                    "This node has not imported the map yet. Ask for the live plan or for offers first.");
        }
        return today;
    }

    /** One territory's fault must not silence the others. */
    void watch() {
        for (String territoryId : watches.takeDue()) {
            try {
                Today today = plans.today(territoryId, null, null);
                watches.announce(territoryId, today, ask(today, Dispatch::live));
            } catch (RuntimeException failure) {
                // The message may quote records, so the log gets only its kind.
                LOG.log(
                        Level.WARNING,
                        "The live risk of territory {0} is not known: {1}; GET its live plan for the cause",
                        territoryId,
                        failure.getClass().getSimpleName());
            }
        }
    }
}
