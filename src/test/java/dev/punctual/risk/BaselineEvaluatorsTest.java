package dev.punctual.risk;

import static dev.punctual.risk.Itineraries.DEPARTURE;
import static dev.punctual.risk.Itineraries.NEVER;
import static dev.punctual.risk.Itineraries.OPEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.punctual.distribution.HyperErlang;
import dev.punctual.distribution.Moments;
import dev.punctual.distribution.PhaseType;
import dev.punctual.model.Options;
import dev.punctual.risk.lattice.AccurateEvaluator;
import dev.punctual.risk.moments.MomentEvaluator;
import dev.punctual.travel.TrafficProfile;
import java.time.LocalTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that each approximate evaluator is as close as its method allows. */
class BaselineEvaluatorsTest {
    private final RouteEvaluator accurate = new AccurateEvaluator();
    private final Lateness lateness = new Lateness();

    static Stream<Itinerary> itineraries() {
        return LongStream.range(200, 215)
                .mapToObj(seed ->
                        Itineraries.random(seed, 1 + (int) seed % 5, null, seed % 4 == 0 ? new Moments(1, 0.9) : null));
    }

    private static RouteEvaluator named(String name) {
        return Evaluators.named(
                name, Options.builder().stepMinutes(0.5).samples(40_000).build());
    }

    private void assertClose(String name, Itinerary itinerary, double minutesShare, double probability) {
        double truth = accurate.tardiness(itinerary, lateness);
        assertThat(named(name).tardiness(itinerary, lateness))
                .as(name)
                .isCloseTo(truth, within(minutesShare * (truth + 1)));
        assertThat(named(name).failureProbability(itinerary))
                .as(name)
                .isCloseTo(accurate.failureProbability(itinerary), within(probability));
    }

    @ParameterizedTest
    @MethodSource("itineraries")
    void eachIsAsCloseAsItsMethodAllows(Itinerary itinerary) {
        assertClose("infeasibility-tracking", itinerary, 1e-4, 1e-5);
        assertClose("regression", itinerary, 1e-4, 1e-5);
        assertClose("shift-and-scale", itinerary, 1e-4, 0.1);
        assertClose("discrete", itinerary, 0.06, 0.02);
        assertClose("simulation", itinerary, 0.08, 0.012);
        assertThat(named("product-bound").failureProbability(itinerary))
                .isGreaterThanOrEqualTo(accurate.failureProbability(itinerary) - 1e-5);
        assertThat(named("mean").tardiness(itinerary, lateness))
                .as("Jensen's inequality")
                .isLessThanOrEqualTo(accurate.tardiness(itinerary, lateness) + 1e-5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aTrafficLineIsRightWhereTrafficIsALine(long seed) {
        TrafficProfile rising = new TrafficProfile(List.of(
                new TrafficProfile.Point(null, LocalTime.of(4, 0), 1),
                new TrafficProfile.Point(null, LocalTime.of(3, 59), 4)));
        Itinerary itinerary = Itineraries.random(seed, 4, rising, null);
        for (String name : List.of("infeasibility-tracking", "regression", "sweep")) {
            assertClose(name, itinerary, 2e-3, 2e-4);
        }
        assertClose("discrete", itinerary, 0.06, 0.02);
        assertClose("simulation", itinerary, 0.08, 0.012);
    }

    @Test
    void theNormalApproximationHasTheNormalTail() {
        Itinerary itinerary = Itineraries.start(null, null);
        itinerary.add(0, OPEN, NEVER, ServiceDistribution.of(new Moments(100, 30).toPhaseType()), 1);
        itinerary.add(0, OPEN, NEVER, ServiceDistribution.of(new Moments(100, 40).toPhaseType()), 1);
        itinerary.add(0, OPEN, DEPARTURE + 250, ServiceDistribution.ZERO, 1);

        // One deviation of 50 above the mean: the tail is 0.158655 and the loss function 0.083315.
        assertThat(named("normal").failureProbability(itinerary)).isCloseTo(0.158655, within(1e-5));
        assertThat(named("normal").tardiness(itinerary, lateness)).isCloseTo(50 * 0.083315, within(1e-3));
    }

    @Test
    void threeMomentsAreExactForOneGammaJob() {
        Itinerary itinerary = Itineraries.start(null, null);
        itinerary.add(0, OPEN, NEVER, ServiceDistribution.of(HyperErlang.erlang(10, 2, 0.03)), 1);
        itinerary.add(0, OPEN, DEPARTURE + 200, ServiceDistribution.ZERO, 1);
        assertThat(new MomentEvaluator(3).tardiness(itinerary, lateness))
                .isCloseTo(accurate.tardiness(itinerary, lateness), withinPercentage(0.5));
    }

    @ParameterizedTest
    @MethodSource("dev.punctual.risk.AccurateEvaluatorTest#hardDistributions")
    void hardCasesGiveFiguresInRange(PhaseType distribution) {
        Itinerary itinerary = Itineraries.of(
                new SplittableRandom(2),
                20,
                () -> distribution,
                Itineraries.start(Itineraries.RUSH, new Moments(1, 0.2)));
        for (String name : Evaluators.names()) {
            RouteEvaluator evaluator = Evaluators.named(
                    name, Options.builder().stepMinutes(10.0).samples(100).build());
            assertThat(evaluator.tardiness(itinerary, lateness)).as(name).isBetween(0.0, 1e6);
            assertThat(evaluator.failureProbability(itinerary)).as(name).isBetween(0.0, 1.0);
        }
    }
}
