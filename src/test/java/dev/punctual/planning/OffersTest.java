package dev.punctual.planning;

import static dev.punctual.planning.reference.Problems.at;
import static dev.punctual.planning.reference.Problems.event;
import static dev.punctual.planning.reference.Problems.problem;
import static dev.punctual.planning.reference.Problems.request;
import static dev.punctual.planning.reference.Problems.routes;
import static dev.punctual.planning.reference.Problems.shift;
import static dev.punctual.planning.reference.Problems.visit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import dev.punctual.distribution.Distribution;
import dev.punctual.distribution.Moments;
import dev.punctual.input.InputError;
import dev.punctual.input.InvalidInputException;
import dev.punctual.model.Assignment;
import dev.punctual.model.FieldEvent;
import dev.punctual.model.Pin;
import dev.punctual.model.Plan;
import dev.punctual.model.Problem;
import dev.punctual.model.Request;
import dev.punctual.model.Window;
import dev.punctual.planning.reference.Problems;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Offers, bookings and moves: one visit is placed, and nothing else changes. */
class OffersTest {
    private static final Planner PLANNER = new Planner();
    private static final Distribution HOUR = new Moments(60, 25);
    private static final Problem PROBLEM = problem(
            List.of(shift("s", 0), shift("t", 0)),
            request("a", 2, 0, "08:00", "10:00").duration(HOUR),
            request("b", 5, 0, "12:00", "13:00").duration(HOUR),
            request("c", 8, 0, "09:00", "11:00").duration(HOUR));
    private static final Plan PLAN = PLANNER.evaluate(
            PROBLEM, List.of(new Assignment("s0", List.of("a", "b")), new Assignment("t0", List.of("c"))));
    private static final Request NEW = request("new", 7, 0).duration(HOUR).build();

    private static Dispatch dispatch(String now, FieldEvent... events) {
        return PLANNER.dispatch(PROBLEM, PLAN, List.of(events), at(now));
    }

    private static Problem with(Problem problem, Request request) {
        return problem.withRequests(
                Stream.concat(problem.requests().stream(), Stream.of(request)).toList());
    }

    @Test
    void eachOfferIsTheCheapestSafePlaceForItsWindow() {
        List<Offer> offers = dispatch("07:00").offers(NEW, new OfferTerms(60, 60, 20, 0.9));
        Map<Instant, Double> byBruteForce = new HashMap<>();
        for (int hour = 8; hour < 16; hour++) {
            Instant opens = at("08:00").plusSeconds(3600L * (hour - 8));
            Problem problem = with(
                    PROBLEM,
                    NEW.toBuilder()
                            .windows(List.of(new Window.Dated(opens, opens.plusSeconds(3600))))
                            .maxLateProbability(0.1)
                            .build());
            for (Assignment route : PLAN.assignments()) {
                for (int gap = 0; gap <= route.requestIds().size(); gap++) {
                    List<String> longer = new ArrayList<>(route.requestIds());
                    longer.add(gap, "new");
                    Plan plan = PLANNER.evaluate(
                            problem,
                            PLAN.assignments().stream()
                                    .map(each -> each.equals(route) ? new Assignment(route.shiftId(), longer) : each)
                                    .toList());
                    if (plan.violations().isEmpty()) {
                        byBruteForce.merge(
                                opens,
                                plan.summary().cost().total()
                                        - PLAN.summary().cost().total(),
                                Math::min);
                    }
                }
            }
        }
        assertThat(offers).hasSameSizeAs(byBruteForce.keySet()).hasSizeGreaterThan(3);
        assertThat(offers).allSatisfy(offer -> {
            assertThat(offer.addedCost())
                    .isCloseTo(byBruteForce.get(offer.window().earliestStart()), within(1e-6));
            assertThat(offer.onTimeProbability()).isGreaterThanOrEqualTo(0.9);
        });
        assertThat(offers)
                .extracting(offer -> Math.round(1000 * offer.addedCost()))
                .isSorted();
    }

    @Test
    void offersLieAheadWithinTheRequestsOwnWindowsAndDoNotOverlap() {
        Request afternoon = NEW.toBuilder()
                .windows(List.of(Problems.daily("09:00", "15:00")))
                .build();
        List<Offer> offers = dispatch("10:30").offers(afternoon, OfferTerms.DEFAULT);
        assertThat(offers)
                .extracting(offer -> offer.window().earliestStart())
                .containsExactlyInAnyOrder(at("11:00"), at("13:00"));
    }

    @Test
    void theLastSafeSlotCanBeBookedOnce() {
        Window.Dated window = new Window.Dated(at("11:00"), at("11:30"));
        Request far = request("first", 9, 120).build();
        Amendment booked =
                dispatch("07:00").book(new Booking(far, window, null, 0.9)).orElseThrow();
        assertThat(routes(booked.plan())).containsEntry("t0", List.of("c", "first"));
        assertThat(booked.request().maxLateProbability()).isEqualTo(0.1);

        Dispatch after = PLANNER.dispatch(with(PROBLEM, booked.request()), booked.plan(), List.of(), at("07:00"));
        assertThat(after.book(new Booking(far.toBuilder().id("second").build(), window, null, 0.9)))
                .isEmpty();
    }

    @Test
    void aWhatIfIsTheDifferenceOfTwoEvaluations() {
        Effect effect = dispatch("07:00").whatIf(new Move("b", "t0", 0));
        Plan moved = PLANNER.evaluate(
                PROBLEM, List.of(new Assignment("s0", List.of("a")), new Assignment("t0", List.of("b", "c"))));
        assertThat(effect.after()).isEqualTo(moved.routes());
        assertThat(effect.before()).isEqualTo(PLAN.routes());
        assertThat(effect.violations()).isEqualTo(moved.violations()).isNotEmpty();
        assertThat(effect.addedCost())
                .isCloseTo(
                        moved.summary().cost().total() - PLAN.summary().cost().total(), within(1e-9));
    }

    @Test
    void aMoveWithNoPositionTakesTheBestAndPinsTheRequest() {
        Amendment moved = dispatch("08:30", event(FieldEvent.Type.STARTED, "08:20", "a", "s"))
                .move(new Move("b", "t0", null));
        assertThat(routes(moved.plan())).containsOnly(entry("s0", List.of("a")), entry("t0", List.of("c", "b")));
        assertThat(moved.request().pin()).isEqualTo(new Pin("t", null));
        assertThat(visit(moved.plan(), "b").window()).isEqualTo(visit(PLAN, "b").window());
    }

    @Test
    void workInHandCannotBeMoved() {
        Dispatch dispatch = dispatch("08:30", event(FieldEvent.Type.STARTED, "08:20", "a", "s"));
        assertThatThrownBy(() -> dispatch.whatIf(new Move("a", "t0", null)))
                .hasMessageContaining("is already at request");
        assertThatThrownBy(() -> dispatch.whatIf(new Move("b", "x", null))).hasMessageContaining("no shift 'x'");
    }

    @Test
    void aBadRequestIsNamedOnce() {
        assertThatThrownBy(() ->
                        dispatch("07:00").offers(NEW.toBuilder().duration(null).build(), OfferTerms.DEFAULT))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.errors())
                                .extracting(InputError::path)
                                .containsExactly("request.duration"));
    }
}
